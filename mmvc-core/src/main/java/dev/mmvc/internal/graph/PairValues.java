package dev.mmvc.internal.graph;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The value that linked each pair of neighbours. Of several for one pair, the closest stays. */
public final class PairValues {
  private final Adjacency graph;
  private final double[] byArc;
  private final DoubleUnaryOperator remoteness;

  /** The function rises as a pair gets less alike. */
  public PairValues(Adjacency graph, DoubleUnaryOperator remoteness) {
    this.graph = graph;
    this.remoteness = remoteness;
    byArc = new double[graph.arcs()];
    Arrays.fill(byArc, Double.NaN);
  }

  /** For building only. The two must be neighbours. */
  public void offer(int u, int v, double value) {
    int arc = arc(u, v);
    if (Double.isNaN(byArc[arc])
        || remoteness.applyAsDouble(value) < remoteness.applyAsDouble(byArc[arc])) {
      byArc[arc] = value;
    }
  }

  /** NaN unless they are neighbours. */
  public double of(int u, int v) {
    int arc = arc(u, v);
    return arc < 0 ? Double.NaN : byArc[arc];
  }

  public double remoteness(int u, int v) {
    return remoteness.applyAsDouble(of(u, v));
  }

  private int arc(int u, int v) {
    int low = Math.min(u, v);
    return Arrays.binarySearch(
        graph.target, graph.start[low], graph.start[low + 1], Math.max(u, v));
  }
}
