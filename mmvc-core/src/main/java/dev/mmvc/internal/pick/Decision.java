package dev.mmvc.internal.pick;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.run.Portfolio;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the portfolio decide, a slice at a time, whether a problem has a solution that is lighter
 * than a cap.
 */
public final class Decision {
  /** The nanoseconds that the engines plan for. */
  private static final long HORIZON = 10_000_000_000L;

  private final Incumbent incumbent;
  private final long cap;
  private final Portfolio portfolio;
  private boolean exhausted;

  public Decision(Problem problem, long cap, long seed, Algorithm algorithm, Budget budget) {
    this.cap = cap;
    incumbent = new Incumbent(problem);
    incumbent.capAt(cap);
    incumbent.offerIfValid(Greedy.solve(problem));
    Resources usual = Resources.repeatable(seed, HORIZON, budget.stopSignal());
    // The callers have removed what others outdo, so long reductions find little.
    long reductionWork = 4 * problem.volume() + 2_000_000;
    portfolio =
        new Portfolio(
            incumbent,
            algorithm,
            new Resources(
                1,
                seed,
                reductionWork,
                usual.tableMemory(),
                usual.horizon(),
                usual.stop(),
                usual.counts()));
  }

  public void advance(Budget budget) {
    while (!exhausted && !isRefuted() && portfolio.weight() >= cap && !budget.isOver()) {
      exhausted = !portfolio.step(budget);
    }
  }

  /** Whether it is proved that there is no such solution. */
  public boolean isRefuted() {
    return portfolio.bound() >= cap;
  }

  /** Whether more time would not help. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** The vertices of such a solution, or null if none has been found. */
  public int @Nullable [] solution() {
    if (portfolio.weight() >= cap) return null;
    portfolio.publish();
    boolean[] set = requireNonNull(incumbent.set());
    return IntStream.range(0, set.length).filter(v -> set[v]).toArray();
  }
}
