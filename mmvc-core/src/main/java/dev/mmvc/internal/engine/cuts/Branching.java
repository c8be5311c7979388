package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import java.util.function.IntToDoubleFunction;

/**
 * The vertex to branch on: a fractional one that displaces much of x, and whose rows have large
 * multipliers. Probing the best few on the relaxation measured worse than this score alone.
 *
 * @param gain a guess at how much the weaker child raises the bound
 */
record Branching(int vertex, double gain) {
  /** The node must have a candidate. Each score is multiplied by the trust in its vertex. */
  static Branching of(Support support, Node node, IntToDoubleFunction trust, Budget budget) {
    double[] stake = stakes(support, node);
    budget.spend(2L * support.target.length + 40L * node.cuts.length + 10L * stake.length);
    int best = -1;
    double bestScore = -1;
    for (int v = 0; v < stake.length; v++) {
      if (!node.fixings.isCandidate(v)) continue;
      double x = node.x[v];
      double promise = x * (1 - x) * Math.sqrt(stake[v] * support.around[v]);
      double score = promise * trust.applyAsDouble(v) + 1e-6 * x;
      if (best < 0 || score > bestScore) {
        best = v;
        bestScore = score;
      }
    }
    return new Branching(best, 0.3 * node.x[best] * (1 - node.x[best]) * stake[best]);
  }

  /** For each vertex in use, the sum of the multipliers of its rows. */
  private static double[] stakes(Support support, Node node) {
    double[] stake = new double[node.x.length];
    for (int v = 0; v < stake.length; v++) {
      if (!node.fixings.isNeedy(v)) continue;
      for (int at = support.start[v]; at < support.start[v + 1]; at++) {
        stake[support.target[at]] += node.reward[v];
      }
    }
    for (int c = 0; c < node.cuts.length; c++) {
      for (int v : node.cuts[c].plus()) stake[v] += node.cutMultiplier[c];
      for (int v : node.cuts[c].minus()) stake[v] += node.cutMultiplier[c];
    }
    return stake;
  }
}
