package dev.mmvc.internal.run.schedule;

import static java.util.Comparator.comparingDouble;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Incumbent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a component's time between searches and provers. The scheduler's lock guards it. */
final class Contest {
  static final Comparator<Contest> BEHIND_FIRST =
      comparingDouble((Contest c) -> c.clock).thenComparingLong(c -> c.sequence);

  // The searches' share: as a rule, and after they have long stalled near a proof.
  private static final double HALF = 0.5;
  private static final double LEAST = 0.1;

  // A proof is far while the gap is above so many items, and this share of the set. Searches that
  // suit better than any prover then get more than half.
  private static final double WIDE_GAP = 5;
  private static final double WIDE_SHARE = 0.05;

  // Searches have stalled after this many times their time to the last gain, but are given at
  // least so many nanoseconds for each neighbour of a neighbour.
  private static final double PATIENCE = 1.5;
  private static final double LEAST_PATIENCE = 300;

  final Incumbent incumbent;
  private final long sequence;
  private final List<Job> searches = new ArrayList<>();
  private final List<Job> provers = new ArrayList<>();
  private final double farShare;

  /** Its time over its weight. The component that is furthest behind runs next. */
  private double clock;

  private double owedToSearches;
  private double searchTime;
  private double stallsAt;

  Contest(Incumbent incumbent, List<Bid> bids, long sequence) {
    this.incumbent = incumbent;
    this.sequence = sequence;
    long volume = incumbent.problem().volume();
    for (Bid bid : bids) {
      if (bid.size() > 0) (bid.isSearch() ? searches : provers).add(new Job(bid, volume));
    }
    stallsAt = LEAST_PATIENCE * (double) volume * (double) volume / incumbent.problem().size();
    farShare = Math.max(HALF, appeal(searches) / (appeal(searches) + appeal(provers)));
  }

  private static double appeal(List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> job.bid.appeal()).max().orElse(1);
  }

  private double searchShare() {
    double items = Math.abs((double) incumbent.cutoff()) / incumbent.problem().typicalWeight();
    if (gap() > Math.max(WIDE_GAP, WIDE_SHARE * items)) return farShare;
    double hope = searchTime <= stallsAt ? 1 : stallsAt / searchTime;
    return Math.max(LEAST, HALF * hope * hope);
  }

  private double gap() {
    return Math.max(0, (double) incumbent.cutoff() - (double) incumbent.bound())
        / incumbent.problem().typicalWeight();
  }

  /** Returns null if every job is busy. */
  Job.@Nullable Member claim() {
    if (incumbent.isClosed()) return null;
    Job search = next(searches);
    Job prover = next(provers);
    double share = searchShare();
    double owed = owedToSearches + share * underWay(provers) - (1 - share) * underWay(searches);
    boolean searching = prover == null || (search != null && (owed >= 0 || isEarly(prover)));
    Job job = searching ? search : prover;
    if (job == null) return null;
    // One that could not use its share must not hoard it. One in a turn is charged at its end.
    for (Job other : searching ? searches : provers) {
      if (other.running > 0) continue;
      other.clock = Math.max(other.clock, job.clock - other.sliceTime() / other.share());
    }
    return job.claim();
  }

  private static @Nullable Job next(List<Job> jobs) {
    return jobs.stream().filter(Job::hasRoom).min(comparingDouble(Job::due)).orElse(null);
  }

  /** Whether it is first in line only because a better prover cannot use another thread. */
  private boolean isEarly(Job prover) {
    return searchShare() >= HALF && provers.stream().anyMatch(job -> job.due() < prover.due());
  }

  private static double underWay(List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> job.running * job.sliceTime()).sum();
  }

  boolean isOver() {
    return incumbent.isClosed() || (searches.isEmpty() && provers.isEmpty());
  }

  void finish(Job.Member member, long work, double time, boolean gained, boolean wantsMore) {
    Job job = member.job;
    double charged = job.finish(member, work, time, gained, wantsMore);
    double most = 4 * Math.max(time, job.sliceTime());
    double owed = owedToSearches + charged * (searchShare() - (job.bid.isSearch() ? 1 : 0));
    owedToSearches = Math.max(-most, Math.min(most, owed));
    if (job.bid.isSearch()) searchTime += time;
    boolean fresh = (gained && job.bid.isSearch()) || incumbent.set() == null;
    if (fresh) stallsAt = Math.max(stallsAt, PATIENCE * searchTime);
    (job.bid.isSearch() ? searches : provers).removeIf(Job::isRetired);
    clock += charged / Math.sqrt(1 + Math.min(1e9, gap()));
  }
}
