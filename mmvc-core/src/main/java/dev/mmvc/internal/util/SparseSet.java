package dev.mmvc.internal.util;

/** A set of the ints below a limit that can also be read by position. */
public final class SparseSet {
  private final int[] items;
  private final int[] position;
  private int size;

  public SparseSet(int limit) {
    items = new int[limit];
    position = new int[limit];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public boolean contains(int value) {
    return position[value] < size && items[position[value]] == value;
  }

  /** The value must not be in the set. */
  public void add(int value) {
    position[value] = size;
    items[size++] = value;
  }

  /** The value must be in the set. */
  public void remove(int value) {
    int moved = items[--size];
    items[position[value]] = moved;
    position[moved] = position[value];
  }
}
