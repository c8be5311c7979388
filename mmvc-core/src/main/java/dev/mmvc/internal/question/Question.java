package dev.mmvc.internal.question;

import dev.mmvc.Side;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be asked of a graph. Its answer is a set of the graph's items. A solution is
 * the same in the vertices of the {@link Problem}, which the engines see.
 */
public interface Question {
  StoredGraph graph();

  /** Whether a heavier set is a better one. */
  boolean maximises();

  Problem problem();

  /** A quick attempt at a solution, which need not be one. */
  default boolean[] start() {
    return Greedy.solve(problem());
  }

  /** A solution that is at least as good as this valid set. */
  boolean[] solutionOf(boolean[] set);

  boolean[] setOf(boolean[] solution);

  /** The weight of the set that a solution of this weight stands for, but for rounding. */
  BigDecimal weightOf(long weight);

  /** The limit on the best set's weight that a bound on the problem proves. */
  BigDecimal boundOf(long bound);

  /**
   * Whether an item is part of the answer. One that was there already is in every set, and is not.
   */
  default boolean isListed(boolean[] set, int item) {
    return set[item] && !graph().origin().existing().get(item);
  }

  default int sizeOf(boolean[] set) {
    return (int) IntStream.range(0, set.length).filter(v -> isListed(set, v)).count();
  }

  /** What is wrong with a set, or null. It shares nothing with the problem or the engines. */
  @Nullable String fault(boolean[] set);

  /**
   * For each item: itself if it is in the set, else the nearest member that may stand for it, or
   * -1.
   */
  int[] servers(boolean[] set);

  /** The question as a certificate and other solvers state it. */
  Program program();

  /** The side matters only where a plain graph is asked for a cover. */
  Wording wording(Side side);
}
