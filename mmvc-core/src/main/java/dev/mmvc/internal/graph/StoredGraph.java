package dev.mmvc.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Graph;
import dev.mmvc.Threshold;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Lazy;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Graph}. A looped vertex is in every cover. */
public final class StoredGraph implements Graph {
  public static final int MOST_VERTICES = 200_000_000;
  public static final int MOST_EDGES = 1_000_000_000;

  private record Joined(Threshold threshold, Neighbours links) {}

  private final Lazy<Neighbours> links;

  /**
   * While the links are yet to be made: the loosest join so far, from which tighter links follow.
   */
  private volatile @Nullable Joined joined;

  private final Labels labels;
  private final Weights weights;
  private final BitSet looped;
  private final Origin origin;
  private final List<String> warnings;
  private volatile @Nullable BigDecimal totalWeight;

  public StoredGraph(
      Adjacency adjacency, Labels labels, Weights weights, BitSet looped, List<String> warnings) {
    this(Neighbours.of(adjacency), labels, weights, looped, warnings, Origin.NONE);
  }

  /** Without links, the origin's rule finds them when they are first needed. */
  public StoredGraph(
      @Nullable Neighbours links,
      Labels labels,
      Weights weights,
      BitSet looped,
      List<String> warnings,
      Origin origin) {
    this.origin = origin;
    LinkRule rule = origin.rule();
    this.links =
        new Lazy<>(
            () ->
                links != null
                    ? links
                    : requireNonNull(requireNonNull(rule).joinAt(rule.threshold())));
    if (links != null) this.links.get();
    this.labels = labels;
    this.weights = weights;
    this.looped = looped;
    List<String> all = new ArrayList<>(warnings);
    if (weights.isRounded()) {
      all.add(
          "the weights have too many digits for exact arithmetic, so the search rounds them to"
              + " multiples of "
              + weights.unit()
              + "; sums are of the original values, and the bound allows for the rounding");
    }
    this.warnings = List.copyOf(all);
  }

  /** An unweighted graph with vertices named from 1. */
  public static StoredGraph of(Adjacency adjacency) {
    return of(adjacency, Weights.ones(adjacency.size()));
  }

  public static StoredGraph of(Adjacency adjacency, Weights weights) {
    return new StoredGraph(
        adjacency, new Labels.Numbered(1, adjacency.size()), weights, new BitSet(), List.of());
  }

  /** Every edge. Where items repeat, {@link #links} is far smaller. */
  public Adjacency adjacency() {
    return links().expanded();
  }

  public Neighbours links() {
    return links.get();
  }

  /** The links at a threshold that is no looser than the rule's. */
  public Neighbours linksAt(Threshold tighter) {
    LinkRule rule = requireNonNull(origin.rule());
    if (tighter.value().compareTo(rule.threshold().value()) == 0) return links();
    if (links.isMade()) return links().where(rule.at(tighter));
    Joined known = joined;
    if (known != null) {
      int sign = tighter.value().compareTo(known.threshold.value());
      if (sign == 0) return known.links;
      if (known.threshold.passes(sign)) return known.links.where(rule.at(tighter));
    }
    Joined fresh = new Joined(tighter, requireNonNull(rule.joinAt(tighter)));
    joined = fresh;
    return fresh.links;
  }

  public Labels names() {
    return labels;
  }

  public Weights weights() {
    return weights;
  }

  public Origin origin() {
    return origin;
  }

  @Override
  public Map<String, Object> reading() {
    return origin.reading();
  }

  @Override
  public OptionalDouble pairValue(int first, int second) {
    Objects.checkIndex(first, vertexCount());
    Objects.checkIndex(second, vertexCount());
    return origin.hasValues() && links().areLinked(first, second)
        ? OptionalDouble.of(requireNonNull(origin.rule()).value(first, second))
        : OptionalDouble.empty();
  }

  @Override
  public double[] coordinates(int vertex) {
    return origin.places().of(Objects.checkIndex(vertex, vertexCount()));
  }

  @Override
  public boolean isGeographic() {
    return origin.places().geographic();
  }

  public int[] unloopedVertices() {
    return IntStream.range(0, vertexCount()).filter(v -> !isLooped(v)).toArray();
  }

  public boolean isLooped(int vertex) {
    return looped.get(vertex);
  }

  /** The vertices that the user has named. */
  public int[] vertices(Collection<String> names) {
    int[] vertices = new int[names.size()];
    int count = 0;
    for (String name : names) {
      vertices[count] = indexOf(name);
      if (vertices[count++] < 0) {
        throw new Refusal("the graph has no vertex \"" + name + "\"");
      }
    }
    return vertices;
  }

  /** The labels of the vertices with the wanted mark, each made when it is asked for. */
  public List<String> labels(boolean[] marks, boolean wanted) {
    IntList vertices = new IntList();
    for (int v = 0; v < marks.length; v++) {
      if (marks[v] == wanted) vertices.add(v);
    }
    return new LabelList(vertices);
  }

  private final class LabelList extends AbstractList<String> implements RandomAccess {
    private final IntList vertices;

    LabelList(IntList vertices) {
      this.vertices = vertices;
    }

    @Override
    public String get(int index) {
      return label(vertices.get(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return vertices.size();
    }
  }

  @Override
  public BigDecimal totalWeight() {
    BigDecimal total = totalWeight;
    if (total == null) {
      total = weights.total();
      totalWeight = total;
    }
    return total;
  }

  @Override
  public int vertexCount() {
    return weights.units().length;
  }

  @Override
  public long edgeCount() {
    return links().count();
  }

  @Override
  public String label(int vertex) {
    return labels.get(Objects.checkIndex(vertex, vertexCount()));
  }

  @Override
  public int indexOf(String label) {
    return labels.find(label);
  }

  @Override
  public BigDecimal weight(int vertex) {
    return weights.get(vertex);
  }

  @Override
  public int[] neighbours(int vertex) {
    return links().around(vertex);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Graph with " + vertexCount() + " vertices and " + edgeCount() + " edges";
  }
}
