package dev.mmvc;

import dev.mmvc.internal.pick.run.PickAnswer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The answer to a {@link Pick}: the items, their value as measured again from the user's data, and
 * a proved bound. Immutable, and safe to share between threads.
 */
public sealed interface Picks permits PickAnswer {
  /** Returns the pick that was answered. */
  Pick pick();

  /**
   * Returns what is proved of the goal. For a share, optimal holds of the count too. If the items
   * leave some demand without any value, the radius is infinite, and the status is {@link
   * Status#INFEASIBLE} or {@link Status#UNKNOWN}.
   */
  Status status();

  /** Returns the labels of the picked items, in the graph's order. */
  List<String> items();

  /**
   * Returns the number of the kept or existing item that serves this one, itself if it is one, or
   * -1.
   */
  int servedBy(int item);

  /** Returns the radius or the spread, as a distance or a similarity, or the covered demand. */
  double value();

  /** Returns a value that no choice of so many items improves on. */
  double bound();

  /**
   * Returns the farthest item and its nearest kept one for a radius, and the closest pair for a
   * spread.
   */
  List<String> decidedBy();

  /** Returns the exact figures, if the goal is coverage. */
  Optional<Score.Coverage> coverage();

  /** Returns, if a share was asked for, the number below which no items cover it. */
  OptionalInt countBound();

  /** Returns what the user should know, such as that fewer items would do as well. */
  List<String> warnings();

  /** Returns how long the solver ran. */
  Duration elapsed();

  /** Returns figures on the search. */
  Statistics figures();
}
