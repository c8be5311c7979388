package dev.mmvc.internal.pick.radius;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.engine.cover.Prices;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Decision;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.SweepOrder;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Lazy;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tries to prove that the sample needs too many centres at a limit: by prices, and then by a sweep
 * or by the portfolio.
 */
final class CoverAttempt implements Prover.Attempt {
  /** With more picks, a sweep has too many of them side by side. */
  private static final int MOST_SWEPT = 64;

  private static final int PRICING_ROUNDS = 400;
  private static final long SEARCHING = 150_000_000;

  private final Radius radius;
  private final int picks;
  private final DemandSample sample;
  private final Standing standing;
  private final long seed;
  private final Lazy<Groups> groups;
  private @Nullable SampleCover question;
  private @Nullable Decision decision;
  private @Nullable CoverSweep sweep;

  /** Null where a sweep does not suit. */
  private final @Nullable SweepOrder order;

  private int changesSeen;
  private long spent;

  CoverAttempt(Radius radius, int picks, DemandSample sample, Standing standing, long seed) {
    this.radius = radius;
    this.picks = picks;
    this.sample = sample;
    this.standing = standing;
    this.seed = seed;
    groups = new Lazy<>(() -> new Groups(radius, sample, standing));
    order =
        radius.distances.isLowDimensional() && picks <= MOST_SWEPT
            ? new SweepOrder(requireNonNull(radius.distances.metric()), new SplittableRandom(seed))
            : null;
  }

  @Override
  public Prover.Verdict advance(double limit, Budget budget) {
    if (question == null
        || limit < question.limit
        || sample.changes() - changesSeen > question.items.length / 10) {
      changesSeen = sample.changes();
      question = new SampleCover(sample, limit, standing, budget);
      Incidence cover = question.cover;
      if (question.hasUnservedItem()) return refuted(question, budget);
      double[] prices = Prices.find(cover, picks + 0.02, PRICING_ROUNDS, budget);
      if (Prices.bound(cover, prices) > picks) return refuted(question, budget);
      sweep =
          order == null || cover.items() == 0
              ? null
              : new CoverSweep(
                  cover, order.of(question.items, cover.itemsOf(), budget), prices, picks, budget);
      decision = null;
    }
    if (sweep == null) return askPortfolio(question, budget);
    int[] found = sweep.advance(budget);
    if (found != null) return tested(question, found, budget);
    return sweep.isRefuted() ? refuted(question, budget) : Prover.Verdict.OPEN;
  }

  private Prover.Verdict askPortfolio(SampleCover cover, Budget budget) {
    // Where the searches have found no cover early on, there is seldom one, and the provers get all
    // the time.
    if (decision == null || spent > SEARCHING) {
      spent = decision == null ? 0 : Long.MIN_VALUE;
      decision =
          new Decision(
              cover.cover.toProblem(),
              picks + 1L,
              seed,
              spent == 0 ? Algorithm.AUTO : Algorithm.BRANCH_AND_CUT,
              budget);
    }
    long before = budget.spent();
    decision.advance(budget);
    spent += budget.spent() - before;
    if (decision.isRefuted()) return refuted(cover, budget);
    int[] found = decision.solution();
    if (found != null) return tested(cover, found, budget);
    return decision.isExhausted() ? Prover.Verdict.HOPELESS : Prover.Verdict.OPEN;
  }

  /** Candidates that serve the sample are either a new best, or make the sample grow. */
  private Prover.Verdict tested(SampleCover cover, int[] found, Budget budget) {
    groups.get().test(cover.setOf(found), cover.limit, budget);
    question = null;
    return Prover.Verdict.OPEN;
  }

  /** Where a net stands for the candidates, the others may do better by its slack. */
  private Prover.Verdict refuted(SampleCover cover, Budget budget) {
    Space metric = radius.distances.metric();
    if (metric == null || sample.hasAllCandidates()) {
      standing.raise(cover.nextGap);
    } else {
      double length = metric.lengthOf(cover.nextGap);
      standing.raise(
          metric.remotenessOf(
              Math.max(0, length - sample.pool(budget).slack() - 3 * metric.slack(length))));
    }
    return Prover.Verdict.REFUTED;
  }
}
