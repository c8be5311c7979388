package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Adds up rows until nearly all coefficients are even and the right side is odd. Half of that sum
 * is whole on a solution, so its right side rounds up. This finds odd cycles of any mix of rows.
 */
final class ZeroHalfSeparator implements Separator {
  private static final int MOST_ROWS = 9;
  private static final int MOST_TRIED = 20;
  // The loss is the rows' slack plus the x of the odd vertices. The cut is violated if it is below
  // 1.
  private static final double MOST_LOSS = 0.9;
  private static final double HOPELESS_LOSS = 1.8;

  private final boolean keepsParts;

  ZeroHalfSeparator(boolean keepsParts) {
    this.keepsParts = keepsParts;
  }

  @Override
  public void separate(Support support, Consumer<Cut> found, Budget budget) {
    TightRows rows = new TightRows(support, budget);
    Sum sum = new Sum(support, rows);
    for (int i = 0, offset = support.anyOf(rows.count()); i < rows.count(); i++) {
      int r = (i + offset) % rows.count();
      if (!sum.used[r] && support.isWorthALook(rows.drift(r), 0.05) && sum.growFrom(r)) {
        found.accept(sum.halved(keepsParts));
      }
      if (budget.spend(20 + sum.work)) return;
      sum.work = 0;
    }
  }

  private static final class Sum {
    final boolean[] used;
    long work;

    private final Support support;
    private final TightRows rows;

    /** What rounding the vertex's coefficient up would lose; negated while that is odd. */
    private final float[] price;

    private final int[] coefficient;
    private final IntList touched = new IntList();
    private final IntList added = new IntList();
    private final Marks isAdded;
    private double loss;
    private boolean odd;
    private int bestRow;
    private double leastLoss;

    Sum(Support support, TightRows rows) {
      this.support = support;
      this.rows = rows;
      used = new boolean[rows.count()];
      isAdded = new Marks(rows.count());
      price = new float[support.x.length];
      coefficient = new int[price.length];
      for (int v : support.vertices) price[v] = Math.min(support.x[v], 1 - support.x[v]);
    }

    /** Keeps cancelling the dearest odd vertex, and returns whether that led to a violated cut. */
    boolean growFrom(int first) {
      while (!touched.isEmpty()) price[touched.last()] = Math.abs(price[touched.pop()]);
      added.clear();
      isAdded.clear();
      loss = 0;
      odd = false;
      for (int r = first; r >= 0; r = nextRow()) {
        add(r);
        if (odd && loss < MOST_LOSS && added.size() > 1) return true;
        if (added.size() == MOST_ROWS || loss > HOPELESS_LOSS) break;
      }
      return false;
    }

    private void add(int r) {
      loss += change(r);
      odd ^= rows.odd[r];
      added.add(r);
      isAdded.add(r);
      for (int at = rows.rowStart.get(r); at < rows.rowStart.get(r + 1); at++) {
        int v = rows.members.get(at);
        price[v] = -price[v];
        if (price[v] < 0) touched.add(v);
      }
    }

    private double change(int r) {
      double change = rows.slack[r];
      for (int at = rows.rowStart.get(r); at < rows.rowStart.get(r + 1); at++) {
        change += price[rows.members.get(at)];
      }
      work += 30;
      return change;
    }

    private int nextRow() {
      int dearest = -1;
      int second = -1;
      for (int i = 0; i < touched.size(); i++) {
        int v = touched.get(i);
        if (price[v] >= 0 || v == dearest) continue;
        if (dearest < 0 || price[v] < price[dearest]) {
          second = dearest;
          dearest = v;
        } else if (second < 0 || price[v] < price[second]) {
          second = v;
        }
      }
      bestRow = -1;
      leastLoss = Double.POSITIVE_INFINITY;
      if (dearest >= 0) tryRowsOf(dearest);
      if (second >= 0) tryRowsOf(second);
      return bestRow;
    }

    private void tryRowsOf(int v) {
      int end = Math.min(rows.vertexStart[v + 1], rows.vertexStart[v] + MOST_TRIED);
      for (int at = rows.vertexStart[v]; at < end; at++) {
        int r = rows.rows[at];
        if (isAdded.contains(r)) continue;
        double after = loss + change(r);
        // An even sum without loss is a dead end: only an odd one is worth closing.
        if (odd == rows.odd[r] && after < 1) after = 1;
        if (after < leastLoss) {
          leastLoss = after;
          bestRow = r;
        }
      }
    }

    /** The cut, in exact arithmetic from the whole rows. It holds below the current node. */
    Cut halved(boolean keepsParts) {
      List<Cut> parts = keepsParts ? new ArrayList<>() : List.of();
      IntList mentioned = new IntList();
      int rhs = 0;
      for (int i = 0; i < added.size(); i++) {
        used[added.get(i)] = true;
        Cut row = rows.row(added.get(i));
        if (keepsParts) parts.add(row);
        rhs += row.rhs() - enter(row.plus(), 1, mentioned) - enter(row.minus(), -1, mentioned);
      }
      IntList plus = new IntList();
      IntList minus = new IntList();
      for (int i = 0; i < mentioned.size(); i++) {
        int v = mentioned.get(i);
        int even = coefficient[v];
        coefficient[v] = 0;
        if ((even & 1) != 0) {
          // Adds the row −x ≥ −1, or x ≥ 0.
          even += support.x[v] > 0.5 ? -1 : 1;
          if (support.x[v] > 0.5) rhs--;
        }
        for (int left = Math.abs(even) / 2; left > 0; left--) (even > 0 ? plus : minus).add(v);
      }
      work += 100 + 10L * mentioned.size();
      return new Cut(plus.toArray(), minus.toArray(), -Math.floorDiv(-rhs, 2), Cut.COMBINED, parts);
    }

    /** Returns what the chosen vertices contribute. */
    private int enter(int[] vertices, int sign, IntList mentioned) {
      int fixed = 0;
      for (int v : vertices) {
        if (support.fixings.isChosen(v)) fixed += sign;
        if (!support.fixings.isCandidate(v)) continue;
        if (coefficient[v] == 0) mentioned.add(v);
        coefficient[v] += sign;
      }
      return fixed;
    }
  }
}
