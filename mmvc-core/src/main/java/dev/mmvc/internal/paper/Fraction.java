package dev.mmvc.internal.paper;

import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact non-negative ratio, since a guarantee must not be rounded in the user's disfavour. */
public record Fraction(BigDecimal numerator, BigDecimal denominator) {
  public static Fraction of(BigDecimal value) {
    return new Fraction(value, BigDecimal.ONE);
  }

  public boolean exceeds(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator))
        > 0;
  }

  /** The whole part of the product. */
  public long times(long factor) {
    return numerator
        .multiply(BigDecimal.valueOf(factor))
        .divide(denominator, 0, RoundingMode.FLOOR)
        .longValueExact();
  }

  public Fraction inverse() {
    return new Fraction(denominator, numerator);
  }

  /** To six decimals, rounded down. */
  public BigDecimal rounded() {
    return Weights.plain(numerator.divide(denominator, 6, RoundingMode.FLOOR));
  }
}
