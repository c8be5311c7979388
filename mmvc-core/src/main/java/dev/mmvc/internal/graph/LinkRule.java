package dev.mmvc.internal.graph;

import dev.mmvc.Threshold;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What linked the items of a graph, which can also tell the links of a tighter threshold. */
public interface LinkRule {
  /** Says whether two items are linked. */
  interface Test {
    boolean links(int u, int v);
  }

  /**
   * The size of the threshold where the user has given none. All stored pairs pass, and no points
   * do.
   */
  BigDecimal OPEN = new BigDecimal("1e299");

  Threshold threshold();

  /** Whether the items were read for their distances, without a threshold. */
  default boolean isOpen() {
    return threshold().value().abs().compareTo(OPEN) == 0;
  }

  /**
   * Finds the links at another threshold from the items themselves; null if only stored links can
   * tell.
   */
  default @Nullable Neighbours joinAt(Threshold other) {
    return null;
  }

  /** What is measured, in the user's words, such as "distance". */
  String measureName();

  /** What follows a measure, such as " m"; mostly nothing. */
  default String unit() {
    return "";
  }

  /** The distance or similarity of two linked items, as the threshold sees it. */
  double measure(int u, int v);

  /** The same as the user gave it, with any sign. */
  default double value(int u, int v) {
    return measure(u, v);
  }

  /** The test for linked items at a threshold that is no looser. */
  Test at(Threshold tighter);

  /** A candidate, and its measure. */
  record Near(int item, double value) {}

  /**
   * The candidate that is nearest to an item, whether or not it is linked; null if that is not
   * known.
   */
  @Nullable Near nearest(int item, int[] candidates);

  /** Rises as two linked items get further apart or less alike. */
  default double remoteness(int u, int v) {
    return threshold().isOfSimilarity() ? -measure(u, v) : measure(u, v);
  }

  /** The measure that has this {@link #remoteness}. */
  default double measureOf(double remoteness) {
    return threshold().isOfSimilarity() ? 0 - remoteness : remoteness;
  }
}
