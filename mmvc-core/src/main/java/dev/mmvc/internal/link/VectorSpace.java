package dev.mmvc.internal.link;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Features;
import java.util.Arrays;

/** Vectors under a distance or the cosine. Each pair is decided in double precision. */
final class VectorSpace extends Space {
  final Features features;
  final Metric metric;
  private final Threshold threshold;

  /** The squared lengths, for the cosine. */
  private final double[] squares;

  VectorSpace(Features features, Threshold threshold) {
    this.features = features;
    this.threshold = threshold;
    metric = features.metric;
    squares = new double[metric == Metric.COSINE ? features.size() : 0];
    Arrays.setAll(squares, v -> sum(v, v));
  }

  /** What turns a vector into the point whose distances the filter bounds. */
  double factor(int item) {
    return metric == Metric.COSINE ? 1 / Math.sqrt(squares[item]) : 1;
  }

  /** No two such points that are further apart are linked. */
  double radius() {
    double limit = PairFilter.nearest(threshold.value());
    return metric == Metric.COSINE
        ? Math.sqrt(Math.max(0, 2 - 2 * limit) + 1e-15 * (features.dimensions() + 8))
        : limit;
  }

  private double term(double a, double b) {
    return metric == Metric.COSINE
        ? a * b
        : metric == Metric.MANHATTAN ? Math.abs(a - b) : (a - b) * (a - b);
  }

  /** Two sums by turns, so that an addition need not wait for the last. */
  private double sum(int u, int v) {
    float[] a = features.singles(u);
    float[] b = features.singles(v);
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; a != null && b != null && k + 1 < a.length; k += 2) {
      even += term(a[k], b[k]);
      odd += term(a[k + 1], b[k + 1]);
    }
    for (; k < features.dimensions(); k++) {
      double next = term(features.get(u, k), features.get(v, k));
      even += k % 2 == 0 ? next : 0;
      odd += k % 2 == 0 ? 0 : next;
    }
    return even + odd;
  }

  @Override
  public double measure(int u, int v) {
    double sum = sum(u, v);
    if (metric == Metric.COSINE) {
      return Math.max(-1, Math.min(1, sum / Math.sqrt(squares[u] * squares[v])));
    }
    return metric == Metric.MANHATTAN ? sum : Math.sqrt(sum);
  }

  @Override
  public Test at(Threshold tighter) {
    double limit = PairFilter.nearest(tighter.value());
    return (u, v) -> tighter.passes((int) Math.signum(measure(u, v) - limit));
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public String measureName() {
    return metric == Metric.COSINE
        ? "cosine similarity"
        : metric == Metric.MANHATTAN ? "Manhattan distance" : "Euclidean distance";
  }

  @Override
  int size() {
    return features.size();
  }

  @Override
  long hash(int item) {
    return features.hash(item);
  }

  @Override
  boolean coincide(int u, int v) {
    return features.areEqual(u, v);
  }

  @Override
  Adjacency linksAmong(int[] items, Scope scope) {
    return new VectorJoin(this, items, scope).links();
  }
}
