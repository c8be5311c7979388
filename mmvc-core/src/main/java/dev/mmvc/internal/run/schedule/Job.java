package dev.mmvc.internal.run.schedule;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.problem.Incumbent;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One bid on one component, and its results so far. The scheduler's lock guards it. */
final class Job {
  private static final long SHORTEST_SLICE = 1_000_000;
  private static final long LONGEST_SLICE = 50_000_000;

  /** The nanoseconds after which results count as much as the bid's own appeal. */
  private static final double PROBATION = 1.5e8;

  /** The share of its appeal that a job keeps for ever, as its luck may change. */
  private static final double FLOOR = 0.04;

  /** The weight of the job with the best results, and that of a search that should finish. */
  private static final double MERIT = 6;

  final Bid bid;
  final Incumbent incumbent;

  /** The time that it is owed. */
  double credit;

  double weight;

  private final Deque<Member> idle = new ArrayDeque<>();
  private final Trend trend = new Trend();
  private int made;
  private int retired;
  private long work;
  private double time;
  private double gained;

  /** One thread's engine, which is built in its first turn. */
  final class Member {
    private final int index = made++;
    private @Nullable Engine engine;

    /** How much of the gap the current turn has closed. */
    double gain;

    Job job() {
      return Job.this;
    }

    /** Runs one slice, and returns whether it wants another. */
    boolean run(Budget budget) {
      if (engine == null) engine = bid.members.apply(index);
      return engine.advance(budget);
    }
  }

  Job(Bid bid, Incumbent incumbent) {
    this.bid = bid;
    this.incumbent = incumbent;
    weight = bid.appeal;
  }

  boolean hasRoom() {
    // Its first steps are one thread's work, and others would only wait for them.
    if (bid.isYoung.getAsBoolean() && made - retired > idle.size()) return false;
    return !idle.isEmpty() || made < bid.size;
  }

  boolean isRetired() {
    return retired == bid.size;
  }

  /**
   * How much more time must pass until it has earned a slice for each of its busy threads, and one
   * more.
   */
  double due() {
    int busy = made - retired - idle.size();
    return ((busy + 1) * Horizon.timeOf(slice()) - credit) / weight;
  }

  Member claim() {
    return idle.isEmpty() ? new Member() : idle.pop();
  }

  /**
   * Short at first, so that an easy win comes early, but never so short that sharing a solution
   * dominates.
   */
  long slice() {
    long volume = incumbent.problem().volume();
    return Math.max(
        Math.max(SHORTEST_SLICE, Math.min(40 * volume, 4 * LONGEST_SLICE + 4 * volume)),
        Math.min(LONGEST_SLICE, work / 8));
  }

  void finish(Member member, long workDone, double timeTaken, boolean wantsMore) {
    if (wantsMore) {
      idle.push(member);
    } else {
      retired++;
    }
    if (workDone == 0) return;
    work += workDone;
    time += timeTaken;
    gained += member.gain;
    member.gain = 0;
    double own = bid.bound.getAsDouble();
    if (own != Double.NEGATIVE_INFINITY) trend.record(time, Double.isNaN(own) ? gained : own);
  }

  /** How much of the gap it should close in this much more time. */
  double prospect(double left) {
    double own = bid.bound.getAsDouble();
    double gain = trend.gainIn(left);
    if (Double.isNaN(own)) return Math.max(gain, bid.promise.getAsDouble());
    double lag = (double) incumbent.bound() - own;
    if (bid.promise.getAsDouble() > 1) {
      return Math.max(bid.promise.getAsDouble(), lag > 1 ? 0 : gain);
    }
    // One that is behind is still making its first, easy gains, so its trend flatters it.
    if (lag > 1) return Math.max(0, gain / 3 - lag + 1);
    // Bounds are whole numbers, so what counts is how much of the way to the next it can go.
    return gain >= lag ? Math.max(1, gain) : gain / lag;
  }

  /**
   * Sets the weight within its lane from a merit of about 0 to 1, which counts once it is tried.
   */
  void claim(double merit, double left) {
    double warmUp = bid.warmUp * (double) incumbent.problem().volume();
    double probation = Math.max(PROBATION, Math.min(warmUp, left / 8));
    double untried = bid.isYoung.getAsBoolean() ? 1 : probation / (probation + time);
    weight = bid.appeal * (FLOOR + untried) + MERIT * (1 - untried) * merit;
  }

  /** From 0 to 1: how likely a prover is to end in a proof in this much more time. */
  double finishing(double gap, double left) {
    double byTrend = Math.pow(Math.min(1, prospect(left) / gap), 2);
    if (Double.isNaN(bid.progress.getAsDouble())) return byTrend;
    // Such estimates are too gloomy by orders of magnitude while the search is young.
    double byProgress = Math.min(1, Math.pow(left / timeToFinish(), 0.3));
    return Double.isNaN(bid.bound.getAsDouble()) ? byProgress : Math.max(byTrend, byProgress);
  }

  /** By the share of its search that is done; NaN if it cannot tell. */
  double timeToFinish() {
    double done = bid.progress.getAsDouble();
    return Math.max(1, time * (1 - done)) / done;
  }

  /** The same for as long again as it has run. */
  double finishingSoon(double gap, double left) {
    double more = Math.min(left, time);
    boolean told = !Double.isNaN(bid.progress.getAsDouble()) || bid.promise.getAsDouble() > 1;
    return Math.min(
        finishing(gap, more), told ? 1 : Math.pow((1 + trend.latestGainIn(more)) / gap, 2));
  }
}
