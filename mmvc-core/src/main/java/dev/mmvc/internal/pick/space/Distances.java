package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.link.PairValues;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.problem.Budget;
import org.jspecify.annotations.Nullable;

/**
 * How far apart any two items are. A gap is a number that rises as two items get further apart or
 * less alike, such as a squared distance or a negated similarity. It is infinite for a pair without
 * a value. Thread-safe.
 */
public interface Distances {
  static Distances of(LinkRule rule) {
    return rule instanceof Space space
        ? new PointDistances(space)
        : new PairDistances((PairValues) rule);
  }

  double between(int server, int item);

  /** The smaller gap of the two directions. */
  default double apart(int u, int v) {
    return between(u, v);
  }

  /** The user's distance or similarity for a gap. */
  double measureOf(double gap);

  /** No gap is smaller. It is that of an item from itself. */
  double least();

  /** No finite gap is larger. */
  double most();

  /** Null unless the triangle inequality is known to hold. */
  @Nullable Space metric();

  /** Whether the items are points in so few dimensions that a tree of balls prunes well. */
  default boolean isLowDimensional() {
    return false;
  }

  /** The work of one gap. */
  int work();

  /** For searches among these items. */
  Index index(int[] items, Budget budget);
}
