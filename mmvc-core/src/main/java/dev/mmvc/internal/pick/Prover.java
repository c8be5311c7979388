package dev.mmvc.internal.pick;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound by asking whether any choice has a loss below a limit. One prover asks at the
 * best loss, which would close the gap. Another climbs from the bound, in steps that shrink when
 * the questions get hard.
 */
public final class Prover implements Engine {
  /** How an attempt stands after a slice. */
  public enum Verdict {
    OPEN,
    REFUTED,
    HOPELESS
  }

  /**
   * Seeks a choice with a loss below a limit. It offers what it finds, and raises the bound if
   * there is none.
   */
  public interface Attempt {
    /** The limit never rises from one call to the next. */
    Verdict advance(double limit, Budget budget);
  }

  private static final long FIRST_ALLOWANCE = 100_000_000;

  /**
   * Beyond this share of the loss, a proof is far. Among sites, whose gaps are squares, it is about
   * 4% of the distance.
   */
  private static final double WIDE = 0.085;

  private final Standing standing;
  private final Supplier<Attempt> attempts;
  private final boolean climbs;

  // The losses between which a limit makes sense.
  private double floor;
  private final double ceiling;

  private @Nullable Attempt attempt;
  private double limit = Double.NaN;
  private double share = 0.5;
  private long allowance = FIRST_ALLOWANCE;
  private long spent;

  private Prover(
      Standing standing, Supplier<Attempt> attempts, boolean climbs, double floor, double ceiling) {
    this.standing = standing;
    this.attempts = attempts;
    this.climbs = climbs;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** Asks at the best loss. */
  public static Objective.Member closing(
      Standing standing, Supplier<Attempt> attempts, double weight) {
    Prover prover = new Prover(standing, attempts, false, Double.NEGATIVE_INFINITY, 0);
    return new Objective.Member(
        "proof",
        () ->
            prover.attempt == null && prover.limit <= standing.loss()
                ? 0
                : prover.gap() > WIDE ? weight / 4 : weight,
        prover);
  }

  /** Climbs from the bound. The floor and the ceiling are the least and the largest finite loss. */
  public static Objective.Member climbing(
      Standing standing, Supplier<Attempt> attempts, double floor, double ceiling) {
    Prover prover = new Prover(standing, attempts, true, floor, ceiling);
    return new Objective.Member("bound", prover::weight, prover);
  }

  private double gap() {
    return (standing.loss() - Math.max(floor, standing.bound())) / Math.abs(standing.loss());
  }

  /** The climb matters less as the gap closes, and not at all once its steps lead nowhere. */
  private double weight() {
    return share < 1e-3 || gap() < 1e-4 ? 0 : gap() < WIDE ? 0.15 : 0.8;
  }

  @Override
  public boolean advance(Budget budget) {
    while (!budget.isOver() && !standing.isClosed()) {
      if (attempt == null || limit <= standing.bound()) {
        attempt = attempts.get();
        spent = 0;
        floor = Math.max(floor, standing.bound());
        limit =
            climbs
                ? (1 - share) * floor + share * Math.min(ceiling, standing.loss())
                : standing.loss();
        if (climbs && !(limit > floor)) return false;
      }
      limit = Math.min(limit, standing.loss());
      long before = budget.spent();
      Verdict verdict = attempt.advance(limit, budget);
      spent += budget.spent() - before;
      if (verdict == Verdict.OPEN && !(climbs && (spent > allowance || limit >= standing.loss()))) {
        continue;
      }
      attempt = null;
      if (verdict == Verdict.REFUTED) {
        floor = limit;
        if (spent < allowance / 4) share = Math.min(0.5, 1.5 * share);
        allowance = Math.max(allowance, 3 * spent);
      } else if (verdict == Verdict.HOPELESS || spent > allowance) {
        share /= 2;
        allowance += allowance / 2;
      }
      return true;
    }
    return true;
  }
}
