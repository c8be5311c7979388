package dev.mmvc.internal.select;

import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Run;
import dev.mmvc.internal.run.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A series of searches that share one time limit. */
final class Searches {
  private final long start = System.nanoTime();
  private final Settings settings;
  private long counted;
  private boolean outOfMemory;

  Searches(Settings settings) {
    this.settings = settings;
  }

  long left(double share) {
    long used = settings.repeatable() ? counted : System.nanoTime() - start;
    return (long) (share * (double) Math.max(0, settings.nanoseconds() - used));
  }

  boolean isOver() {
    return left(1) == 0 || settings.isCancelled() || outOfMemory;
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
    }
  }

  /** Searches with a share of the time that is left. */
  Run run(
      SelectionQuestion question, double share, boolean @Nullable [] initial, Consumer<Run> setUp) {
    counted += question.workToBuild();
    question.problem();
    Run run = new Run(question, settings, left(share));
    setUp.accept(run);
    run.search(initial);
    counted += run.spent();
    outOfMemory |= run.ranOutOfMemory();
    return run;
  }

  /** A search that the user watches. */
  Result solve(SelectionQuestion question, double share, boolean @Nullable [] initial) {
    return run(question, share, initial, run -> run.onProgress = settings.onProgress()).result();
  }

  /** The last word on a result's question, with the time and the figures of the whole series. */
  Result conclude(Result result, boolean @Nullable [] set, @Nullable BigDecimal bound) {
    Map<String, Object> statistics = new LinkedHashMap<>(result.statistics);
    if (outOfMemory) statistics.put(Run.OUT_OF_MEMORY, 1);
    return new Result(
        result.question, set, bound, Duration.ofNanos(System.nanoTime() - start), statistics);
  }
}
