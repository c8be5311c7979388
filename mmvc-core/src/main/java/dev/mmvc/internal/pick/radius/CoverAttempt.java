package dev.mmvc.internal.pick.radius;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.engine.cover.Prices;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Decision;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Tries to prove that the sample needs too many centres at a limit: by prices, and then by the
 * portfolio.
 */
final class CoverAttempt implements Prover.Attempt {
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
  private int changesSeen;
  private long spent;

  CoverAttempt(Radius radius, int picks, DemandSample sample, Standing standing, long seed) {
    this.radius = radius;
    this.picks = picks;
    this.sample = sample;
    this.standing = standing;
    this.seed = seed;
    groups = new Lazy<>(() -> new Groups(radius, sample, standing));
  }

  @Override
  public Prover.Verdict advance(double limit, Budget budget) {
    if (question == null
        || decision == null
        || limit < question.limit
        || sample.changes() - changesSeen > question.items.length / 10) {
      changesSeen = sample.changes();
      question = new SampleCover(sample, limit, standing, budget);
      Incidence cover = question.cover;
      if (question.hasUnservedItem()
          || Prices.bound(cover, Prices.find(cover, picks + 0.02, PRICING_ROUNDS, budget))
              > picks) {
        return refuted(question, budget);
      }
      decision = new Decision(cover.toProblem(), picks + 1L, seed, Algorithm.AUTO, budget);
      spent = 0;
    }
    // Where the searches have found no cover early on, there is seldom one, and the provers get all
    // the time.
    if (spent > SEARCHING) {
      decision =
          new Decision(
              question.cover.toProblem(), picks + 1L, seed, Algorithm.BRANCH_AND_CUT, budget);
      spent = Long.MIN_VALUE;
    }
    long before = budget.spent();
    decision.advance(budget);
    spent += budget.spent() - before;
    if (decision.isRefuted()) return refuted(question, budget);
    int[] found = decision.solution();
    if (found == null) {
      return decision.isExhausted() ? Prover.Verdict.HOPELESS : Prover.Verdict.OPEN;
    }
    groups.get().test(question.setOf(found), limit, budget);
    decision = null;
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
