package dev.mmvc.internal.certify;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a proof in the making: a {@link Claim} is the weaker of two cases, and a {@link Case}
 * the sum of its claims. The tree is locked for all but {@link #work}, which touches nothing that
 * others read, except the thread-safe {@link Trust}.
 */
abstract sealed class Goal permits Claim, Case {
  /** Proofs are assembled by recursion. */
  private static final int DEEPEST = 1000;

  final @Nullable Goal parent;
  final int depth;

  /** What the steps so far prove; {@link Problem#NONE} if there is no solution. */
  long lower = Long.MIN_VALUE;

  /** The weight of a known solution. */
  long upper = Problem.NONE;

  boolean busy;

  /** The last step, once nothing more is asked of this goal. */
  @Nullable Step closed;

  /** A goal to work on, and the bound that would be enough. */
  record Job(Goal goal, long target, long volume) {}

  Goal(@Nullable Goal parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** The work that is most likely to raise this bound towards the target, if any is free. */
  final @Nullable Job pick(long target) {
    long enough = Math.min(target, upper);
    return closed != null || busy || lower >= enough || depth > DEEPEST ? null : pickOpen(enough);
  }

  abstract @Nullable Job pickOpen(long target);

  /** Does a turn of work, and returns what enters its results into this goal. */
  abstract Runnable work(long target, Position position, Budget budget);

  /** Takes note that a child's figures have changed from the given ones. */
  abstract void refresh(Goal child, long oldLower, long oldUpper);

  /** The bound that a child needs for this goal to reach the target. */
  abstract long targetOf(Goal child, long target);

  /** The step that proves {@link #lower}. */
  final Step proof(Position position) {
    return closed != null ? closed : assemble(position);
  }

  abstract Step assemble(Position position);

  /** Lets go of all but the proof, and returns about how many bytes that frees. */
  abstract long release();

  /** From the root down to this goal. */
  final List<Goal> path() {
    Goal[] path = new Goal[depth + 1];
    for (Goal goal = this; goal != null; goal = goal.parent) path[goal.depth] = goal;
    return Arrays.asList(path);
  }
}
