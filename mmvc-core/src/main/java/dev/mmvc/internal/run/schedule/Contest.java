package dev.mmvc.internal.run.schedule;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the time of one component. Half is for sets and half for bounds, until the searches
 * have stalled. Within each half, a job's share is its appeal times a factor, which doubles on a
 * gain and otherwise decays. The scheduler's lock guards it.
 */
final class Contest {
  private static final double HALF = 0.5;

  /** What searches keep once they have stalled, as a proof needs the best set. */
  private static final double LEAST = 0.1;

  /** They have stalled after this many times their time to the last gain. */
  private static final double PATIENCE = 2;

  /** But they are given so many nanoseconds for each neighbour of a neighbour. */
  private static final double LEAST_PATIENCE = 300;

  final Incumbent incumbent;
  final long sequence;

  /** Its time over its weight. The component that is furthest behind runs next. */
  double clock;

  private final List<Job> searches = new ArrayList<>();
  private final List<Job> provers = new ArrayList<>();

  /** The time that the searches are owed. */
  private double owed;

  private double searchTime;
  private double stallsAt;
  private long knownWeight = Problem.NONE;

  Contest(Incumbent incumbent, List<Bid> bids, long sequence) {
    this.incumbent = incumbent;
    this.sequence = sequence;
    double volume = (double) incumbent.problem().volume();
    for (Bid bid : bids) {
      if (bid.size() > 0) {
        (bid.isSearch() ? searches : provers).add(new Job(bid, incumbent.problem().volume()));
      }
    }
    stallsAt = LEAST_PATIENCE * volume * volume / incumbent.problem().size();
  }

  private double searchShare() {
    return searchTime <= stallsAt ? HALF : Math.max(LEAST, HALF * stallsAt / searchTime);
  }

  /** Returns null if every job is busy. */
  Job.@Nullable Member claim() {
    if (incumbent.isClosed()) return null;
    Job search = next(searches);
    Job prover = next(provers);
    double soonOwed =
        owed + searchShare() * underWay(provers) - (1 - searchShare()) * underWay(searches);
    Job job = prover == null || (search != null && soonOwed >= 0) ? search : prover;
    return job == null ? null : job.claim();
  }

  private static @Nullable Job next(List<Job> jobs) {
    Job next =
        jobs.stream().filter(Job::hasRoom).min(Comparator.comparingDouble(Job::due)).orElse(null);
    // One that could not use its share must not hoard it.
    for (Job job : jobs) {
      if (next != null && !job.hasRoom()) {
        job.clock = Math.max(job.clock, next.clock - Horizon.timeOf(job.slice()) / job.share());
      }
    }
    return next;
  }

  private static double underWay(List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> job.running() * Horizon.timeOf(job.slice())).sum();
  }

  boolean isOver() {
    return incumbent.isClosed() || (searches.isEmpty() && provers.isEmpty());
  }

  void finish(Job.Member member, long work, double time, boolean gained, boolean wantsMore) {
    Job job = member.job();
    double gap = Math.max(1, (double) incumbent.cutoff() - (double) incumbent.bound());
    double charged = job.finish(member, work, time, gained, wantsMore);
    double most = 4 * Math.max(time, Horizon.timeOf(job.slice()));
    owed =
        Math.max(
            -most, Math.min(most, owed + charged * (searchShare() - (job.bid.isSearch() ? 1 : 0))));
    if (job.bid.isSearch()) searchTime += time;
    if (incumbent.weight() < knownWeight || incumbent.set() == null) {
      stallsAt = Math.max(stallsAt, PATIENCE * searchTime);
    }
    knownWeight = incumbent.weight();
    (job.bid.isSearch() ? searches : provers).removeIf(Job::isRetired);
    clock += charged / Math.sqrt(1 + Math.min(1e9, gap / incumbent.problem().typicalWeight()));
  }
}
