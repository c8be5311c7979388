package dev.mmvc;

import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;

/**
 * The values of a pair that make its two items neighbours: high ones for a similarity, and low ones
 * for a distance. Immutable.
 */
public final class Threshold {
  private static final int MOST_MAGNITUDE = 300;

  private final BigDecimal value;
  private final boolean ofSimilarity;
  private final boolean inclusive;

  private Threshold(BigDecimal value, boolean ofSimilarity, boolean inclusive) {
    if (Math.abs((long) value.precision() - value.scale()) > MOST_MAGNITUDE) {
      throw new Refusal("the threshold " + value + " is out of range");
    }
    this.value = value;
    this.ofSimilarity = ofSimilarity;
    this.inclusive = inclusive;
  }

  /** Links the pairs whose similarity is at least this. */
  public static Threshold atLeast(BigDecimal value) {
    return new Threshold(value, true, true);
  }

  /** Links the pairs whose similarity is above this. */
  public static Threshold above(BigDecimal value) {
    return new Threshold(value, true, false);
  }

  /** Links the pairs whose distance is at most this. */
  public static Threshold atMost(BigDecimal value) {
    return new Threshold(value, false, true);
  }

  /** Links the pairs whose distance is below this. */
  public static Threshold below(BigDecimal value) {
    return new Threshold(value, false, false);
  }

  /** Returns the number that values are compared with. */
  public BigDecimal value() {
    return value;
  }

  /** Returns whether a higher value means more alike. */
  public boolean isOfSimilarity() {
    return ofSimilarity;
  }

  /** Returns the same comparison with another number. */
  public Threshold at(BigDecimal other) {
    return new Threshold(other, ofSimilarity, inclusive);
  }

  /** Returns whether a value passes, given the sign of that value less {@link #value}. */
  public boolean passes(int sign) {
    return sign == 0 ? inclusive : (sign > 0) == ofSimilarity;
  }

  /** Returns it in words, such as "at least 95". */
  @Override
  public String toString() {
    String words =
        ofSimilarity ? (inclusive ? "at least" : "above") : inclusive ? "at most" : "below";
    return words + " " + value.toPlainString();
  }
}
