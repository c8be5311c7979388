package dev.mmvc.internal.certify;

import dev.mmvc.internal.problem.Problem;

/**
 * The row left ≥ right, with its reason. A step holds on to its premises, so a proof is its last
 * step, and whatever that does not rest on is garbage.
 */
final class Step {
  enum Reason {
    /** In the model: a closed neighbourhood has a vertex of the set. */
    NEED,
    /** In the model: a clique has at most one. */
    CLIQUE,
    ASSUMED_AT_LEAST,
    ASSUMED_AT_MOST,
    /** A sum of premises and of the model's bounds, divided and rounded. */
    SUM,
    /** The premises are a row and its assumption, for each of two cases. */
    CASES
  }

  private static final Step[] NO_STEPS = {};
  private static final int[] NO_BOUNDS = {};
  private static final long[] NO_FACTORS = {};

  final Reason reason;
  final Terms left;
  final long right;
  final Step[] premises;

  /** 2v is the lower bound of vertex v, and 2v + 1 its upper bound. */
  final int[] bounds;

  /** Of the premises, and then of the bounds. All are positive. */
  final long[] factors;

  final long divisor;

  // The writer's notes. A map from millions of steps would take longer than the writing.
  int visit;
  int number;
  int lastUse;

  Step(
      Reason reason,
      Terms left,
      long right,
      Step[] premises,
      int[] bounds,
      long[] factors,
      long divisor) {
    this.reason = reason;
    this.left = left;
    this.right = right;
    this.premises = premises;
    this.bounds = bounds;
    this.factors = factors;
    this.divisor = divisor;
  }

  private static Step given(Reason reason, Terms left, long right) {
    return new Step(reason, left, right, NO_STEPS, NO_BOUNDS, NO_FACTORS, 1);
  }

  static Step need(int[] closedNeighbourhood) {
    return given(Reason.NEED, Terms.uniform(1, closedNeighbourhood), 1);
  }

  static Step clique(int... members) {
    return given(Reason.CLIQUE, Terms.uniform(-1, members), -1);
  }

  static Step assumeAtLeast(Terms left, long right) {
    return given(Reason.ASSUMED_AT_LEAST, left, right);
  }

  /** The case that an assumption of {@link #assumeAtLeast} leaves out. */
  Step opposite() {
    return given(Reason.ASSUMED_AT_MOST, left.negated(), 1 - right);
  }

  /** The weaker of two rows with one left side, which hold under opposite assumptions. */
  static Step cases(Step first, Step firstCase, Step second, Step secondCase) {
    Step weaker = first.bound() <= second.bound() ? first : second;
    Step[] premises = {first, firstCase, second, secondCase};
    return new Step(Reason.CASES, weaker.left, weaker.right, premises, NO_BOUNDS, NO_FACTORS, 1);
  }

  boolean isAbsurd() {
    return left.size() == 0 && right > 0;
  }

  /** The right side, or {@link Problem#NONE} if nothing satisfies the row. */
  long bound() {
    return isAbsurd() ? Problem.NONE : right;
  }

  /** Whether the file states it negated, with ≤. */
  boolean isWrittenNegated() {
    return reason == Reason.CLIQUE || reason == Reason.ASSUMED_AT_MOST;
  }
}
