package dev.mmvc.internal.run;

import dev.mmvc.Algorithm;
import dev.mmvc.Certificate;
import dev.mmvc.Progress;
import dev.mmvc.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solver's options, as {@link dev.mmvc.Solver.Builder} describes them. */
public record Settings(
    Algorithm algorithm,
    long nanoseconds,
    boolean repeatable,
    int threads,
    long seed,
    @Nullable BigDecimal ratio,
    @Nullable BigDecimal target,
    List<String> inCover,
    List<String> outOfCover,
    @Nullable List<String> initialCover,
    @Nullable Consumer<Progress> onProgress,
    @Nullable Consumer<Solution> onSolution,
    @Nullable Consumer<Certificate> onCertificate,
    BooleanSupplier cancelled,
    PaperSettings paper) {
  /** Whether the algorithm guarantees a ratio in advance, and so runs outside the portfolio. */
  public boolean hasGuarantee() {
    return algorithm == Algorithm.FPT_APPROX || paper.asPublished() || refusesWeights();
  }

  boolean refusesWeights() {
    return algorithm == Algorithm.FPT_OPT
        || algorithm == Algorithm.POLY_APPROX
        || algorithm == Algorithm.EXP_APPROX;
  }

  /** Whether no algorithm, ratio or target is asked for. */
  public boolean isPlainSearch() {
    return algorithm == Algorithm.AUTO && ratio == null && target == null;
  }

  /** What is left of the limit, for work that began at the given {@link System#nanoTime}. */
  long leftSince(long start) {
    // One thread plans its work by the limit, and repeats only if that does not vary.
    return repeatable || threads == 1
        ? nanoseconds
        : Math.max(0, nanoseconds - (System.nanoTime() - start));
  }

  /** Only the thread that called the solver may ask. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }
}
