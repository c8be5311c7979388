package dev.mmvc.internal.engine.local.core;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Deals out the passes over a core in equal ranges of its columns. Thread-safe. */
final class Stripes {
  /** One of {@code count} ranges, in the pass of the given number, from 0. */
  record Stripe(int pass, int index, int count) {
    int from(int columns) {
      return (int) ((long) columns * index / count);
    }

    int to(int columns) {
      return (int) ((long) columns * (index + 1) / count);
    }
  }

  /**
   * Any thread goes on with these, or a stripe would lie untouched while its own has other work.
   */
  final Queue<Pass> paused = new ConcurrentLinkedQueue<>();

  private final int count;
  private final AtomicInteger dealt = new AtomicInteger();

  Stripes(int count) {
    this.count = count;
  }

  Stripe next() {
    int turn = dealt.getAndIncrement();
    return new Stripe(turn / count, turn % count, count);
  }
}
