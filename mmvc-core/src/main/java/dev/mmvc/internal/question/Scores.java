package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number for each item, by which items are ranked or preferred.
 *
 * @param values null for an item that has none
 * @param lowest whether lower is better
 */
public record Scores(String name, @Nullable BigDecimal[] values, boolean lowest) {
  private static final int MOST_DIGITS = 400;

  /** Whole numbers in the same order, the best highest. An item without a value has 0. */
  int[] ranks() {
    BigDecimal[] sorted =
        Arrays.stream(values).filter(Objects::nonNull).sorted().toArray(BigDecimal[]::new);
    int[] ranks = new int[values.length];
    for (int v = 0; v < ranks.length; v++) {
      BigDecimal value = values[v];
      // Equal keys take the same path through the array, and so end at the same place.
      int at = value == null ? 0 : Arrays.binarySearch(sorted, value);
      ranks[v] = value == null ? 0 : lowest ? sorted.length - at : at + 1;
    }
    return ranks;
  }

  /** The values of some items, with the worst for one that has none, and 0 for the other items. */
  BigDecimal[] filled(IntPredicate counts) {
    Comparator<BigDecimal> order = lowest ? Comparator.reverseOrder() : Comparator.naturalOrder();
    BigDecimal worst =
        IntStream.range(0, values.length)
            .filter(counts)
            .mapToObj(v -> values[v])
            .filter(Objects::nonNull)
            .min(order)
            .orElse(BigDecimal.ZERO);
    BigDecimal[] filled = new BigDecimal[values.length];
    for (int v = 0; v < filled.length; v++) {
      filled[v] = counts.test(v) ? Objects.requireNonNullElse(values[v], worst) : BigDecimal.ZERO;
      if (Weights.objection(filled[v].abs()) != null) {
        throw new Refusal(
            "the values of "
                + Vocabulary.name(name)
                + " are added up, so each must be finite, with at most "
                + MOST_DIGITS
                + " digits");
      }
    }
    return filled;
  }

  /** Such as "the lowest p". */
  String best() {
    return (lowest ? "the lowest " : "the highest ") + name;
  }
}
