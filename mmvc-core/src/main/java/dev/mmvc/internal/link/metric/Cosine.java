package dev.mmvc.internal.link.metric;

import dev.mmvc.internal.graph.Features;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** The cosine of the angle. The filter sees vectors of length 1, whose distance follows from it. */
final class Cosine implements Geometry {
  @Override
  public String name() {
    return "cosine similarity";
  }

  @Override
  public double term(double a, double b) {
    return a * b;
  }

  @Override
  public BigDecimal term(BigDecimal a, BigDecimal b) {
    return a.multiply(b);
  }

  @Override
  public double value(double sum, double firstOwn, double secondOwn) {
    return Math.max(-1, Math.min(1, sum / Math.sqrt(firstOwn * secondOwn)));
  }

  @Override
  public int compare(BigDecimal sum, BigDecimal firstOwn, BigDecimal secondOwn, BigDecimal limit) {
    return sum.multiply(sum.abs())
        .compareTo(limit.multiply(limit.abs()).multiply(firstOwn).multiply(secondOwn));
  }

  @Override
  public boolean addsGaps() {
    return false;
  }

  @Override
  public double factor(double own) {
    return 1 / Math.sqrt(own);
  }

  @Override
  public double radius(double limit, Features features) {
    return Math.sqrt(Math.max(0, 2 - 2 * limit) + 1e-15 * (features.dimensions() + 8));
  }

  @Override
  public double lengthOf(double remoteness) {
    return Math.sqrt(2 + 2 * remoteness);
  }

  @Override
  public double remotenessOf(double length) {
    return Math.min(1, length * length / 2 - 1);
  }

  @Override
  public double slack(int dimensions) {
    return 1e-7 * Math.sqrt(dimensions + 8.0);
  }

  @Override
  public double length(DoubleStream gaps) {
    return Math.sqrt(gaps.map(gap -> gap * gap).sum());
  }
}
