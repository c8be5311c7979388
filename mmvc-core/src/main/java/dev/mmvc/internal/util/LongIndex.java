package dev.mmvc.internal.util;

import java.util.Arrays;

/** Numbers distinct long keys 0, 1, 2, … in the order in which they are first seen. */
public final class LongIndex {
  private long[] keys = new long[16];
  private int[] slots = new int[32];
  private int mask = 31;
  private int size;

  public static long mix(long key) {
    long mixed = (key ^ (key >>> 31)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  public int size() {
    return size;
  }

  /** Empties the index, in time proportional to the number of keys expected next. */
  public void clear(int expected) {
    size = 0;
    resize(Integer.highestOneBit(Math.max(4, expected)) * 4);
  }

  /** The key's number, or -1. */
  public int find(long key) {
    return slots[slot(key)] - 1;
  }

  public int add(long key) {
    int slot = slot(key);
    if (slots[slot] != 0) return slots[slot] - 1;
    if (size == keys.length) keys = Arrays.copyOf(keys, 2 * size);
    keys[size++] = key;
    slots[slot] = size;
    if (2 * size > mask) {
      resize(2 * (mask + 1));
      for (int i = 0; i < size; i++) slots[slot(keys[i])] = i + 1;
    }
    return size - 1;
  }

  private int slot(long key) {
    int slot = (int) mix(key) & mask;
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) slot = (slot + 1) & mask;
    return slot;
  }

  private void resize(int capacity) {
    if (slots.length < capacity) {
      slots = new int[capacity];
    } else {
      Arrays.fill(slots, 0, capacity, 0);
    }
    mask = capacity - 1;
  }
}
