package dev.mmvc.internal.link;

import dev.mmvc.internal.util.Bits;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Counts the bits that one fingerprint shares with each of many. It keeps the many transposed, and
 * adds the rows of the one's bits in binary, a plane for each digit. The work follows the number of
 * set bits, which in a molecule's fingerprint is small.
 */
final class BitCounter {
  /** The planes that take four rows at a time without a carry. */
  private static final int LOW_PLANES = 2;

  private final long[][] holders;
  private final long[] none;
  private final long[][] planes;
  private final long[] carry;
  private final long[][] four = new long[4][];

  BitCounter(int length, int size, IntFunction<long[]> fingerprints) {
    none = new long[Bits.words(size)];
    holders = new long[length][none.length];
    for (int i = 0; i < size; i++) {
      long[] bits = fingerprints.apply(i);
      for (int bit = Bits.next(bits, 0); bit >= 0; bit = Bits.next(bits, bit + 1)) {
        Bits.set(holders[bit], i);
      }
    }
    planes = new long[Integer.SIZE][none.length];
    carry = new long[none.length];
  }

  /**
   * Marks those that have so many of these bits, at most all. The next call overwrites the marks.
   */
  long[] withAtLeast(int wanted, long[] bits) {
    // The count starts so that reaching the wanted number sets its top digit, and it cannot wrap.
    int top = Math.max(LOW_PLANES, Integer.SIZE - Integer.numberOfLeadingZeros(Bits.count(bits)));
    int start = (1 << top) - wanted;
    for (int digit = 0; digit <= top; digit++) Arrays.fill(planes[digit], -(start >> digit & 1L));
    for (int bit = Bits.next(bits, 0); bit >= 0; ) {
      for (int i = 0; i < four.length; i++) {
        four[i] = bit < 0 ? none : holders[bit];
        if (bit >= 0) bit = Bits.next(bits, bit + 1);
      }
      addFour(planes[0], planes[1], carry, four[0], four[1], four[2], four[3]);
      for (int digit = LOW_PLANES; digit <= top; digit++) ripple(planes[digit], carry);
    }
    return planes[top];
  }

  private static void addFour(
      long[] ones, long[] twos, long[] fours, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < ones.length; i++) {
      long first = a[i] ^ b[i];
      long firstCarry = (a[i] & b[i]) | (first & ones[i]);
      long middle = first ^ ones[i];
      long second = c[i] ^ d[i];
      long secondCarry = (c[i] & d[i]) | (second & middle);
      ones[i] = second ^ middle;
      long both = firstCarry ^ secondCarry;
      fours[i] = (firstCarry & secondCarry) | (both & twos[i]);
      twos[i] ^= both;
    }
  }

  private static void ripple(long[] plane, long[] carries) {
    for (int i = 0; i < plane.length; i++) {
      long before = plane[i];
      plane[i] = before ^ carries[i];
      carries[i] &= before;
    }
  }
}
