package dev.mmvc.internal.problem;

import java.util.function.BooleanSupplier;

/**
 * What a search may use.
 *
 * @param reductionWork the work after which reductions hand over what they have
 * @param tableMemory the bytes that tables may take
 * @param stop says when to end; it must be cheap and thread-safe
 */
public record Resources(
    int threads,
    long seed,
    long reductionWork,
    long tableMemory,
    Horizon horizon,
    BooleanSupplier stop,
    Counts counts) {
  private static final long NANOSECONDS_PER_REDUCTION_WORK = 8;
  private static final long REPEATABLE_MEMORY = 128L << 20;

  /** Most of the heap is left for the graph and the other engines. */
  public static Resources of(int threads, long seed, long nanoseconds, BooleanSupplier stop) {
    long memory = Runtime.getRuntime().maxMemory() / (2L + Math.min(threads, 4));
    return new Resources(
        threads,
        seed,
        reductionWork(nanoseconds),
        memory,
        new Horizon(threads, nanoseconds),
        stop,
        new Counts());
  }

  /** The same on any machine. */
  public static Resources repeatable(long seed, long nanoseconds, BooleanSupplier stop) {
    return new Resources(
        1,
        seed,
        nanoseconds / NANOSECONDS_PER_REDUCTION_WORK,
        REPEATABLE_MEMORY,
        new Horizon(1, nanoseconds),
        stop,
        new Counts());
  }

  /** About a quarter of the time, as counted work so that runs repeat. */
  private static long reductionWork(long nanoseconds) {
    return Math.max(500_000_000, nanoseconds / NANOSECONDS_PER_REDUCTION_WORK);
  }
}
