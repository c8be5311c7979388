package dev.mmvc.internal.util;

/** Bit masks of any length, as bare long arrays. */
public final class Bits {
  private Bits() {}

  public static int words(int bits) {
    return (bits + 63) >>> 6;
  }

  public static boolean get(long[] mask, int bit) {
    return (mask[bit >>> 6] & 1L << bit) != 0;
  }

  public static void set(long[] mask, int bit) {
    mask[bit >>> 6] |= 1L << bit;
  }

  public static void clear(long[] mask, int bit) {
    mask[bit >>> 6] &= ~(1L << bit);
  }

  /** The first set bit at or after {@code from}, or -1. */
  public static int next(long[] mask, int from) {
    int word = from >>> 6;
    if (word >= mask.length) return -1;
    long rest = mask[word] & -1L << from;
    while (rest == 0) {
      if (++word == mask.length) return -1;
      rest = mask[word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(rest);
  }

  public static int count(long[] mask) {
    return countCommon(mask, mask);
  }

  public static int countCommon(long[] a, long[] b) {
    int count = 0;
    for (int i = 0; i < a.length; i++) count += Long.bitCount(a[i] & b[i]);
    return count;
  }

  /** Sets {@code target} to the intersection, and returns whether that has any bit. */
  public static boolean and(long[] target, long[] a, long[] b) {
    long any = 0;
    for (int i = 0; i < target.length; i++) {
      target[i] = a[i] & b[i];
      any |= target[i];
    }
    return any != 0;
  }

  public static void removeAll(long[] target, long[] removed) {
    for (int i = 0; i < target.length; i++) target[i] &= ~removed[i];
  }

  public static void copy(long[] source, long[] target) {
    System.arraycopy(source, 0, target, 0, source.length);
  }
}
