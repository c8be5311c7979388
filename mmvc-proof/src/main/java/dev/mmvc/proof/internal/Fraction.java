package dev.mmvc.proof.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact number, not always in lowest terms. The denominator is positive. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  static Fraction of(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()));
    return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  int compare(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** Exact if a decimal can be, and else rounded the given way. */
  BigDecimal decimal(RoundingMode rounding) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), denominator.bitLength() + 16, rounding);
  }
}
