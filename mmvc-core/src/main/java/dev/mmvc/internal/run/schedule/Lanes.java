package dev.mmvc.internal.run.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the time of one component. The searches form the answer's lane, which has at least
 * half of it while the set improves. The provers bid for the rest. Within a lane gains overlap, so
 * there the job with the best prospect takes nearly all.
 */
final class Lanes {
  // The answer's share: while the set improves and the bound does too, and once the bound stops.
  private static final double EVEN = 0.55;
  private static final double MOST = 0.88;

  /** What the answer keeps beside a prover that should finish, as a proof needs the best set. */
  private static final double LEAST = 0.08;

  // A bound is worth its full share if it should close this much of the gap, or rise by this much.
  private static final double WORTHWHILE_OF_GAP = 0.3;
  private static final double WORTHWHILE_RISE = 0.015;

  /**
   * How much of the answer's share goes to a prover that should finish in twice its time so far.
   */
  private static final double YIELDED = 0.6;

  /**
   * The merit of a prover that has counted its work and has time for it, beside 1 for a good trend.
   */
  private static final double SURE = 4;

  /**
   * The set still improves until the searches have had this many times their time to its last gain.
   */
  private static final double PATIENCE = 3;

  private static final double PATIENCE_BESIDE_A_PROOF = 1;

  private double searchTime;
  private double timeOfLastGain;
  private @Nullable Job lastToGain;

  void record(Job job, double time, boolean setImproved) {
    if (job.bid.isSearch) searchTime += time;
    if (!setImproved) return;
    timeOfLastGain = searchTime;
    if (job.bid.isSearch) lastToGain = job;
  }

  /** Sets each job's weight. The time left is what this component can expect, over all threads. */
  void weigh(List<Job> jobs, double gap, double bound, double left) {
    List<Job> searches = jobs.stream().filter(job -> job.bid.isSearch).toList();
    List<Job> provers = jobs.stream().filter(job -> !job.bid.isSearch).toList();
    double boundGain = bestProspect(provers, gap, left);
    double setGain = bestProspect(searches, gap, left);
    double worthwhile =
        Math.min(WORTHWHILE_OF_GAP * gap, WORTHWHILE_RISE * Math.max(1, Math.abs(bound)));
    double worth = Math.min(1, boundGain / worthwhile);
    double rising = Math.sqrt(worth);
    double finishes = 0;
    double finishesSoon = 0;
    for (Job job : provers) {
      double finishing = job.finishing(gap, left);
      job.claim(
          job.timeToFinish() < left / 4
              ? SURE
              : lead(job, boundGain, gap, left) * rising + finishing,
          left);
      worth = Math.max(worth, job.bid.isYoung.getAsBoolean() ? 1 : finishing);
      finishes = Math.max(finishes, finishing);
      finishesSoon = Math.max(finishesSoon, job.finishingSoon(gap, left));
    }
    for (Job job : searches) {
      job.claim(Math.max(lead(job, setGain, gap, left), job.equals(lastToGain) ? 0.2 : 0), left);
    }

    double improving = (MOST - (MOST - EVEN) * worth) * (1 - YIELDED * finishesSoon * finishesSoon);
    double stalled = LEAST + (EVEN - LEAST) * (1 - worth);
    boolean promised = searches.stream().anyMatch(job -> promisesGain(job, gap));
    double patience = PATIENCE + (PATIENCE_BESIDE_A_PROOF - PATIENCE) * finishes;
    double hope = promised ? 1 : Math.min(1, (patience * timeOfLastGain + 2e7) / searchTime);
    double share = stalled + (improving - stalled) * hope;
    scale(searches, share);
    scale(provers, 1 - share);
  }

  /** A promise of more than the gap comes from a search that has no result yet. */
  private static boolean promisesGain(Job job, double gap) {
    double promise = job.bid.promise.getAsDouble();
    return promise >= 1 && promise < gap;
  }

  private static double bestProspect(List<Job> lane, double gap, double left) {
    double best = 0;
    for (Job job : lane) best = Math.max(best, Math.min(gap, job.prospect(left)));
    return best;
  }

  private static double lead(Job job, double best, double gap, double left) {
    return best > 0
        ? Math.pow(Math.min(gap, job.prospect(left)) / best, job.bid.isSearch ? 2 : 3)
        : 0;
  }

  private static void scale(List<Job> lane, double share) {
    double sum = 0;
    for (Job job : lane) sum += job.weight;
    for (Job job : lane) job.weight *= share / sum;
  }
}
