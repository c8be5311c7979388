package dev.mmvc.internal.util;

/** The ints below a limit, smallest key first, with keys that can change. */
public final class IndexedHeap {
  private final int[] items;
  private final long[] keys;
  private final int[] position;
  private int size;

  public IndexedHeap(int limit) {
    items = new int[limit + 1];
    keys = new long[limit + 1];
    position = new int[limit];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int item) {
    return position[item] != 0;
  }

  public long key(int item) {
    return keys[position[item]];
  }

  public long leastKey() {
    return keys[1];
  }

  /** Inserts the item, or changes its key. */
  public void put(int item, long key) {
    settle(position[item] == 0 ? ++size : position[item], item, key);
  }

  public int poll() {
    int first = items[1];
    remove(first);
    return first;
  }

  public void remove(int item) {
    int at = position[item];
    if (at == 0) return;
    position[item] = 0;
    if (at != size--) settle(at, items[size + 1], keys[size + 1]);
  }

  private void settle(int start, int item, long key) {
    int at = start;
    for (; at > 1 && keys[at >> 1] > key; at >>= 1) place(at, items[at >> 1], keys[at >> 1]);
    for (int child = 2 * at; child <= size; child = 2 * at) {
      if (child < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      place(at, items[child], keys[child]);
      at = child;
    }
    place(at, item, key);
  }

  private void place(int at, int item, long key) {
    items[at] = item;
    keys[at] = key;
    position[item] = at;
  }
}
