package dev.mmvc.internal.problem;

/**
 * How far a run has come, and where it ends, in nanoseconds. On one thread that is reckoned from
 * counted work and not read from the clock, so that the run repeats exactly. Thread-safe.
 */
public final class Horizon {
  private static final double NANOSECONDS_PER_WORK = 1.6;

  /**
   * Counted work plans for a machine this much slower, as ending early loses less than being cut
   * off.
   */
  private static final double CAUTION = 2;

  private final long start = System.nanoTime();
  private final boolean counted;
  private final double limit;
  private volatile double reckoned;

  Horizon(int threads, long nanoseconds) {
    counted = threads == 1;
    limit =
        nanoseconds > Long.MAX_VALUE / 2
            ? Double.POSITIVE_INFINITY
            : (double) nanoseconds / (counted ? CAUTION : 1);
  }

  /** About how long one thread takes for so much work. */
  public static double timeOf(long work) {
    return NANOSECONDS_PER_WORK * (double) work;
  }

  public double now() {
    return counted ? reckoned : (double) (System.nanoTime() - start);
  }

  /**
   * The time that is left; infinite without a limit. A run that outlasts its reckoning goes on in
   * steps.
   */
  public double left() {
    double now = now();
    double end = Math.max(limit, 1e6);
    while (end <= now) end *= 1.4;
    return end - now;
  }

  /** Returns the time that a slice of work took, which began at the given {@link #now}. */
  public synchronized double charge(long work, double began) {
    if (counted) reckoned += timeOf(work);
    return now() - began;
  }

  /** On one thread, how much of the limit the counted work has used. */
  public long counted() {
    return (long) (CAUTION * reckoned);
  }
}
