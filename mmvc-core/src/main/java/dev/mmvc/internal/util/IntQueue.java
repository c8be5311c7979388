package dev.mmvc.internal.util;

/** A first-in first-out queue of the ints below a limit, each at most once at a time. */
public final class IntQueue {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  public IntQueue(int limit) {
    ring = new int[limit];
    queued = new boolean[limit];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(int value) {
    if (queued[value]) return;
    queued[value] = true;
    int tail = head + size++;
    ring[tail >= ring.length ? tail - ring.length : tail] = value;
  }

  public int poll() {
    int value = ring[head];
    if (++head == ring.length) head = 0;
    size--;
    queued[value] = false;
    return value;
  }
}
