package dev.mmvc.internal.util;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Packs an approximate key and an index in one long, so that indices sort without boxing. */
public final class SortKeys {
  private SortKeys() {}

  public static long pack(double key, int index) {
    int bits = Float.floatToRawIntBits((float) key);
    return (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | index;
  }

  public static int index(long packed) {
    return (int) packed;
  }

  /** The indices below {@code count}, by rising key. */
  public static int[] order(int count, IntToDoubleFunction key) {
    long[] packed = new long[count];
    for (int i = 0; i < count; i++) packed[i] = pack(key.applyAsDouble(i), i);
    Arrays.sort(packed);
    int[] order = new int[count];
    for (int i = 0; i < count; i++) order[i] = index(packed[i]);
    return order;
  }
}
