package dev.mmvc.internal.graph;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The links of a graph, stored between groups of identical items. The items of a group are linked
 * to each other and to the same others, so a thousand copies of a record cost no more than one.
 * Immutable.
 */
public final class Neighbours {
  private final Adjacency groups;

  /** Null if each item is a group of its own. */
  private final @Nullable Twins twins;

  private final long count;
  private volatile @Nullable Adjacency expanded;

  public Neighbours(Adjacency groups, @Nullable Twins twins) {
    this.groups = groups;
    this.twins = twins;
    long arcs = twins == null ? groups.arcs() : 0;
    for (int g = 0; twins != null && g < groups.size(); g++) {
      arcs += (long) twins.size(g) * degreeIn(twins, g);
    }
    count = arcs / 2;
  }

  public static Neighbours of(Adjacency links) {
    return new Neighbours(links, null);
  }

  public static Neighbours none(int size) {
    return of(Adjacency.of(size));
  }

  public int size() {
    return twins == null ? groups.size() : twins.itemCount();
  }

  /** The number of linked pairs of items. */
  public long count() {
    return count;
  }

  public @Nullable Twins twins() {
    return twins;
  }

  /** The links between the groups. */
  public Adjacency groups() {
    return groups;
  }

  public int groupOf(int item) {
    return twins == null ? item : twins.groupOf(item);
  }

  public int firstOf(int group) {
    return twins == null ? group : twins.first(group);
  }

  private int degreeIn(Twins all, int group) {
    int degree = all.size(group) - 1;
    for (int arc = groups.start[group]; arc < groups.start[group + 1]; arc++) {
      degree += all.size(groups.target[arc]);
    }
    return degree;
  }

  /** A new array of an item's neighbours, ascending. */
  public int[] around(int item) {
    if (twins == null) return groups.neighbours(item);
    int own = twins.groupOf(item);
    int[] found = new int[degreeIn(twins, own)];
    int at = 0;
    for (int arc = groups.start[own] - 1; arc < groups.start[own + 1]; arc++) {
      int group = arc < groups.start[own] ? own : groups.target[arc];
      for (int i = 0; i < twins.size(group); i++) {
        if (twins.member(group, i) != item) found[at++] = twins.member(group, i);
      }
    }
    Arrays.sort(found);
    return found;
  }

  /** For each item, the highest of these values among it and its neighbours. */
  public int[] highestAround(IntUnaryOperator value) {
    return foldAround(value, Integer.MIN_VALUE, Math::max);
  }

  /** For each item, how many of its neighbours pass a test. */
  public int[] countAround(IntPredicate counts) {
    int[] found = foldAround(v -> counts.test(v) ? 1 : 0, 0, Integer::sum);
    Arrays.setAll(found, v -> found[v] - (counts.test(v) ? 1 : 0));
    return found;
  }

  /** Takes time in the stored links, however large the groups are. */
  private int[] foldAround(IntUnaryOperator value, int neutral, IntBinaryOperator fold) {
    int[] within = new int[groups.size()];
    Arrays.fill(within, neutral);
    for (int v = 0; v < size(); v++) {
      within[groupOf(v)] = fold.applyAsInt(within[groupOf(v)], value.applyAsInt(v));
    }
    int[] around = within.clone();
    for (int g = 0; g < around.length; g++) {
      for (int arc = groups.start[g]; arc < groups.start[g + 1]; arc++) {
        around[g] = fold.applyAsInt(around[g], within[groups.target[arc]]);
      }
    }
    return IntStream.range(0, size()).map(v -> around[groupOf(v)]).toArray();
  }

  public boolean areLinked(int u, int v) {
    return u != v && (groupOf(u) == groupOf(v) || groups.adjacent(groupOf(u), groupOf(v)));
  }

  /** Every link between two items. With large groups that is far more than is stored. */
  public Adjacency expanded() {
    if (twins == null) return groups;
    Adjacency all = expanded;
    if (all == null) {
      if (count > StoredGraph.MOST_EDGES) throw new OutOfMemoryError("too many identical items");
      all = among(IntStream.range(0, size()).toArray());
      expanded = all;
    }
    return all;
  }

  /** The links among some items, renumbered by position. Without twins they must be ascending. */
  public Adjacency among(int[] items) {
    if (twins == null) return groups.induced(items);
    if (items.length == groups.size()
        && IntStream.range(0, items.length).allMatch(i -> groupOf(items[i]) == i)) {
      return groups;
    }
    Twins chosen = new Twins(Arrays.stream(items).map(this::groupOf).toArray(), groups.size());
    Neighbours part = new Neighbours(groups, chosen);
    return Adjacency.ofRows(items.length, part::around);
  }

  /** The links that pass a test, which treats identical items alike. */
  public Neighbours where(LinkRule.Test test) {
    // What does not link two identical items links none.
    if (twins != null && !test.links(0, 0)) return none(size());
    EdgeBuffer kept = new EdgeBuffer();
    for (int g = 0; g < groups.size(); g++) {
      for (int arc = groups.start[g]; arc < groups.start[g + 1] && groups.target[arc] < g; arc++) {
        if (test.links(firstOf(groups.target[arc]), firstOf(g))) kept.add(groups.target[arc], g);
      }
    }
    return new Neighbours(kept.build(groups.size()), twins);
  }
}
