package dev.mmvc.internal.run;

import dev.mmvc.Progress;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.ShareBound;
import dev.mmvc.internal.question.Question;
import dev.mmvc.internal.util.Workers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One search on a question. It has a thread of its own, while the caller's thread watches the clock
 * and the signals to stop, and calls the listeners.
 */
public final class Run {
  public static final String OUT_OF_MEMORY = "outOfMemory";
  private static final long WATCH_MILLISECONDS = 10;

  /** Says whether a weight and a bound of the problem are all that is wanted. Any thread asks. */
  public interface Goal {
    boolean isMet(long weight, long bound);
  }

  public final Incumbent incumbent;

  // What a caller may set before the search.
  public Goal goal = (weight, bound) -> false;
  public @Nullable Consumer<Progress> onProgress;
  @Nullable Consumer<Result> onResult;

  private final long start = System.nanoTime();
  private final Settings settings;
  private final long nanoseconds;
  private final Question question;
  private final Resources resources;
  private final Strategy strategy;
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;
  private long reportedWeight = Problem.NONE;
  private long reportedBound = Long.MIN_VALUE;
  private long deliveredWeight = Problem.NONE;
  private long nextDelivery;

  public Run(Question question, Settings settings, long nanoseconds) {
    this.settings = settings;
    this.nanoseconds = nanoseconds;
    this.question = question;
    incumbent = new Incumbent(question.problem());
    resources =
        settings.repeatable()
            ? Resources.repeatable(settings.seed(), nanoseconds, this::mustStop)
            : Resources.of(settings.threads(), settings.seed(), nanoseconds, this::mustStop);
    strategy =
        settings.hasGuarantee()
            ? new Approximation(incumbent, question.graph(), settings, resources)
            : new Portfolio(incumbent, settings.algorithm(), resources);
  }

  /** Searches, from a valid set of the question if one is given. */
  public void search(boolean @Nullable [] initial) {
    if (initial != null) {
      incumbent.offer(question.solutionOf(initial));
    } else if (!settings.paper().asPublished()) {
      incumbent.offerIfValid(question.start());
    }
    incumbent.raise(ShareBound.of(question.problem()));
    // Stopping, lifting and checking the answer take about twice as long as those first steps did.
    long deadline =
        settings.repeatable()
            ? Long.MAX_VALUE
            : nanoseconds - Math.min(2 * elapsed(), nanoseconds / 10);
    halted = isTimeToStop(deadline);
    Thread search = Workers.start("mmvc-search", this::runStrategy);
    try {
      while (search.isAlive() && !isTimeToStop(deadline)) {
        report(false);
        search.join(WATCH_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      halted = true;
      Workers.join(search);
    }
    if (settings.paper().asPublished() && incumbent.set() == null) {
      incumbent.offerIfValid(question.start());
    }
    if (failure instanceof OutOfMemoryError && incumbent.set() != null) {
      // The engines' memory is free again, and what they had found and proved still holds.
      strategy.publish();
    } else {
      Workers.rethrow(failure);
    }
    report(true);
    if (strategy instanceof Approximation paper) paper.deliverTrace();
  }

  /** Whether the listener has yet to see the best set. */
  boolean hasNews() {
    return incumbent.weight() < deliveredWeight;
  }

  /** How much of a limit the search has used, in work if it must repeat. */
  public long spent() {
    return settings.repeatable() ? resources.horizon().counted() : elapsed();
  }

  private boolean isTimeToStop(long deadline) {
    return elapsed() >= deadline || settings.isCancelled();
  }

  private void runStrategy() {
    try {
      strategy.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** The engines ask this themselves, so that a single thread always stops at the same point. */
  private boolean mustStop() {
    if (!halted
        && (goal.isMet(strategy.weight(), strategy.bound())
            || (settings.repeatable() && spent() >= nanoseconds))) {
      halted = true;
    }
    return halted;
  }

  private void report(boolean last) {
    long bound = strategy.bound();
    long weight = strategy.weight();
    if (weight == Problem.NONE) return;
    if (onProgress != null && (weight != reportedWeight || bound != reportedBound)) {
      BigDecimal total = question.graph().totalWeight();
      onProgress.accept(
          new Progress(
              Duration.ofNanos(elapsed()),
              Weights.plain(total.subtract(question.weightOf(weight))),
              Weights.plain(total.subtract(question.boundOf(bound)))));
    }
    reportedWeight = weight;
    reportedBound = bound;
    // Publishing crosses sets, so when it happens would change the result of a run that must
    // repeat.
    if (last
        || onResult == null
        || settings.repeatable()
        || weight >= deliveredWeight
        || elapsed() < nextDelivery) {
      return;
    }
    long before = elapsed();
    strategy.publish();
    deliveredWeight = incumbent.weight();
    onResult.accept(result());
    // Delivering takes at most a tenth of the time, however large the graph or slow the listener.
    nextDelivery = elapsed() + 9 * (elapsed() - before) + TimeUnit.MILLISECONDS.toNanos(100);
  }

  public Result result() {
    long bound = incumbent.bound();
    return Result.of(question, incumbent.set(), bound, Duration.ofNanos(elapsed()), statistics());
  }

  Map<String, Object> statistics() {
    Map<String, Object> statistics = new LinkedHashMap<>(strategy.statistics());
    if (ranOutOfMemory()) statistics.put(OUT_OF_MEMORY, 1);
    return statistics;
  }

  public boolean ranOutOfMemory() {
    return failure instanceof OutOfMemoryError;
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
