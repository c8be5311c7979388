package dev.mmvc.internal.link.metric;

import java.math.BigDecimal;

/** The sum of the differences. */
final class Manhattan implements Geometry {
  @Override
  public String name() {
    return "Manhattan distance";
  }

  @Override
  public double term(double a, double b) {
    return Math.abs(a - b);
  }

  @Override
  public BigDecimal term(BigDecimal a, BigDecimal b) {
    return a.subtract(b).abs();
  }

  @Override
  public double value(double sum, double firstOwn, double secondOwn) {
    return sum;
  }

  @Override
  public int compare(BigDecimal sum, BigDecimal firstOwn, BigDecimal secondOwn, BigDecimal limit) {
    return sum.compareTo(limit);
  }

  @Override
  public boolean addsGaps() {
    return true;
  }
}
