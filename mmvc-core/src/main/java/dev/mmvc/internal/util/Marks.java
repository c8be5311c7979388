package dev.mmvc.internal.util;

import java.util.Arrays;

/** A set of the ints below a limit that is emptied in constant time. */
public final class Marks {
  private final int[] stamps;
  private int current = 1;

  public Marks(int limit) {
    stamps = new int[limit];
  }

  public void clear() {
    if (++current == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      current = 1;
    }
  }

  /** Returns whether the value is new. */
  public boolean add(int value) {
    if (stamps[value] == current) return false;
    stamps[value] = current;
    return true;
  }

  public void remove(int value) {
    stamps[value] = 0;
  }

  public boolean contains(int value) {
    return stamps[value] == current;
  }
}
