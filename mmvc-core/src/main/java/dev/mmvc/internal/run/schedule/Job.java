package dev.mmvc.internal.run.schedule;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Horizon;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One bid on one component. Its factor doubles on a gain, and otherwise decays. */
final class Job {
  private static final long SHORTEST_SLICE = 1_000_000;
  private static final long LONGEST_SLICE = 25_000_000;
  private static final double MOST_FACTOR = 16;
  private static final double DECAY = 0.7;

  /** Its time over its share. The job that is furthest behind runs next. */
  double clock;

  final Bid bid;
  private final long volume;
  private final Deque<Member> idle = new ArrayDeque<>();
  private double factor = 1;
  private long work;
  private int made;
  int running;

  /** A further thread has found nothing to do, and need not ask until a turn ends. */
  private boolean saturated;

  /** One thread's engine, which is built in its first turn. */
  final class Member {
    final Job job = Job.this;
    private final int index = made++;
    private @Nullable Engine engine;

    /** Runs one slice, and returns whether it wants another. */
    boolean run(Budget budget) {
      if (engine == null) engine = bid.members().apply(index);
      return engine.advance(budget);
    }
  }

  Job(Bid bid, long volume) {
    this.bid = bid;
    this.volume = volume;
  }

  double share() {
    return bid.appeal() * factor;
  }

  /** The same with the turns that are under way. */
  double due() {
    return clock + running * sliceTime() / share();
  }

  double sliceTime() {
    return Horizon.timeOf(slice());
  }

  boolean hasRoom() {
    return !saturated && (!idle.isEmpty() || made < bid.size());
  }

  boolean isRetired() {
    return made == bid.size() && idle.isEmpty() && running == 0;
  }

  Member claim() {
    running++;
    return idle.isEmpty() ? new Member() : idle.pop();
  }

  /** Short at first, so that an easy win comes early, but long beside the cost of sharing a set. */
  long slice() {
    long least = Math.max(SHORTEST_SLICE, Math.min(20 * volume, 4 * LONGEST_SLICE + 4 * volume));
    return Math.max(least, Math.min(LONGEST_SLICE, work / 8));
  }

  /** Returns the time to charge, so that a job that only waits is not first in line again. */
  double finish(Member member, long workDone, double time, boolean gained, boolean wantsMore) {
    running--;
    if (wantsMore) idle.push(member);
    saturated = workDone == 0 && running > 0;
    double charged = workDone == 0 && !saturated ? Math.max(time, sliceTime() / 4) : time;
    clock += charged / share();
    work += workDone;
    if (workDone > 0) factor = Math.max(1, Math.min(MOST_FACTOR, (gained ? 2 : DECAY) * factor));
    return charged;
  }
}
