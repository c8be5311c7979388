package dev.mmvc.internal.engine.local.core;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IndexedHeap;
import dev.mmvc.internal.util.IntQueue;
import dev.mmvc.internal.util.SortKeys;
import java.util.SplittableRandom;

/**
 * Constraint weighting, with independence as soft as domination. The set is kept lighter than the
 * best. A step mends one violated constraint, makes up for the weight where that hurts least, and
 * raises the penalties of what is still violated, which drives the search off plateaus.
 *
 * <p>A candidate of negative weight lightens the set by joining. The cost of a step depends on the
 * degrees, and only by a logarithm on the size of the set.
 */
final class Weighting {
  private static final int LONGEST_TENURE = 3;

  /** Rows are mended first, as making up for the weight mends most edges anyway. */
  private static final int DRAWS_FOR_A_ROW = 4;

  private final Core core;
  private final Penalties current;
  private final SplittableRandom random;

  /** The flips that lighten the set, by the penalty that they cost for their weight. */
  private final IndexedHeap savings;

  private final long[] flippedAt;
  private final float[] perWeight;
  private final boolean[] best;
  private final IntQueue changedSinceBest;
  private long bestWeight;
  private long step = LONGEST_TENURE;

  /** The penalty that a unit of weight has lately been worth. */
  private double rate;

  /** Starts from a solution of the problem that lies in the core. */
  Weighting(Core core, boolean[] solution, SplittableRandom random) {
    this.core = core;
    this.random = random;
    current = new Penalties(core);
    int size = core.vertices.length;
    savings = new IndexedHeap(size);
    flippedAt = new long[size];
    perWeight = new float[size];
    best = new boolean[size];
    changedSinceBest = new IntQueue(size);
    for (int c = 0; c < size; c++) {
      perWeight[c] = 1f / Math.max(0.1f, (float) Math.abs(core.weight[c]));
      if (solution[core.vertices[c]]) flip(c);
    }
    keepAsBest();
  }

  /** Writes the best solution into the one that the search started from. */
  void store(boolean[] solution) {
    for (int c = 0; c < best.length; c++) solution[core.vertices[c]] = best[c];
  }

  void run(Budget budget) {
    do {
      current.work = 40;
      step++;
      int violations = current.violated.size();
      int mended = violations == 0 ? -1 : mend(pick(violations));
      lighten();
      if (mended >= 0 && current.lightens(mended)) current.rescored.add(mended);
      current.raise();
    } while (!budget.spend(current.work));
  }

  private int pick(int violations) {
    int constraint = 0;
    for (int draw = 0; draw < DRAWS_FOR_A_ROW; draw++) {
      constraint = current.violated.get(random.nextInt(violations));
      if (current.isRow(constraint)) break;
    }
    return constraint;
  }

  private int mend(int constraint) {
    long recent = step - 1 - random.nextInt(LONGEST_TENURE);
    int chosen;
    if (current.isRow(constraint)) {
      int[] start = core.columnsOf.start();
      int[] column = core.columnsOf.item();
      chosen = column[start[constraint]];
      for (int at = start[constraint] + 1; at < start[constraint + 1]; at++) {
        chosen = better(chosen, column[at], recent);
      }
      current.work += 4L * core.columnsOf.size(constraint);
    } else {
      chosen = better(current.lowerEnd(constraint), current.upperEnd(constraint), recent);
    }
    flip(chosen);
    return chosen;
  }

  /** Prefers a column that has not just moved, then the higher merit, then the longer rest. */
  private int better(int a, int b, long recent) {
    if (flippedAt[a] >= recent || flippedAt[b] >= recent) {
      return flippedAt[a] <= flippedAt[b] ? a : b;
    }
    double lead = merit(a) - merit(b);
    return lead > 0 || (lead == 0 && flippedAt[a] <= flippedAt[b]) ? a : b;
  }

  private double merit(int c) {

    return (double) current.score[c]
        - rate * (double) (current.set[c] ? -core.weight[c] : core.weight[c]);
  }

  /** The column that was just flipped is not among the savings, so that it is not flipped back. */
  private void lighten() {
    while (true) {
      if (current.violated.size() == 0 && current.weight <= bestWeight) keepAsBest();
      if (current.weight < bestWeight) return;
      while (!current.rescored.isEmpty()) {
        int c = current.rescored.poll();
        if (!current.lightens(c) || flippedAt[c] == step) continue;
        savings.put(c, SortKeys.pack(loss(c), (int) flippedAt[c] & Integer.MAX_VALUE));
        current.work += 20;
      }
      if (savings.isEmpty()) return;
      int c = savings.poll();
      rate += 0.01 * (Math.max(0, loss(c)) - rate);
      flip(c);
    }
  }

  private double loss(int c) {
    return (double) -current.score[c] * perWeight[c];
  }

  private void flip(int c) {
    savings.remove(c);
    current.flip(c);
    flippedAt[c] = step;
    changedSinceBest.add(c);
  }

  private void keepAsBest() {
    bestWeight = current.weight;
    while (!changedSinceBest.isEmpty()) {
      int c = changedSinceBest.poll();
      best[c] = current.set[c];
      if (current.lightens(c)) current.rescored.add(c);
    }
  }
}
