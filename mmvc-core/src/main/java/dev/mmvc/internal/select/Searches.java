package dev.mmvc.internal.select;

import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.run.Race;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Run;
import dev.mmvc.internal.run.Settings;
import dev.mmvc.internal.run.StageLog;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A series of searches that share one time limit. */
final class Searches {
  private final long start = System.nanoTime();
  private final Settings settings;
  private long counted;

  /**
   * The longest that it has taken to state a question. The next search, and the last check, may
   * take as long.
   */
  private long overhead;

  private boolean outOfMemory;

  Searches(Settings settings) {
    this.settings = settings;
  }

  long left(double share) {
    long used = settings.repeatable() ? counted : System.nanoTime() - start + overhead;
    return (long) (share * (double) Math.max(0, settings.nanoseconds() - used));
  }

  boolean isOver() {
    return left(1) == 0 || isStopped();
  }

  /** Why {@link #isOver} holds. */
  String whyOver() {
    return outOfMemory
        ? "memory ran out"
        : settings.isCancelled() ? "the search was stopped" : "time ran out";
  }

  /** Runs steps that can only improve an answer, which must survive if memory runs out. */
  void whileMemoryLasts(Runnable steps) {
    try {
      steps.run();
    } catch (OutOfMemoryError e) {
      outOfMemory = true;
    } catch (TooManyLinksException e) {
      outOfMemory = true;
    }
  }

  /** Searches with a share of the time that is left. */
  Run run(
      SelectionQuestion question,
      double share,
      Supplier<boolean @Nullable []> start,
      Consumer<Run> setUp) {
    long began = System.nanoTime();
    counted += question.workToBuild();
    question.problem();
    boolean[] initial = start.get();
    if (counted > question.workToBuild()) overhead = Math.max(overhead, System.nanoTime() - began);
    Run run = new Run(question, settings, left(share));
    setUp.accept(run);
    run.search(initial);
    counted += run.spent();
    outOfMemory |= run.ranOutOfMemory();
    return run;
  }

  /** The best pick that a share of the time finds. */
  Standing.Choice pick(Objective objective, int picks, double share) {
    Race race =
        new Race(settings, left(share), new StageLog(), standing -> false)
            .run(objective, picks, null, standing -> {});
    counted += race.spent();
    return race.standing.best();
  }

  /** Whether nothing more may run, even briefly. */
  boolean isStopped() {
    return settings.isCancelled() || outOfMemory;
  }

  /** A search that the user watches. */
  Result solve(SelectionQuestion question, double share, boolean @Nullable [] initial) {
    return run(question, share, () -> initial, run -> run.onProgress = settings.onProgress())
        .result();
  }

  /** The last word on a result's question, with the time and the figures of the whole series. */
  Result conclude(Result result, boolean @Nullable [] set, @Nullable BigDecimal bound) {
    Map<String, Object> statistics = new LinkedHashMap<>(result.statistics);
    if (outOfMemory) statistics.put(Run.OUT_OF_MEMORY, 1);
    return new Result(
        result.question, set, bound, Duration.ofNanos(System.nanoTime() - start), statistics);
  }
}
