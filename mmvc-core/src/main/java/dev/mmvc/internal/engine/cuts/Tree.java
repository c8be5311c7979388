package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search of one problem, so the least bound of its open subtrees is a bound at any
 * moment. Short of memory it goes depth first. Any number of threads can step it at once.
 */
final class Tree {
  private static final Comparator<Subtree> NEWEST_FIRST =
      (a, b) -> Long.compare(b.sequence, a.sequence);
  private static final Comparator<Subtree> WEAKEST_FIRST =
      (a, b) -> {
        if (a.bound != b.bound) return Long.compare(a.bound, b.bound);
        int order = Double.compare(a.estimate, b.estimate);
        return order != 0 ? order : NEWEST_FIRST.compare(a, b);
      };

  final Incumbent incumbent;

  private final NodeSolver solver;
  private final OpenMemory memory;
  private final TreeSet<Subtree> open = new TreeSet<>(WEAKEST_FIRST);
  private final TreeSet<Subtree> byAge = new TreeSet<>(NEWEST_FIRST);

  /** The nodes in work, with the bounds that they had when they were claimed. */
  private final IdentityHashMap<Node, Long> claimed = new IdentityHashMap<>(4);

  private long added;

  private boolean discarded;

  /**
   * The changes to the queue that are unfinished. One that ran out of memory may have lost a node.
   */
  private int torn;

  private volatile double estimate = Double.NEGATIVE_INFINITY;

  Tree(NodeSolver solver, Node root, OpenMemory memory) {
    this.incumbent = solver.incumbent;
    this.solver = solver;
    this.memory = memory;
    add(root);
  }

  /** Does a round of work on some node; false if none is free. */
  boolean step(Budget budget) {
    List<Split> busy = new ArrayList<>();
    for (Subtree next = claim(busy); next != null; next = claim(busy)) {
      if (next instanceof Node node) {
        replace(node, solver.advance(node, memory, budget));
        return true;
      }
      Split split = (Split) next;
      boolean worked = split.step(budget);
      if (update(split) || worked) return true;
      busy.add(split);
    }
    return false;
  }

  /** A split stays in the queue, as it has room for more threads. */
  private synchronized @Nullable Subtree claim(List<Split> busy) {
    if (incumbent.isClosed()) return null;
    for (Subtree subtree : memory.isShort() ? byAge : open) {
      if (busy.contains(subtree)) continue;
      if (subtree instanceof Node node) {
        claimed.put(node, node.bound);
        remove(node);
      }
      return subtree;
    }
    return null;
  }

  private synchronized void replace(Node node, List<Subtree> successors) {
    torn++;
    claimed.remove(node);
    for (Subtree successor : successors) {
      if (successor instanceof Split split) split.refresh();
      add(successor);
    }
    torn--;
    if (discarded) {
      discard();
    } else {
      report();
    }
  }

  /** Returns whether the split is closed. */
  private synchronized boolean update(Split split) {
    if (!open.remove(split)) return true;
    torn++;
    split.refresh();
    open.add(split);
    torn--;
    report();
    return split.bound >= incumbent.cutoff();
  }

  private void add(Subtree subtree) {
    subtree.sequence = added++;
    open.add(subtree);
    byAge.add(subtree);
    memory.claim(subtree.bytes());
  }

  private void remove(Subtree subtree) {
    open.remove(subtree);
    byAge.remove(subtree);
    memory.claim(-subtree.bytes());
    if (subtree instanceof Split split) split.discard();
  }

  private void report() {
    if (torn > 0) return;
    while (!open.isEmpty() && open.last().bound >= incumbent.cutoff()) remove(open.last());
    long bound = open.isEmpty() ? Problem.NONE : open.first().bound;
    for (long inWork : claimed.values()) bound = Math.min(bound, inWork);
    if (!open.isEmpty()) estimate = open.first().estimate;
    incumbent.raiseBelowCutoff(bound);
  }

  /** The bound before rounding; not proved. */
  double estimate() {
    return incumbent.isClosed() ? (double) incumbent.bound() : estimate;
  }

  /** Gives up the open nodes. The bound stays where it is. */
  synchronized void discard() {
    discarded = true;
    while (!open.isEmpty()) remove(open.last());
  }
}
