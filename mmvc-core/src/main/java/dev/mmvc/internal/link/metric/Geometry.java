package dev.mmvc.internal.link.metric;

import dev.mmvc.Metric;
import dev.mmvc.internal.graph.Features;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A metric on vectors of numbers: a sum over the columns, and what follows from that sum. */
public interface Geometry {
  /**
   * A new metric is one class, and one line here. Tanimoto works on bits, in a space of its own.
   */
  static Geometry of(Metric metric) {
    return switch (metric) {
      case EUCLIDEAN -> new Euclidean();
      case MANHATTAN -> new Manhattan();
      case COSINE -> new Cosine();
      case HAMMING -> new Hamming();
      case TANIMOTO ->
          throw new IllegalArgumentException("fingerprints are not vectors of numbers");
    };
  }

  /** What is measured, in the user's words. */
  String name();

  /** What one column adds to the sum. */
  double term(double a, double b);

  BigDecimal term(BigDecimal a, BigDecimal b);

  /** The measure of a pair, from its sum and the sum of each vector with itself. */
  double value(double sum, double firstOwn, double secondOwn);

  /** The sign of that measure less a limit, without rounding. */
  int compare(BigDecimal sum, BigDecimal firstOwn, BigDecimal secondOwn, BigDecimal limit);

  /** Whether the join's filter adds up the gaps between two points, and not their squares. */
  boolean addsGaps();

  /** What turns a vector into the point that the filter sees, given its sum with itself. */
  default double factor(double own) {
    return 1;
  }

  /** No two such points that are further apart pass the limit. */
  default double radius(double limit, Features features) {
    return limit;
  }

  /**
   * Turns a distance, or a negated similarity, into a length that obeys the triangle inequality.
   */
  default double lengthOf(double remoteness) {
    return remoteness;
  }

  /** The length between two points of the filter, from their gap on each axis. */
  default double length(DoubleStream gaps) {
    return value(gaps.map(gap -> term(gap, 0)).sum(), 0, 0);
  }

  default double remotenessOf(double length) {
    return length;
  }

  /** How far rounding can move even the shortest length. */
  default double slack(int dimensions) {
    return 0;
  }
}
