package dev.mmvc.internal.pick.run;

import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.run.Settings;
import dev.mmvc.internal.run.StageLog;
import dev.mmvc.internal.util.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search for a number of picks. The goal's engines share the threads by their weights, while
 * the calling thread watches the clock and the signals to stop.
 */
public final class Race {
  private static final long SLICE = 4_000_000;
  private static final long WATCH_MILLISECONDS = 10;

  /** An engine, and its time over its weight. The one that is furthest behind runs next. */
  private static final class Lane {
    final Objective.Member member;
    double clock;
    boolean running;

    Lane(Objective.Member member) {
      this.member = member;
    }

    double weight() {
      return member.weight().getAsDouble();
    }
  }

  public final Standing standing;
  private final long start = System.nanoTime();
  private final Settings settings;
  private final long nanoseconds;
  private final Predicate<Standing> isEnough;
  private final Resources resources;
  private final StageLog stages;
  private final List<Lane> lanes = new ArrayList<>();
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;

  public Race(Settings settings, long nanoseconds, StageLog stages, Predicate<Standing> isEnough) {
    this.settings = settings;
    this.nanoseconds = nanoseconds;
    this.stages = stages;
    standing = new Standing(stages);
    this.isEnough = isEnough;
    resources =
        settings.repeatable()
            ? Resources.repeatable(settings.seed(), nanoseconds, this::mustStop)
            : Resources.of(settings.threads(), settings.seed(), nanoseconds, this::mustStop);
  }

  /**
   * The greedy rule always runs to its end. The watcher is called on this thread, about a hundred
   * times a second.
   */
  public Race run(
      Objective objective, int picks, Standing.@Nullable Choice known, Consumer<Standing> watcher) {
    Budget first = Budget.unlimited();
    stages.run(
        "greedy",
        () ->
            objective
                .begin(picks, standing, resources, first)
                .forEach(member -> lanes.add(new Lane(member))));
    resources.horizon().charge(first.spent(), 0);
    if (known != null) standing.offer(known.set(), known.loss());

    long deadline =
        settings.repeatable()
            ? Long.MAX_VALUE
            : nanoseconds - Math.min(objective.measuringTime(elapsed()), nanoseconds / 4);
    halted = elapsed() >= deadline || settings.isCancelled();
    Thread search = Workers.start("mmvc-search", this::search);
    try {
      while (search.isAlive() && elapsed() < deadline && !settings.isCancelled()) {
        watcher.accept(standing);
        search.join(WATCH_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      halted = true;
      Workers.join(search);
      lanes.clear();
    }
    if (!ranOutOfMemory()) Workers.rethrow(failure);
    watcher.accept(standing);
    return this;
  }

  boolean ranOutOfMemory() {
    return failure instanceof OutOfMemoryError;
  }

  /** How much of the limit it has used, in work if it must repeat. */
  public long spent() {
    return settings.repeatable() ? resources.horizon().counted() : elapsed();
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  private boolean mustStop() {
    return halted
        || standing.isClosed()
        || isEnough.test(standing)
        || (settings.repeatable() && spent() >= nanoseconds);
  }

  private void search() {
    try {
      Workers.run(resources.threads(), this::work, () -> halted = true);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  private void work() {
    for (Lane lane = claim(); lane != null; lane = claim()) {
      Engine engine = lane.member.engine();
      Budget budget = new Budget(this::mustStop, SLICE);
      double began = resources.horizon().now();
      boolean[] wantsMore = {false};
      stages.run(lane.member.name(), () -> wantsMore[0] = advance(engine, budget));
      release(lane, resources.horizon().charge(budget.spent() + 10_000, began), wantsMore[0]);
    }
  }

  private boolean advance(Engine engine, Budget budget) {
    try {
      return engine.advance(budget);
    } catch (Abandoned e) {
      return false;
    }
  }

  /** Null when there is nothing more to do. */
  private synchronized @Nullable Lane claim() {
    while (!mustStop()) {
      // A lane whose share is a whole thread goes first, or the others' long steps would starve it.
      double oneThread = lanes.stream().mapToDouble(Lane::weight).sum() / resources.threads();
      Lane next =
          lanes.stream()
              .filter(lane -> !lane.running && lane.weight() > 0)
              .min(
                  Comparator.comparing((Lane lane) -> lane.weight() < oneThread)
                      .thenComparingDouble(lane -> lane.clock))
              .orElse(null);
      if (next != null) {
        // One that has rested must not hoard its share.
        double earliest =
            lanes.stream()
                .filter(lane -> lane.weight() > 0 && !lane.running)
                .mapToDouble(lane -> lane.clock)
                .min()
                .orElse(0);
        lanes.stream()
            .filter(lane -> !lane.running)
            .forEach(lane -> lane.clock = Math.max(lane.clock, earliest));
        next.running = true;
        return next;
      }
      if (lanes.stream().noneMatch(lane -> lane.running)) break;
      try {
        wait(WATCH_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return null;
  }

  private synchronized void release(Lane lane, double time, boolean wantsMore) {
    lane.running = false;
    lane.clock += time / Math.max(0.01, lane.weight());
    if (!wantsMore) lanes.remove(lane);
    notifyAll();
  }
}
