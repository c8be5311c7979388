package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.SafeBound;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The linear program of one node: its candidates, its needy vertices and the cuts that still bite.
 */
final class Relaxation {
  private static final double KEPT_SLACK = 0.02;
  private static final long LOWEST = -(1L << 62);

  private final LinearProgram program;

  private final Problem problem;
  private final Node node;
  private final Fixings fixings;
  private final long chosenWeight;
  private final IntList columns = new IntList();
  private final IntList needy = new IntList();
  private final IntList cuts = new IntList();
  private final IntList rhs = new IntList();

  /** Each candidate's column, and each needy vertex's row; -1 for the others. */
  private final int[] columnOf;

  private final int[] rowOf;

  /** If the budget must stop, the relaxation is incomplete and of no use. */
  Relaxation(Problem problem, Node node, double scale, Budget budget) {
    this.problem = problem;
    this.node = node;
    fixings = node.fixings;
    chosenWeight = fixings.chosenWeight();
    columnOf = new int[problem.size()];
    rowOf = new int[problem.size()];
    for (int v = 0; v < problem.size(); v++) {
      columnOf[v] = fixings.isCandidate(v) ? columns.size() : -1;
      if (fixings.isCandidate(v)) columns.add(v);
      rowOf[v] = fixings.isNeedy(v) ? needy.size() : -1;
      if (!fixings.isNeedy(v)) continue;
      needy.add(v);
      rhs.add(1);
    }
    for (int c = 0; c < node.cuts.length; c++) select(c);
    budget.spend(150L * node.cuts.length + 30L * problem.size());
    program = build(scale, budget);
    program.prepare(budget);
  }

  /** Leaves out a cut that the fixed vertices have settled. */
  private void select(int c) {
    Cut cut = node.cuts[c];
    int needed = cut.rhs();
    int freeMinus = 0;
    for (int v : cut.minus()) {
      if (fixings.isChosen(v)) needed++;
      if (columnOf[v] >= 0) freeMinus++;
    }
    for (int v : cut.plus()) {
      if (fixings.isChosen(v)) needed--;
    }
    if (needed <= -freeMinus) return;
    cuts.add(c);
    rhs.add(needed);
  }

  private LinearProgram build(double scale, Budget budget) {
    int[] start = new int[2 * columns.size() + 2];
    // The first pass counts each column's entries, and the second writes them.
    enter(start, null, 2, budget);
    for (int i = 2; i < start.length; i++) start[i] += start[i - 1];
    int[] row = new int[start[start.length - 1]];
    enter(start, row, 1, budget);
    double[] cost = new double[columns.size()];
    double[] x = new double[cost.length];
    for (int j = 0; j < cost.length; j++) {
      cost[j] = (double) problem.weight[columns.get(j)];
      x[j] = node.x[columns.get(j)];
    }
    double[] y = new double[rhs.size()];
    for (int r = 0; r < needy.size(); r++) y[r] = node.reward[needy.get(r)];
    for (int i = 0; i < cuts.size(); i++) y[needy.size() + i] = node.cutMultiplier[cuts.get(i)];
    return new LinearProgram(start, row, cost, rhs.toArray(), x, y, scale);
  }

  private void enter(int[] next, int @Nullable [] row, int offset, Budget budget) {
    for (int j = 0; j < columns.size() && !budget.mustStop(); j++) {
      next[2 * j + offset] = enterDominated(columns.get(j), row, next[2 * j + offset]);
      budget.spend(10 + 2L * problem.graph.degree(columns.get(j)));
    }
    for (int i = 0; i < cuts.size() && !budget.mustStop(); i++) {
      Cut cut = node.cuts[cuts.get(i)];
      enter(cut.plus(), needy.size() + i, next, row, offset);
      enter(cut.minus(), needy.size() + i, next, row, offset + 1);
    }
  }

  private int enterDominated(int v, int @Nullable [] row, int from) {
    int[] start = problem.graph.start;
    int at = from;
    for (int arc = start[v] - 1; arc < start[v + 1]; arc++) {
      int r = rowOf[arc < start[v] ? v : problem.graph.target[arc]];
      if (r < 0) continue;
      if (row != null) row[at] = r;
      at++;
    }
    return at;
  }

  private void enter(int[] vertices, int r, int[] next, int @Nullable [] row, int offset) {
    for (int v : vertices) {
      if (columnOf[v] < 0) continue;
      int at = next[2 * columnOf[v] + offset]++;
      if (row != null) row[at] = r;
    }
  }

  void iterate(Budget budget) {
    program.iterate(budget);
  }

  /** What the latest multipliers prove of the node. */
  long bound() {
    return safe(program.value, program.margin);
  }

  private long safe(double value, double margin) {
    return chosenWeight + Math.max(LOWEST, SafeBound.roundUp(value, margin));
  }

  double value() {
    return (double) chosenWeight + program.value;
  }

  /** Fixes each vertex whose other value would lift the bound to the cutoff. */
  void fixByReducedCost(long cutoff) {
    for (int j = 0; j < columns.size(); j++) {
      double reducedCost = program.reducedCost[j];
      if (safe(program.value + Math.abs(reducedCost), 2 * program.margin) < cutoff) continue;
      if (reducedCost > 0) {
        fixings.bar(columns.get(j));
      } else {
        fixings.take(columns.get(j));
      }
    }
  }

  /** For each vertex; 0 for one that is no candidate. */
  float[] reducedCosts() {
    float[] reducedCost = new float[columnOf.length];
    for (int j = 0; j < columns.size(); j++) {
      reducedCost[columns.get(j)] = (float) program.reducedCost[j];
    }
    return reducedCost;
  }

  /**
   * Hands the point back to the node, without the cuts that have gone slack.
   *
   * @return how far each x has moved
   */
  float[] store() {
    float[] drift = new float[node.x.length];
    for (int j = 0; j < columns.size(); j++) {
      int v = columns.get(j);
      drift[v] = Math.abs(node.x[v] - (float) program.x[j]);
      node.x[v] = (float) program.x[j];
    }
    for (int r = 0; r < needy.size(); r++) node.reward[needy.get(r)] = (float) program.y[r];
    Cut[] kept = new Cut[cuts.size()];
    float[] multipliers = new float[kept.length];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      int r = needy.size() + i;
      if (program.y[r] == 0 && program.slack(r) > KEPT_SLACK) continue;
      kept[count] = node.cuts[cuts.get(i)];
      multipliers[count++] = (float) program.y[r];
    }
    node.cuts = Arrays.copyOf(kept, count);
    node.cutMultiplier = Arrays.copyOf(multipliers, count);
    return drift;
  }
}
