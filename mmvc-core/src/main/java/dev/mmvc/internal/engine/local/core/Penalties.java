package dev.mmvc.internal.engine.local.core;

import dev.mmvc.internal.util.IntQueue;
import dev.mmvc.internal.util.SparseSet;
import java.util.Arrays;

/**
 * Any set of a core's columns, and what it violates. Each row and each edge is a constraint with a
 * penalty. Rows are numbered first, and an edge goes by its arc from the lower end after them.
 */
final class Penalties {
  private static final int FIRST_EDGE_PENALTY = 5;

  final boolean[] set;

  /** By how much flipping each column would lower the penalty of all that is violated. */
  final long[] score;

  final SparseSet violated;

  /** The columns whose flip would lighten the set, and whose score has changed. */
  final IntQueue rescored;

  long weight;
  long work;

  private final Core core;
  private final int[] rowStart;
  private final int[] row;
  private final int[] columnStart;
  private final int[] column;
  private final int[] arcStart;
  private final int[] arcTarget;
  private final int[] reverse;
  private final int rows;

  /** For each row: its penalty, its dominators in the set, and their exclusive or. */
  private final int[] state;

  private final int[] arcPenalty;
  private final boolean[] lightens;

  /** Starts from the empty set. */
  Penalties(Core core) {
    this.core = core;
    rowStart = core.rowsOf.start();
    row = core.rowsOf.item();
    columnStart = core.columnsOf.start();
    column = core.columnsOf.item();
    arcStart = core.conflicts.start;
    arcTarget = core.conflicts.target;
    rows = core.columnsOf.count();
    int size = core.weight.length;
    set = new boolean[size];
    score = new long[size];
    lightens = new boolean[size];
    rescored = new IntQueue(size);
    violated = new SparseSet(rows + core.conflicts.arcs());
    state = new int[3 * rows];
    arcPenalty = new int[core.conflicts.arcs()];
    Arrays.fill(arcPenalty, FIRST_EDGE_PENALTY);
    reverse = core.conflicts.reverseArcs();
    for (int c = 0; c < size; c++) {
      score[c] = core.rowsOf.size(c);
      lightens[c] = core.weight[c] < 0;
      if (lightens[c]) rescored.add(c);
    }
    for (int r = 0; r < rows; r++) {
      state[3 * r] = 1;
      violated.add(r);
    }
  }

  /** Whether flipping the column makes the set lighter. */
  boolean lightens(int c) {
    return lightens[c];
  }

  boolean isRow(int constraint) {
    return constraint < rows;
  }

  int lowerEnd(int edge) {
    return arcTarget[reverse[edge - rows]];
  }

  int upperEnd(int edge) {
    return arcTarget[edge - rows];
  }

  void flip(int c) {
    long before = score[c];
    set[c] = !set[c];
    weight += set[c] ? core.weight[c] : -core.weight[c];
    if (set[c]) {
      enter(c);
    } else {
      leave(c);
    }
    int sign = set[c] ? 1 : -1;
    for (int arc = arcStart[c], end = arcStart[c + 1]; arc < end; arc++) {
      int other = arcTarget[arc];
      if (!set[other]) {
        shift(other, -sign * arcPenalty[arc]);
        continue;
      }
      shift(other, sign * arcPenalty[arc]);
      int edge = rows + Math.min(arc, reverse[arc]);
      if (sign > 0) {
        violated.add(edge);
      } else {
        violated.remove(edge);
      }
    }
    score[c] = -before;
    lightens[c] = set[c] ? core.weight[c] > 0 : core.weight[c] < 0;
    work += 30 + 4L * (rowStart[c + 1] - rowStart[c]) + 2L * (arcStart[c + 1] - arcStart[c]);
  }

  private void enter(int c) {
    for (int at = rowStart[c], end = rowStart[c + 1]; at < end; at++) {
      int r = 3 * row[at];
      int count = state[r + 1]++;
      if (count == 1) shift(state[r + 2], state[r]);
      state[r + 2] ^= c;
      if (count != 0) continue;
      violated.remove(row[at]);
      spread(row[at], -state[r]);
    }
  }

  private void leave(int c) {
    for (int at = rowStart[c], end = rowStart[c + 1]; at < end; at++) {
      int r = 3 * row[at];
      int count = --state[r + 1];
      state[r + 2] ^= c;
      if (count == 1) shift(state[r + 2], -state[r]);
      if (count != 0) continue;
      violated.add(row[at]);
      spread(row[at], state[r]);
    }
  }

  private void spread(int r, int amount) {
    for (int at = columnStart[r], end = columnStart[r + 1]; at < end; at++) {
      shift(column[at], amount);
    }
    work += 8 + columnStart[r + 1] - columnStart[r];
  }

  private void shift(int c, int amount) {
    score[c] += amount;
    if (lightens[c]) rescored.add(c);
  }

  /** Makes each violated constraint count for more. */
  void raise() {
    for (int i = 0; i < violated.size(); i++) {
      int constraint = violated.get(i);
      if (isRow(constraint)) {
        state[3 * constraint]++;
        spread(constraint, 1);
      } else {
        arcPenalty[constraint - rows]++;
        arcPenalty[reverse[constraint - rows]]++;
        shift(lowerEnd(constraint), 1);
        shift(upperEnd(constraint), 1);
        work += 10;
      }
    }
  }
}
