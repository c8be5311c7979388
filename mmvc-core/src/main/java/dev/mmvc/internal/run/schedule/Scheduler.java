package dev.mmvc.internal.run.schedule;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Resources;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Hands slices of work to the threads: to components by their gaps, and then by a contest. */
public final class Scheduler {
  /** A slice of one engine. Whoever runs it notes if it has gained a better set or bound. */
  public static final class Turn {
    public final long slice;
    public final Incumbent component;
    public final String engineName;
    public boolean gained;
    private final Contest contest;
    private final Job.Member member;
    private final double began;

    private Turn(Contest contest, Job.Member member, double began) {
      this.contest = contest;
      this.member = member;
      this.began = began;
      slice = member.job.slice();
      component = contest.incumbent;
      engineName = member.job.bid.name();
    }

    /** Returns whether the engine wants another turn. */
    public boolean run(Budget budget) {
      return member.run(budget);
    }
  }

  private final Resources resources;
  private final TreeSet<Contest> contests = new TreeSet<>(Contest.BEHIND_FIRST);
  private long added;

  public Scheduler(Resources resources) {
    this.resources = resources;
  }

  public synchronized void add(Incumbent component, List<Bid> bids) {
    contests.add(new Contest(component, bids, added++));
  }

  /** Lets go of the engines, and so of their memory. */
  public synchronized void clear() {
    contests.clear();
  }

  /** The next turn, or null when there will be no more. */
  public synchronized @Nullable Turn next(BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      for (Iterator<Contest> behindFirst = contests.iterator(); behindFirst.hasNext(); ) {
        Contest contest = behindFirst.next();
        Job.Member member = contest.claim();
        if (member != null) return new Turn(contest, member, resources.horizon().now());
        if (contest.isOver()) behindFirst.remove();
      }
      if (contests.isEmpty()) break;
      try {
        wait(10);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return null;
  }

  public synchronized void finish(Turn turn, long work, boolean wantsMore) {
    double time = Math.max(1e4, resources.horizon().charge(work + 10_000, turn.began));
    contests.remove(turn.contest);
    turn.contest.finish(turn.member, work, time, turn.gained, wantsMore);
    contests.add(turn.contest);
    notifyAll();
  }
}
