package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.SafeBound;

/**
 * Minimises cost·x over 0 ≤ x ≤ 1 and rows "plus entries less minus entries ≥ rhs", by coordinate
 * descent on the augmented Lagrangian. It starts from any x and multipliers, and needs memory
 * linear in the entries. An entry that is listed twice has the coefficient 2.
 *
 * <p>Nothing rests on convergence: for any multipliers y ≥ 0, rhs·y plus the negative reduced costs
 * is a bound, and {@link #margin} covers the rounding of that sum.
 */
final class LinearProgram {
  private static final int PASSES = 8;

  // A row's penalty is STIFFNESS × (typical weight + GROWTH × multiplier) / entries in use.
  private static final double STIFFNESS = 0.4;
  private static final double GROWTH = 0.6;

  /** A slack row does not resist a step unless it turns tight, so it counts only this much. */
  private static final double SLACK_CURVATURE = 0.3;

  /** A column at a limit rests while its reduced cost is above this share of its size. */
  private static final double RESTING = 0.03;

  final double[] x;
  final double[] y;

  /** Of the latest multipliers, as are {@link #value} and {@link #margin}. */
  final double[] reducedCost;

  double value = Double.NEGATIVE_INFINITY;
  double margin;

  /** Column j has its plus rows from {@code start[2j]} on, and its minus rows from the next. */
  private final int[] start;

  private final int[] row;
  private final double[] cost;
  private final int[] rhs;
  private final double scale;

  /**
   * For each row its pressure and then its penalty, which a step needs together. The pressure is
   * the next multiplier before it is clipped at 0: y plus the penalty times the violation.
   */
  private final double[] rows;

  private final double[] step;
  private final Descent descent;

  LinearProgram(
      int[] start, int[] row, double[] cost, int[] rhs, double[] x, double[] y, double scale) {
    this.start = start;
    this.row = row;
    this.cost = cost;
    this.rhs = rhs;
    this.x = x;
    this.y = y;
    this.scale = scale;
    rows = new double[2 * y.length];
    step = new double[x.length];
    reducedCost = new double[x.length];
    descent = new Descent(start, row, x.length);
  }

  private static int pressure(int r) {
    return 2 * r;
  }

  private static int penalty(int r) {
    return 2 * r + 1;
  }

  /** Sets the penalties by the multipliers, so that rows among heavy hubs move at their scale. */
  void prepare(Budget budget) {
    for (int j = 0; j < x.length && !budget.mustStop(); j++) {
      if (x[j] > 0) budget.spend(countEntries(j));
    }
    for (int r = 0; r < y.length; r++) {
      rows[penalty(r)] = STIFFNESS * (scale + GROWTH * y[r]) / Math.max(2, rows[penalty(r)]);
      rows[pressure(r)] = y[r] + rows[penalty(r)] * (rhs[r] - rows[pressure(r)]);
    }
    for (int j = 0; j < x.length && !budget.mustStop(); j++) {
      step[j] = 1 / curvature(j);
      budget.spend(10 + 2L * (start[2 * j + 2] - start[2 * j]));
    }
    evaluate(budget);
  }

  /** For now, the penalties count each row's entries in use, and the pressures sum their x. */
  private int countEntries(int j) {
    for (int at = start[2 * j]; at < start[2 * j + 2]; at++) {
      rows[penalty(row[at])]++;
      rows[pressure(row[at])] += at < start[2 * j + 1] ? x[j] : -x[j];
    }
    return 2 * (start[2 * j + 2] - start[2 * j]);
  }

  private double curvature(int j) {
    double sum = 1e-9 * scale;
    int previous = -1;
    // k equal entries count 1 + 3 + 5 + … = k².
    int count = 0;
    for (int at = start[2 * j]; at < start[2 * j + 2]; at++) {
      int r = row[at];
      count = r == previous ? count + 2 : 1;
      previous = r;
      sum += count * rows[penalty(r)] * (rows[pressure(r)] > 0 ? 1 : SLACK_CURVATURE);
    }
    return sum;
  }

  /** Makes a few passes, and then brings the bound up to date. */
  void iterate(Budget budget) {
    descent.begin(x, step, cost, budget);
    for (int pass = 0; pass < PASSES && !budget.mustStop(); pass++) {
      descent.pass(rows, budget);
      moveMultipliers();
      budget.spend(y.length);
    }
    descent.end(x);
    evaluate(budget);
  }

  private void moveMultipliers() {
    for (int r = 0; r < y.length; r++) {
      double next = 0.5 * (rows[pressure(r)] + Math.abs(rows[pressure(r)]));
      rows[pressure(r)] += next - y[r];
      y[r] = next;
    }
  }

  /** Computes the bound from the multipliers alone, and rests the columns that press on a limit. */
  private void evaluate(Budget budget) {
    value = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double magnitude = 0;
    for (int r = 0; r < y.length; r++) {
      sum += rhs[r] * y[r];
      magnitude += Math.abs(rhs[r]) * y[r];
    }
    descent.clear();
    for (int j = 0; j < x.length; j++) {
      if (budget.spend(15 + start[2 * j + 2] - start[2 * j]) && budget.mustStop()) return;
      double earned = multipliers(start[2 * j], start[2 * j + 1]);
      double charged = multipliers(start[2 * j + 1], start[2 * j + 2]);
      double reduced = cost[j] - earned + charged;
      reducedCost[j] = reduced;
      if (reduced < 0) sum += reduced;
      magnitude += Math.abs(cost[j]) + earned + charged;
      double rest = RESTING * (scale + earned + charged);
      if ((x[j] > 0 || reduced < rest) && (x[j] < 1 || reduced > -rest)) descent.add(j);
    }
    value = sum;
    // A term is rounded once for each entry of its column, and then once for each term of the sum.
    margin = SafeBound.margin(magnitude, (long) longestColumn() + y.length + x.length);
  }

  private double multipliers(int from, int to) {
    double sum = 0;
    for (int at = from; at < to; at++) sum += y[row[at]];
    return sum;
  }

  private int longestColumn() {
    int longest = 0;
    for (int j = 0; j < x.length; j++) longest = Math.max(longest, start[2 * j + 2] - start[2 * j]);
    return longest;
  }

  /** By how much the row is oversatisfied. */
  double slack(int r) {
    return (y[r] - rows[pressure(r)]) / rows[penalty(r)];
  }
}
