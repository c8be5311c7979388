package dev.mmvc.internal.problem;

/** Turns a bound computed in floating point into a whole number that is certainly valid. */
public final class SafeBound {
  private SafeBound() {}

  /**
   * Four times the worst error of a sum that takes {@code operations} roundings, of terms whose
   * absolute values add up to {@code magnitude}.
   */
  public static double margin(double magnitude, long operations) {
    return magnitude * (double) (operations + 8) * 0x1p-51;
  }

  public static long roundUp(double value, double margin) {
    double safe = Math.ceil(value - margin);
    return Double.isFinite(safe) ? (long) Math.min(safe, 0x1p62) : Long.MIN_VALUE;
  }
}
