package dev.mmvc.internal.run;

import dev.mmvc.Progress;
import dev.mmvc.Solution;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.ShareBound;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Workers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call of the solver. The search has a thread of its own, while the caller's thread watches the
 * clock and the signals to stop, and calls the listeners.
 */
public final class Run {
  private static final long WATCH_MILLISECONDS = 10;

  private final long start = System.nanoTime();
  private final Settings settings;
  private final Question question;
  private final Incumbent incumbent;
  private final Strategy strategy;
  private final long targetWeight;
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;
  private volatile long checkedFigures = Long.MIN_VALUE;
  private long reportedWeight = Problem.NONE;
  private long reportedBound = Long.MIN_VALUE;
  private long deliveredWeight = Problem.NONE;
  private long nextDelivery;

  public Run(StoredGraph graph, boolean minimum, Settings settings) {
    if (settings.refusesWeights() && !graph.weights().areEven()) {
      throw new UnsuitableGraphException(
          Names.of(settings.algorithm())
              + " is for unweighted graphs, and this one has weights; use auto, fpt-exact or"
              + " fpt-approx");
    }
    this.settings = settings;
    question = new Question(graph, minimum, settings.inCover(), settings.outOfCover());
    incumbent = new Incumbent(question.problem());
    BigDecimal target = settings.target();
    targetWeight = target == null ? Long.MIN_VALUE : question.weightThatReaches(target);
    if (target != null) incumbent.capAt(question.boundThatExcludes(target));
    Resources resources =
        Resources.of(settings.threads(), settings.seed(), settings.nanoseconds(), this::mustStop);
    strategy =
        settings.hasGuarantee()
            ? new Approximation(incumbent, settings, resources)
            : new Portfolio(incumbent, settings.algorithm(), resources);
  }

  public Solution execute() {
    List<String> initial = settings.initialCover();
    if (initial != null) {
      incumbent.offer(question.solutionOf(initial));
    } else {
      incumbent.offerIfValid(Greedy.solve(question.problem()));
    }
    incumbent.raise(ShareBound.of(question.problem()));
    // Stopping, lifting and checking the answer take about twice as long as those first steps did.
    long deadline = settings.nanoseconds() - Math.min(2 * elapsed(), settings.nanoseconds() / 10);
    halted = isTimeToStop(deadline);
    Thread search = Workers.start("mmvc-search", this::search);
    try {
      while (search.isAlive()) {
        if (isTimeToStop(deadline)) break;
        report(false);
        search.join(WATCH_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      halted = true;
      Workers.join(search);
    }
    if (failure instanceof OutOfMemoryError && incumbent.set() != null) {
      // The engines' memory is free again, and what they had found and proved still holds.
      strategy.publish();
    } else {
      Workers.rethrow(failure);
    }
    report(true);
    Solution answer = answer();
    Consumer<Solution> listener = settings.onSolution();
    if (listener != null && incumbent.weight() < deliveredWeight) listener.accept(answer);
    return answer;
  }

  private boolean isTimeToStop(long deadline) {
    return elapsed() >= deadline
        || settings.cancelled().getAsBoolean()
        || Thread.currentThread().isInterrupted();
  }

  private void search() {
    try {
      strategy.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** The engines ask this themselves, so that a single thread always stops at the same point. */
  private boolean mustStop() {
    if (halted) return true;
    long weight = strategy.weight();
    if (weight <= targetWeight) return true;
    BigDecimal ratio = settings.ratio();
    if (ratio == null || settings.hasGuarantee()) return false;
    long bound = strategy.bound();
    if (bound == Problem.NONE || weight - bound == checkedFigures) return false;
    if (question.provesRatio(weight, bound, ratio)) halted = true;
    checkedFigures = weight - bound;
    return halted;
  }

  private void report(boolean last) {
    long bound = strategy.bound();
    long weight = strategy.weight();
    if (weight == Problem.NONE) return;
    Consumer<Progress> onProgress = settings.onProgress();
    if (onProgress != null && (weight != reportedWeight || bound != reportedBound)) {
      onProgress.accept(
          new Progress(
              Duration.ofNanos(elapsed()),
              question.coverWeight(weight),
              question.coverBound(bound)));
    }
    reportedWeight = weight;
    reportedBound = bound;
    Consumer<Solution> onSolution = settings.onSolution();
    if (last || onSolution == null || weight >= deliveredWeight || elapsed() < nextDelivery) return;
    long before = elapsed();
    strategy.publish();
    deliveredWeight = incumbent.weight();
    onSolution.accept(answer());
    // Delivering takes at most a tenth of the time, however large the graph or slow the listener.
    nextDelivery = elapsed() + 9 * (elapsed() - before) + TimeUnit.MILLISECONDS.toNanos(100);
  }

  private Answer answer() {
    long bound = incumbent.bound();
    Map<String, Object> statistics = new LinkedHashMap<>(strategy.statistics());
    if (failure instanceof OutOfMemoryError) statistics.put("outOfMemory", 1);
    BigDecimal ratio = settings.ratio();
    if (ratio == null && statistics.get("guarantee") instanceof BigDecimal guarantee) {
      ratio = guarantee;
    }
    return new Answer(
        question, incumbent.set(), bound, ratio, Duration.ofNanos(elapsed()), statistics);
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
