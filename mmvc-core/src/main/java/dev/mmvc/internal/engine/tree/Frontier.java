package dev.mmvc.internal.engine.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The open subtrees of a search. */
final class Frontier {
  /** A subtree, by the decisions that lead to it: {@code v} taken, {@code ~v} excluded. */
  record Subtree(int[] path) {}

  private final Deque<Subtree> open = new ArrayDeque<>(List.of(new Subtree(new int[0])));
  private int busy;
  private volatile boolean hungry;

  /**
   * Claims a subtree. If all are claimed, asks for a share and waits a moment; null if none came.
   */
  synchronized @Nullable Subtree claim() {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(5);
    try {
      while (open.isEmpty() && busy > 0 && deadline - System.nanoTime() > 0) {
        hungry = true;
        wait(1);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (open.isEmpty()) return null;
    busy++;
    return open.removeLast();
  }

  /** Ends a claim, and hands back what is left of its subtree, deepest last. */
  synchronized void release(List<Subtree> rest) {
    open.addAll(rest);
    busy--;
    if (!rest.isEmpty()) hungry = false;
    notifyAll();
  }

  boolean isHungry() {
    return hungry;
  }

  synchronized boolean isExhausted() {
    return open.isEmpty() && busy == 0;
  }
}
