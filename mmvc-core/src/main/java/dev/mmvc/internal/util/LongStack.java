package dev.mmvc.internal.util;

import java.util.Arrays;

/** Saves and restores longs and whole masks, last in, first out. */
public final class LongStack {
  private long[] items = new long[64];
  private int size;

  public void push(long value) {
    reserve(1);
    items[size++] = value;
  }

  public void push(long[] values) {
    reserve(values.length);
    System.arraycopy(values, 0, items, size, values.length);
    size += values.length;
  }

  public long pop() {
    return items[--size];
  }

  public void popInto(long[] values) {
    size -= values.length;
    System.arraycopy(items, size, values, 0, values.length);
  }

  private void reserve(int more) {
    if (size + more > items.length) items = Arrays.copyOf(items, 2 * (size + more));
  }
}
