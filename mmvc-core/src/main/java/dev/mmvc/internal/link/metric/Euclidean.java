package dev.mmvc.internal.link.metric;

import java.math.BigDecimal;

/** The straight distance. */
final class Euclidean implements Geometry {
  @Override
  public String name() {
    return "Euclidean distance";
  }

  @Override
  public double term(double a, double b) {
    return (a - b) * (a - b);
  }

  @Override
  public BigDecimal term(BigDecimal a, BigDecimal b) {
    return a.subtract(b).pow(2);
  }

  @Override
  public double value(double sum, double firstOwn, double secondOwn) {
    return Math.sqrt(sum);
  }

  @Override
  public int compare(BigDecimal sum, BigDecimal firstOwn, BigDecimal secondOwn, BigDecimal limit) {
    return sum.compareTo(limit.multiply(limit.abs()));
  }

  @Override
  public boolean addsGaps() {
    return false;
  }
}
