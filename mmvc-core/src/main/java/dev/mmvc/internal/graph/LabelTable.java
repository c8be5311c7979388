package dev.mmvc.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers labels in the order in which they are first seen, and stores them as UTF-8 in one array.
 * Labels that are small plain numbers, the usual case, are found without hashing.
 */
public final class LabelTable implements Labels {
  private static final int PAGE_BITS = 12;
  private static final int DIRECT_LIMIT = 1 << 24;
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  private final int[] @Nullable [] pages = new int[DIRECT_LIMIT >> PAGE_BITS][];
  private final IntList ends = new IntList();
  private byte[] text = new byte[64];

  /** The hash in the upper half and the vertex plus one in the lower; 0 when empty. */
  private long[] slots = new long[16];

  private int hashed;

  /** The value of up to nine digits without a leading zero, or else -1. */
  static int plainNumber(byte[] bytes, int from, int to) {
    if (to == from || to - from > 9 || (bytes[from] == '0' && to - from > 1)) return -1;
    int value = 0;
    for (int i = from; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) return -1;
      value = 10 * value + digit;
    }
    return value;
  }

  /** The label's value if {@link #findNumber} can find it, or else -1. */
  public static int directNumber(byte[] bytes, int from, int to) {
    int number = plainNumber(bytes, from, to);
    return number < DIRECT_LIMIT ? number : -1;
  }

  public int findNumber(int number) {
    int[] page = pages[number >> PAGE_BITS];
    return page == null ? -1 : page[number & ((1 << PAGE_BITS) - 1)] - 1;
  }

  public int size() {
    return ends.size();
  }

  public int add(String label) {
    byte[] bytes = label.getBytes(UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** The vertex of this label, which is new if the label is. */
  public int add(byte[] bytes, int from, int to) {
    int number = directNumber(bytes, from, to);
    if (number >= 0) {
      int[] page = pages[number >> PAGE_BITS];
      if (page == null) {
        page = new int[1 << PAGE_BITS];
        pages[number >> PAGE_BITS] = page;
      }
      int at = number & (page.length - 1);
      if (page[at] == 0) page[at] = append(bytes, from, to);
      return page[at] - 1;
    }
    int hash = hash(bytes, from, to);
    int slot = slot(hash, bytes, from, to);
    if (slots[slot] != 0) return (int) slots[slot] - 1;
    slots[slot] = (long) hash << 32 | append(bytes, from, to);
    if (2 * ++hashed > slots.length) rehash();
    return size() - 1;
  }

  @Override
  public int find(String label) {
    byte[] bytes = label.getBytes(UTF_8);
    int number = directNumber(bytes, 0, bytes.length);
    if (number >= 0) return findNumber(number);
    return (int) slots[slot(hash(bytes, 0, bytes.length), bytes, 0, bytes.length)] - 1;
  }

  @Override
  public String get(int vertex) {
    return new String(text, begin(vertex), ends.get(vertex) - begin(vertex), UTF_8);
  }

  private int begin(int vertex) {
    return vertex == 0 ? 0 : ends.get(vertex - 1);
  }

  private int append(byte[] bytes, int from, int to) {
    int used = begin(size());
    long needed = (long) used + to - from;
    if (needed > MOST_BYTES) throw new OutOfMemoryError("the labels take more than 2 GB");
    if (needed > text.length) text = Arrays.copyOf(text, (int) Math.min(MOST_BYTES, 2 * needed));
    System.arraycopy(bytes, from, text, used, to - from);
    ends.add((int) needed);
    return size();
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) hash = hash * 1_000_003 + bytes[i];
    return (int) LongIndex.mix(hash);
  }

  private int slot(int hash, byte[] bytes, int from, int to) {
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int vertex = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> 32) == hash
          && Arrays.equals(text, begin(vertex), ends.get(vertex), bytes, from, to)) {
        break;
      }
    }
    return slot;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry == 0) continue;
      int slot = (int) (entry >> 32) & (slots.length - 1);
      while (slots[slot] != 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = entry;
    }
  }
}
