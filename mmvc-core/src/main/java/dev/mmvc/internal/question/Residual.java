package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Twins;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What is left to decide of a selection, as a {@link Problem}. The items that must stay are taken,
 * and identical items are thinned. An item whose rivals are not its servers gets a second vertex,
 * which is only needy; elsewhere one vertex does, as the reductions are stronger on that.
 */
final class Residual {
  final Problem problem;

  /** The cost of the items that are in every set. */
  final long offset;

  private final Rules rules;
  private final long[] cost;
  private final boolean fills;
  private final BitSet taken;
  private final BitSet open;
  private final BitSet wanting;

  /** For each item, one that is no worse a choice. */
  private final int[] standIn;

  /**
   * The items that are open or wanting. The first vertex of {@code items[i]} is {@code first[i]}.
   */
  private final int[] items;

  private final int[] first;

  /** With {@code fills}, each free item that costs nothing is added to an answer. */
  Residual(Rules rules, long[] cost, boolean fills) {
    this.rules = rules;
    this.cost = cost;
    this.fills = fills;
    taken = (BitSet) rules.staying.clone();
    open = (BitSet) rules.candidates.clone();
    wanting = (BitSet) rules.needy.clone();
    if (rules.conflicts().count() == 0) open.stream().filter(v -> cost[v] < 0).forEach(taken::set);
    if (!taken.isEmpty()) take();
    offset = taken.stream().mapToLong(v -> cost[v]).sum();
    standIn = IntStream.range(0, cost.length).toArray();
    Twins twins = rules.links().twins();
    for (int group = 0; twins != null && group < twins.groupCount(); group++) {
      if (twins.size(group) > 1) thin(twins, group);
    }
    items = IntStream.range(0, cost.length).filter(v -> open.get(v) || wanting.get(v)).toArray();
    first = new int[items.length + 1];
    problem = build();
  }

  private void take() {
    int[] takenRivals = rules.conflicts().countAround(taken::get);
    for (int v = 0; v < cost.length; v++) {
      if (taken.get(v) || takenRivals[v] > 0) open.clear(v);
    }
    wanting.andNot(rules.servedBy(taken::get));
  }

  /** Of identical items the best-ranked is hardest to serve, and a lower one must be cheaper. */
  private void thin(Twins twins, int group) {
    List<Integer> members =
        IntStream.range(0, twins.size(group))
            .mapToObj(i -> twins.member(group, i))
            .sorted(
                Comparator.<Integer>comparingInt(v -> -rules.rank(v))
                    .thenComparingLong(v -> cost[v]))
            .toList();
    int cheapest = -1;
    boolean wanted = false;
    for (int v : members) {
      if (wanted) wanting.clear(v);
      wanted |= wanting.get(v);
      if (!open.get(v)) continue;
      if (cheapest < 0 || cost[v] < cost[cheapest]) cheapest = v;
      standIn[v] = cheapest;
      open.set(v, cheapest == v);
    }
  }

  private Problem build() {
    Adjacency links = rules.links().among(items);
    Adjacency conflicts =
        rules.conflicts().equals(rules.links()) ? links : rules.conflicts().among(items);
    boolean plain =
        conflicts.equals(links)
            && !rules.isRanked()
            && !rules.isDirected()
            && Arrays.stream(items).allMatch(open::get);
    long[] weights = new long[2 * items.length];
    byte[] roles = new byte[weights.length];
    for (int i = 0; i < items.length; i++) {
      int v = items[i];
      int vertex = first[i];
      first[i + 1] = vertex + 1;
      if (open.get(v)) {
        roles[vertex] = Problem.CANDIDATE;
        weights[vertex] = cost[v];
      }
      if (!wanting.get(v)) continue;
      boolean rivalsServe =
          plain || (open.get(v) && rivals(conflicts, i).allMatch(serves(links, i)));
      // Filling the set serves such an item: either it joins, or a rival has.
      if (rivalsServe && fills && cost[v] <= 0) continue;
      boolean whole =
          plain
              || !open.get(v)
              || (rivalsServe && rivals(conflicts, i).count() == servers(links, i).count());
      if (!whole) first[i + 1]++;
      roles[first[i + 1] - 1] |= Problem.NEEDY;
    }
    int size = first[items.length];
    return new Problem(
        plain ? links : edges(links, conflicts, roles),
        Arrays.copyOf(weights, size),
        Arrays.copyOf(roles, size));
  }

  private IntStream rivals(Adjacency conflicts, int i) {
    return Arrays.stream(conflicts.target, conflicts.start[i], conflicts.start[i + 1])
        .filter(j -> open.get(items[j]));
  }

  private IntStream servers(Adjacency links, int i) {
    return rivals(links, i).filter(j -> rules.mayServe(items[j], items[i]));
  }

  private IntPredicate serves(Adjacency links, int i) {
    return j -> links.arc(i, j) >= 0 && rules.mayServe(items[j], items[i]);
  }

  private Adjacency edges(Adjacency links, Adjacency conflicts, byte[] roles) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < items.length; i++) {
      int own = first[i];
      int need = first[i + 1] - 1;
      if (open.get(items[i])) {
        rivals(conflicts, i).filter(j -> first[j] < own).forEach(j -> edges.add(first[j], own));
      }
      if (roles[need] == Problem.NEEDY) servers(links, i).forEach(j -> edges.add(first[j], need));
      if (need != own) edges.add(own, need);
    }
    return edges.build(first[items.length]);
  }

  /**
   * With ranks, keeping each unserved item from the highest down serves all, unless spaced wider.
   */
  boolean[] start() {
    boolean[] set = new boolean[problem.size()];
    if (!rules.isRanked()) return Greedy.complete(problem, set);
    boolean[] dominated = new boolean[set.length];
    int[] byPrice =
        SortKeys.order(
            items.length, i -> problem.weight[first[i]] / (problem.graph.degree(first[i]) + 1.0));
    long[] order =
        IntStream.range(0, items.length)
            .mapToLong(at -> (long) -rules.rank(items[byPrice[at]]) << 32 | at)
            .sorted()
            .toArray();
    for (long key : order) {
      int i = byPrice[(int) key];
      int v = first[i];
      if (!problem.isCandidate(v)
          || dominated[v]
          || dominated[first[i + 1] - 1]
          || !wanting.get(items[i])) {
        continue;
      }
      set[v] = true;
      for (int u : problem.graph.neighbours(v)) dominated[u] = true;
    }
    return Greedy.complete(problem, set);
  }

  boolean[] solutionOf(boolean[] set) {
    boolean[] solution = new boolean[problem.size()];
    for (int v = 0; v < set.length; v++) {
      if (set[v] && open.get(standIn[v])) {
        solution[first[Arrays.binarySearch(items, standIn[v])]] = true;
      }
    }
    return solution;
  }

  boolean[] setOf(boolean[] solution) {
    boolean[] full = fills ? Greedy.complete(problem, solution) : solution;
    boolean[] set = new boolean[cost.length];
    taken.stream().forEach(v -> set[v] = true);
    for (int i = 0; i < items.length; i++) set[items[i]] = full[first[i]];
    return set;
  }

  /** An item that is left without a server once each sole server is kept, or -1. */
  int starvedItem() {
    int vertex = Starvation.find(problem);
    if (vertex < 0) return -1;
    int at = Arrays.binarySearch(first, vertex);
    return items[at >= 0 ? at : ~at - 1];
  }
}
