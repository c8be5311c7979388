package dev.mmvc;

import dev.mmvc.internal.graph.CoverCheck;
import dev.mmvc.internal.graph.StoredGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a cover or a set from any source: whether the cover is a minimal vertex cover, and
 * so the set an independent dominating set. Immutable.
 */
public final class Verification {
  private final StoredGraph graph;
  private final boolean[] outside;
  private final Side side;
  private final @Nullable String fault;

  private Verification(StoredGraph graph, boolean[] outside, Side side, BitSet excused) {
    this.graph = graph;
    this.side = side;
    this.outside = outside;
    fault = CoverCheck.fault(graph, outside, side == Side.INDEPENDENT_SET, excused);
  }

  /**
   * Checks the split in which one side has exactly these vertices.
   *
   * @throws IllegalArgumentException if a label is not in the graph
   */
  public static Verification of(Graph graph, Side side, Collection<String> labels) {
    StoredGraph stored = (StoredGraph) graph;
    boolean[] outside = new boolean[graph.vertexCount()];
    Arrays.fill(outside, side == Side.COVER);
    for (int v : stored.vertices(labels)) outside[v] = side != Side.COVER;
    return new Verification(stored, outside, side, new BitSet());
  }

  /**
   * Returns the verdict where these vertices are removable without fault, as those that {@link
   * Solver#minimumCover} had to put in the cover are.
   *
   * @throws IllegalArgumentException if a label is not in the graph
   */
  public Verification excusing(Collection<String> labels) {
    BitSet excused = new BitSet();
    for (int v : graph.vertices(labels)) excused.set(v);
    return new Verification(graph, outside, side, excused);
  }

  /** Returns whether there is no fault. */
  public boolean isValid() {
    return fault == null;
  }

  /**
   * Returns the first fault, as a sentence that names its vertices and speaks of the given side.
   */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Returns the labels of a side, in the graph's order. */
  public List<String> vertices(Side side) {
    return graph.labels(outside, side != Side.COVER);
  }

  /** Returns the exact weight of a side. */
  public BigDecimal weight(Side side) {
    return graph.weights().sum(v -> outside[v] == (side != Side.COVER));
  }
}
