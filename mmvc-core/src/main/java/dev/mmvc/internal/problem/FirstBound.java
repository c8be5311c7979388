package dev.mmvc.internal.problem;

/** The bound that any limit has time for. */
public final class FirstBound {
  private FirstBound() {}

  public static long of(Problem problem) {
    return ShareBound.of(problem);
  }
}
