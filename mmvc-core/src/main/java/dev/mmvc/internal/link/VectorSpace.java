package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.link.metric.Geometry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Vectors under a distance or the cosine. A pair near the threshold is decided on the decimals that
 * the user wrote.
 */
final class VectorSpace extends Space {
  private static final int MOST_WRITTEN_DIGITS = 12;

  final Features features;
  final Geometry geometry;
  private final Threshold threshold;

  /** Each vector's sum with itself. */
  private final double[] own;

  /** How far rounding can move a measure on account of each vector; 0 for small whole numbers. */
  private final double[] doubt;

  VectorSpace(Features features, Threshold threshold) {
    this.features = features;
    this.threshold = threshold;
    geometry = Geometry.of(features.metric);
    own = IntStream.range(0, features.size()).mapToDouble(v -> sum(v, v)).toArray();
    doubt = IntStream.range(0, features.size()).mapToDouble(this::doubtOf).toArray();
  }

  private double doubtOf(int item) {
    double size = 0;
    boolean whole = true;
    for (int k = 0; k < features.dimensions(); k++) {
      double value = features.get(item, k);
      size += Math.abs(value);
      whole = whole && value == (short) value;
    }
    return whole ? 0 : 4e-16 * (features.dimensions() + 4) * size * factor(item);
  }

  double factor(int item) {
    return geometry.factor(own[item]);
  }

  /** No two points of the filter that are further apart are linked. */
  double radius() {
    return geometry.radius(PairFilter.nearest(threshold.value()), features)
        + 4 * Arrays.stream(doubt).max().orElse(0);
  }

  /** Four sums by turns, so that an addition need not wait for the last. */
  private double sum(int u, int v) {
    float[] a = features.singles(u);
    float[] b = features.singles(v);
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; a != null && b != null && k + 3 < a.length; k += 4) {
      first += geometry.term(a[k], b[k]);
      second += geometry.term(a[k + 1], b[k + 1]);
      third += geometry.term(a[k + 2], b[k + 2]);
      fourth += geometry.term(a[k + 3], b[k + 3]);
    }
    for (; k < features.dimensions(); k++) {
      double next = geometry.term(features.get(u, k), features.get(v, k));
      first += k % 4 == 0 ? next : 0;
      second += k % 4 == 1 ? next : 0;
      third += k % 4 == 2 ? next : 0;
      fourth += k % 4 == 3 ? next : 0;
    }
    return (first + second) + (third + fourth);
  }

  @Override
  public double measure(int u, int v) {
    return geometry.value(sum(u, v), own[u], own[v]);
  }

  /** A longer number has been computed, and so is meant as the double that it is. */
  private static boolean isWritten(BigDecimal number) {
    return number.stripTrailingZeros().precision() <= MOST_WRITTEN_DIGITS;
  }

  private boolean isWritten(int item) {
    return IntStream.range(0, features.dimensions())
        .allMatch(k -> isWritten(BigDecimal.valueOf(features.get(item, k))));
  }

  private BigDecimal exactSum(int u, int v) {
    return IntStream.range(0, features.dimensions())
        .mapToObj(
            k ->
                geometry.term(
                    BigDecimal.valueOf(features.get(u, k)), BigDecimal.valueOf(features.get(v, k))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public Test at(Threshold tighter) {
    double limit = PairFilter.nearest(tighter.value());
    return (u, v) -> {
      double excess = measure(u, v) - limit;
      return tighter.passes(
          Math.abs(excess) < 2 * (doubt[u] + doubt[v])
                  && isWritten(tighter.value())
                  && isWritten(u)
                  && isWritten(v)
              ? geometry.compare(exactSum(u, v), exactSum(u, u), exactSum(v, v), tighter.value())
              : (int) Math.signum(excess));
    };
  }

  @Override
  public double lengthOf(double remoteness) {
    return geometry.lengthOf(remoteness);
  }

  @Override
  public double remotenessOf(double length) {
    return geometry.remotenessOf(length);
  }

  @Override
  public double slack(double length) {
    return super.slack(length) + geometry.slack(dimensions());
  }

  @Override
  public double[] place(int item) {
    double factor = factor(item);
    double[] place = new double[dimensions()];
    Arrays.setAll(place, k -> factor * features.get(item, k));
    return place;
  }

  @Override
  double leastLength(Box one, Box other) {
    return geometry.length(
        IntStream.range(0, dimensions()).mapToDouble(axis -> one.gap(other, axis)));
  }

  @Override
  public byte[] bytesOf(int item) {
    return features.bytesOf(item);
  }

  @Override
  public int dimensions() {
    return features.dimensions();
  }

  @Override
  Space with(Threshold other) {
    return new VectorSpace(features, other);
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public String measureName() {
    return geometry.name();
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
  public boolean coincide(int u, int v) {
    return features.areEqual(u, v);
  }

  @Override
  Adjacency linksAmong(int[] items, Scope scope) {
    return new VectorJoin(this, items, scope).links();
  }
}
