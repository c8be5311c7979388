package dev.mmvc.internal.run.schedule;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one component. Time that any of them takes is credited to all by their weights, and
 * the one that is nearest to having earned a slice goes next. The scheduler's lock guards it.
 */
final class Contest {
  /** Nanoseconds of credit. */
  private static final double MOST_SAVED = 2e8;

  final Incumbent incumbent;
  final long sequence;

  /** Virtual time: the component that is furthest behind runs next. */
  double clock;

  /** Its claim beside other components. */
  double weight;

  private final List<Job> jobs = new ArrayList<>();
  private final Lanes lanes = new Lanes();
  private long knownWeight = Problem.NONE;
  private int running;

  Contest(Incumbent incumbent, List<Bid> bids, long sequence) {
    this.incumbent = incumbent;
    this.sequence = sequence;
    for (Bid bid : bids) {
      if (bid.size > 0) jobs.add(new Job(bid, incumbent));
    }
    reweigh();
  }

  /** Returns null if every job is busy. */
  Job.@Nullable Member claim() {
    if (incumbent.isClosed()) jobs.clear();
    Job best = null;
    for (Job job : jobs) {
      if (!job.hasRoom()) continue;
      if (best == null || job.due() < best.due()) best = job;
    }
    if (best == null) return null;
    running++;
    return best.claim();
  }

  boolean isOver() {
    return jobs.isEmpty() && running == 0;
  }

  /** The time left is what this component can expect, over all threads. */
  void finish(Job.Member member, long work, double time, boolean wantsMore, double left) {
    running--;
    Job finished = member.job();
    finished.finish(member, work, time, wantsMore);
    double total = 0;
    for (Job job : jobs) total += job.weight;
    // A turn that found nothing to do must not be first in line again at once.
    double charged =
        work == 0
            ? Math.max(
                time, Math.min(finished.credit, MOST_SAVED) + Horizon.timeOf(finished.slice()) / 4)
            : time;
    for (Job job : jobs) {
      job.credit += time * job.weight / total;
      // A job that cannot use its share must not hoard it.
      job.credit = Math.min(job.credit, 3 * time + MOST_SAVED);
    }
    finished.credit -= charged;
    if (finished.isRetired()) jobs.remove(finished);
    reweigh();
    clock += time / weight;
    lanes.record(finished, time, incumbent.weight() < knownWeight);
    knownWeight = incumbent.weight();
    lanes.weigh(jobs, gap(), (double) incumbent.bound(), left);
  }

  private double gap() {
    return Math.max(1, (double) incumbent.cutoff() - (double) incumbent.bound());
  }

  private void reweigh() {
    weight = Math.sqrt(1 + Math.min(1e9, gap() / incumbent.problem().typicalWeight()));
  }
}
