package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import java.util.SplittableRandom;

/**
 * The coordinate steps of a {@link LinearProgram}. The columns that move are copied out in the
 * order of their steps, so that a pass reads them straight through.
 */
final class Descent {
  private static final double[] SIGN = {1, -1};

  /** Each column has its x, its step and its cost in {@link #figures}. */
  private static final int FIGURES = 3;

  private final int[] start;
  private final int[] row;
  private final SplittableRandom random;
  private final int[] moving;
  private int count;
  private double[] figures = {};

  /** For each column its length, and then for each entry twice its row, plus 1 if it is a minus. */
  private int[] entries = {};

  Descent(int[] start, int[] row, int columns) {
    this.start = start;
    this.row = row;
    moving = new int[columns];
    random = new SplittableRandom(row.length);
  }

  void clear() {
    count = 0;
  }

  void add(int column) {
    moving[count++] = column;
  }

  void begin(double[] x, double[] step, double[] cost, Budget budget) {
    int length = count;
    for (int i = 0; i < count; i++) length += start[2 * moving[i] + 2] - start[2 * moving[i]];
    if (entries.length < length) entries = new int[length + length / 16];
    if (figures.length < FIGURES * count) figures = new double[FIGURES * moving.length];
    shuffle();
    for (int i = 0, at = 0; i < count; i++) {
      at = copy(moving[i], at);
      figures[FIGURES * i] = x[moving[i]];
      figures[FIGURES * i + 1] = step[moving[i]];
      figures[FIGURES * i + 2] = cost[moving[i]];
    }
    budget.spend(20L * count + length);
  }

  /** In a fixed order the steps can swing for ever. Shuffling only nearby spares the cache. */
  private void shuffle() {
    for (int i = 1; i < count; i++) {
      int other = i - random.nextInt((i & 4095) + 1);
      int column = moving[i];
      moving[i] = moving[other];
      moving[other] = column;
    }
  }

  private int copy(int column, int from) {
    int middle = start[2 * column + 1];
    int end = start[2 * column + 2];
    int next = from;
    entries[next++] = end - start[2 * column];
    for (int at = start[2 * column]; at < end; at++) {
      entries[next++] = 2 * row[at] + (at < middle ? 0 : 1);
    }
    return next;
  }

  /** Steps once on each column. The rows have their pressures and penalties in turn. */
  void pass(double[] rows, Budget budget) {
    for (int i = 0, at = 0; i < count && !budget.mustStop(); i += 256) {
      int next = steps(i, Math.min(count, i + 256), at, rows);
      budget.spend(12L * Math.min(256, count - i) + 3L * (next - at) / 2);
      at = next;
    }
  }

  private int steps(int from, int to, int offset, double[] rows) {
    int[] own = entries;
    int end = offset;
    for (int i = FIGURES * from; i < FIGURES * to; i += FIGURES) {
      int first = end + 1;
      end = first + own[end];
      double pull = 0;
      for (int at = first; at < end; at++) {
        // u + |u| is twice the clipped u, without a branch.
        double pressure = rows[own[at] & ~1];
        pull += SIGN[own[at] & 1] * (pressure + Math.abs(pressure));
      }
      double moved = figures[i] + figures[i + 1] * (0.5 * pull - figures[i + 2]);
      moved = moved < 0 ? 0 : moved > 1 ? 1 : moved;
      double change = moved - figures[i];
      if (change == 0) continue;
      figures[i] = moved;
      for (int at = first; at < end; at++) {
        rows[own[at] & ~1] -= rows[own[at] | 1] * SIGN[own[at] & 1] * change;
      }
    }
    return end;
  }

  void end(double[] x) {
    for (int i = 0; i < count; i++) x[moving[i]] = figures[FIGURES * i];
  }
}
