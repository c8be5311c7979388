package dev.mmvc.internal.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Non-negative decimal weights as whole multiples of one unit, so that the solver compares them
 * exactly. If no unit fits them all into 60 bits, they are rounded, and the originals are kept.
 */
public final class Weights {
  /** The largest sum of units. The spare bits let bounds add and subtract without overflow. */
  private static final long MOST_UNITS = 1L << 60;

  private static final int MOST_DIGITS = 400;

  private final long[] units;
  private final BigDecimal unit;
  private final BigDecimal @Nullable [] originals;

  private Weights(long[] units, BigDecimal unit, BigDecimal @Nullable [] originals) {
    this.units = units;
    this.unit = unit;
    this.originals = originals;
  }

  public static Weights ones(int size) {
    long[] units = new long[size];
    Arrays.fill(units, 1);
    return new Weights(units, BigDecimal.ONE, null);
  }

  /** Why the value cannot be a weight, or null if it can. */
  public static @Nullable String objection(BigDecimal value) {
    if (value.signum() < 0) return "is negative";
    if (Math.abs((long) value.scale()) > MOST_DIGITS || value.precision() > MOST_DIGITS) {
      return "has more than " + MOST_DIGITS + " digits";
    }
    return null;
  }

  public static Weights of(BigDecimal[] values) {
    return of(values, MOST_UNITS);
  }

  /** With a smaller limit on the sum of the units. */
  public static Weights of(BigDecimal[] values, long mostUnits) {
    BigDecimal total = BigDecimal.ZERO;
    int exactScale = -MOST_DIGITS;
    for (BigDecimal value : values) {
      total = total.add(value);
      if (value.signum() > 0 && value.scale() > exactScale) {
        exactScale = Math.max(exactScale, value.stripTrailingZeros().scale());
      }
    }
    if (total.signum() == 0) return new Weights(new long[values.length], BigDecimal.ONE, null);
    int scale = exactScale;
    while (total.scaleByPowerOfTen(scale).compareTo(BigDecimal.valueOf(mostUnits)) > 0) scale--;
    long[] units = new long[values.length];
    long divisor = 0;
    for (int v = 0; v < units.length; v++) {
      units[v] =
          values[v].scaleByPowerOfTen(scale).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
      divisor = gcd(units[v], divisor);
    }
    for (int v = 0; v < units.length; v++) units[v] /= divisor;
    return new Weights(
        units, BigDecimal.valueOf(divisor, scale), scale == exactScale ? null : values.clone());
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** The weights in units. Callers must not write to the array. */
  public long[] units() {
    return units;
  }

  public BigDecimal unit() {
    return unit;
  }

  /** Whether all weights are equal and above 0, so that they count for nothing. */
  public boolean areEven() {
    return !isRounded() && Arrays.stream(units).allMatch(count -> count == 1);
  }

  public boolean isRounded() {
    return originals != null;
  }

  public BigDecimal get(int vertex) {
    return originals != null ? originals[vertex] : value(units[vertex]);
  }

  public BigDecimal value(long count) {
    return plain(unit.multiply(BigDecimal.valueOf(count)));
  }

  public BigDecimal total() {
    return sum(v -> true);
  }

  /** The exact sum of the chosen vertices' weights as they were given. */
  public BigDecimal sum(IntPredicate chosen) {
    if (originals == null) {
      long count = 0;
      for (int v = 0; v < units.length; v++) {
        if (chosen.test(v)) count += units[v];
      }
      return value(count);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int v = 0; v < units.length; v++) {
      if (chosen.test(v)) sum = sum.add(originals[v]);
    }
    return plain(sum);
  }

  /** The most by which rounding can have moved the weight of any set. */
  public BigDecimal roundingError() {
    BigDecimal error = BigDecimal.ZERO;
    for (int v = 0; originals != null && v < units.length; v++) {
      error = error.add(originals[v].subtract(value(units[v])).abs());
    }
    return error;
  }

  /** The same number without trailing zeros after the point, and without a positive exponent. */
  public static BigDecimal plain(BigDecimal value) {
    if (value.scale() == 0) return value;
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
  }
}
