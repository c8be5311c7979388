package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.problem.Budget;

/**
 * Ends a long step when the run must stop. Whoever catches it drops the state that the step was
 * changing.
 */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Abandoned() {
    super(null, null, false, false);
  }

  /** Counts work, and throws if the run must stop. */
  public static void unlessGoingOn(Budget budget, long work) {
    budget.spend(work);
    if (budget.mustStop()) throw new Abandoned();
  }
}
