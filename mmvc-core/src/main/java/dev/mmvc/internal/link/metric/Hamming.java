package dev.mmvc.internal.link.metric;

import dev.mmvc.internal.graph.Features;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The number of columns that differ. */
final class Hamming implements Geometry {
  @Override
  public String name() {
    return "Hamming distance";
  }

  @Override
  public double term(double a, double b) {
    return a == b ? 0 : 1;
  }

  @Override
  public BigDecimal term(BigDecimal a, BigDecimal b) {
    return a.compareTo(b) == 0 ? BigDecimal.ZERO : BigDecimal.ONE;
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

  /** Each column that differs adds at most the range of all values to the gaps. */
  @Override
  public double radius(double limit, Features features) {
    DoubleSummaryStatistics values =
        IntStream.range(0, features.size())
            .boxed()
            .flatMapToDouble(
                v -> IntStream.range(0, features.dimensions()).mapToDouble(k -> features.get(v, k)))
            .summaryStatistics();
    return limit * (values.getMax() - values.getMin());
  }
}
