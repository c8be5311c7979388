package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.SplittableRandom;

/**
 * The move that local searches share: insert a vertex, evict its neighbours, and dominate the
 * orphans again greedily. For a vertex that is in the set only for the sake of others, the move
 * drops it instead.
 */
final class Moves {
  /** The most free dominators of an orphan that are compared. */
  private static final int MOST_COMPARED = 12;

  final WorkingSet current;

  /** The vertices that the last move flipped. */
  final IntList flips = new IntList();

  private final Problem problem;
  private final int[] start;
  private final int[] target;
  private final SplittableRandom random;
  private final boolean[] wanting;
  private final int[] orphans;
  private int orphanCount;
  private final double scale;
  private long work;

  Moves(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    start = problem.graph.start;
    target = problem.graph.target;
    current = new WorkingSet(problem);
    wanting = new boolean[problem.size()];
    for (int v = 0; v < wanting.length; v++) wanting[v] = problem.endsDominated(v);
    orphans = new int[problem.size() + 1];
    scale = problem.typicalWeight();
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Lists in {@link #flips} what a move on the vertex would evict, and sums those degrees; -1 if it
   * has no move.
   */
  int plan(int v) {
    work += 10;
    if (!problem.isCandidate(v) || (current.set[v] && wanting[v])) return -1;
    flips.clear();
    if (current.set[v]) flips.add(v);
    int evictedDegrees = 0;
    int arc = start[v];
    for (int left = current.dominators[v]; left > 0; arc++) {
      int u = target[arc];
      if (!current.set[u]) continue;
      flips.add(u);
      evictedDegrees += start[u + 1] - start[u];
      left--;
    }
    work += arc - start[v];
    return evictedDegrees;
  }

  /** Whether the planned move evicts the vertex. */
  boolean evicts(int v) {
    for (int i = 0; i < flips.size(); i++) {
      if (flips.get(i) == v) return true;
    }
    return false;
  }

  /**
   * Makes the planned move, unless that leaves a vertex undominated or the set heavier than the
   * limit.
   */
  boolean attempt(int v, long limit) {
    int banned = begin(v);
    if (repair(banned, limit) && current.weight() <= limit) return true;
    toggle();
    return false;
  }

  /** Undoes the last move, or does it again. */
  void toggle() {
    for (int i = 0; i < flips.size(); i++) current.flip(flips.get(i));
  }

  /** Returns the vertex if it is dropped, as it must not come straight back; else -1. */
  private int begin(int v) {
    boolean dropping = current.set[v];
    int evictions = flips.size();
    if (!dropping) flip(v);
    orphanCount = 0;
    for (int i = 0; i < evictions; i++) {
      orphanCount = current.evict(flips.get(i), orphans, orphanCount);
      work += 10 + 3L * problem.graph.degree(flips.get(i));
    }
    return dropping ? v : -1;
  }

  private boolean repair(int banned, long limit) {
    long refund = 0;
    int count = 0;
    for (int i = 0; i < orphanCount; i++) {
      int orphan = orphans[i];
      if (!wanting[orphan] || current.set[orphan]) continue;
      orphans[count++] = orphan;
      refund += Math.max(0, -problem.weight[orphan]);
    }
    for (; count > 0; count--) {
      int at = count == 1 ? 0 : random.nextInt(count);
      int orphan = orphans[at];
      orphans[at] = orphans[count - 1];
      if (current.isUndominated(orphan)) {
        int dominator = bestFreeDominator(orphan, banned, limit - current.weight() + refund);
        if (dominator < 0) return false;
        flip(dominator);
      }
      refund -= Math.max(0, -problem.weight[orphan]);
    }
    return true;
  }

  private int bestFreeDominator(int orphan, int banned, long affordable) {
    if (affordable < 0 && problem.weight[orphan] >= 0) return -1;
    int chosen = problem.isCandidate(orphan) && problem.weight[orphan] <= affordable ? orphan : -1;
    double chosenMerit = Double.NEGATIVE_INFINITY;
    int compared = 0;
    for (int arc = start[orphan]; arc < start[orphan + 1] && compared < MOST_COMPARED; arc++) {
      int v = target[arc];
      if (current.dominators[v] != 0
          || v == banned
          || !problem.isCandidate(v)
          || problem.weight[v] > affordable) {
        continue;
      }
      if (compared++ == 0 && chosen >= 0) chosenMerit = merit(chosen);
      double merit = merit(v);
      if (merit > chosenMerit) {
        chosen = v;
        chosenMerit = merit;
      }
    }
    work += problem.graph.degree(orphan) + 10L;
    return chosen;
  }

  /**
   * Half the weight that the vertex keeps out of the set, less its own, with a little noise for
   * ties.
   */
  private double merit(int v) {
    double spared = 0;
    for (int arc = start[v]; arc < start[v + 1]; arc++) {
      int u = target[arc];
      if (current.dominators[u] == 0 && wanting[u]) {
        spared += problem.isCandidate(u) ? (double) problem.weight[u] : scale;
      }
    }
    work += 10 + 2L * problem.graph.degree(v);
    return 0.5 * spared - (double) problem.weight[v] + 0.2 * scale * random.nextDouble();
  }

  private void flip(int v) {
    current.flip(v);
    flips.add(v);
    work += 10 + 3L * problem.graph.degree(v);
  }
}
