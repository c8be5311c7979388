package dev.mmvc.io.internal;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a pair's value must be for the pair to be linked.
 *
 * @param column by name or by number from 1; null if only one can be meant
 */
public record Condition(@Nullable String column, Comparison comparison, BigDecimal threshold) {
  /** How the value stands to the threshold. */
  public enum Comparison {
    AT_LEAST,
    ABOVE,
    AT_MOST,
    BELOW;

    /** Whether it holds of a value that is below, at or above the threshold, by this sign. */
    public boolean holds(int sign) {
      return sign == 0 ? isInclusive() : (sign > 0) == isOfSimilarity();
    }

    public boolean isInclusive() {
      return this == AT_LEAST || this == AT_MOST;
    }

    /** Whether a larger value means more alike. */
    public boolean isOfSimilarity() {
      return this == AT_LEAST || this == ABOVE;
    }

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** For messages that send the user to these options. */
  public static final String OPTIONS =
      "--link-at-least, --link-above, --link-at-most or --link-below";
}
