package dev.mmvc;

import dev.mmvc.internal.select.Selected;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The answer to a {@link Selection}: items that have been checked against all its conditions, and a
 * proved bound. Immutable, and safe to share between threads.
 *
 * <p>Only with a spacing or a count can there be none. Then {@link #isFound} is false, and the
 * methods that describe the items throw {@link IllegalStateException}.
 */
public sealed interface Kept permits Selected {
  /** Returns the selection that was answered. For a count, it has the threshold that was found. */
  Selection selection();

  /** Returns what is proved. With a preference, optimal holds of its total too. */
  Status status();

  /** Returns whether there are items that meet the conditions. */
  boolean isFound();

  /** Returns the labels of the kept items, in the graph's order. */
  List<String> items();

  /**
   * Returns the number of the kept item that stands for this one: itself if it is kept, and else
   * the nearest that may. It is -1 for unreachable demand, and for a candidate that is not kept
   * where there is separate demand.
   */
  int servedBy(int item);

  /** Returns the exact weight of the kept items, which without weights is their number. */
  BigDecimal weight();

  /**
   * Returns a proved limit on the weight: a lower one for the fewest, an upper one for the most.
   */
  BigDecimal bound();

  /** Returns the kept items' total of the preferred values, if a preference was given. */
  Optional<BigDecimal> preferredTotal();

  /** Returns why nothing was found, naming an item that cannot be served where one is known. */
  Optional<String> cause();

  /** Returns what the search left undone, such as a count that it had no time to come near. */
  List<String> warnings();

  /** Returns how long the solver ran. */
  Duration elapsed();

  /** Returns figures on the search for the weight. */
  Statistics figures();
}
