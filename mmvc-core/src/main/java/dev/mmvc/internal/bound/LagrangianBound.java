package dev.mmvc.internal.bound;

import dev.mmvc.internal.problem.CliqueCover;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.SafeBound;
import dev.mmvc.internal.util.Budget;
import java.util.Arrays;

/**
 * The Lagrangian relaxation of the domination and clique constraints, in linear memory. Any
 * non-negative multipliers give a bound; they are improved by preconditioned primal-dual steps
 * (Chambolle and Pock), each a pass over the graph.
 */
public final class LagrangianBound implements Engine {
  /** Past this size cliques cost more time and memory than they are worth. */
  private static final long MOST_VOLUME_WITH_CLIQUES = 8_000_000;

  /** Finding cliques takes as long as many steps, so a large problem has those steps first. */
  private static final long MOST_VOLUME_WITH_CLIQUES_AT_ONCE = 1_000_000;

  private static final int PATIENCE = 200;

  private final Incumbent incumbent;
  private final Problem problem;
  private final int[] start;
  private final int[] target;
  private final double scale;
  private final float[] taken;
  private final float[] extrapolated;
  private final float[] reward;
  private final int[] rowsOf;
  private final double[] cliqueCharge;
  private int[] cliqueStart = {0};
  private int[] cliqueMember = {};
  private float[] penalty = {};
  private double best = Double.NEGATIVE_INFINITY;
  private int steps;
  private int lastGain;

  public LagrangianBound(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    start = problem.graph.start;
    target = problem.graph.target;
    scale = problem.typicalWeight() * 0.3;
    taken = new float[problem.size()];
    extrapolated = new float[problem.size()];
    reward = new float[problem.size()];
    rowsOf = new int[problem.size()];
    cliqueCharge = new double[problem.size()];
    // The start is the optimum for a regular graph with equal weights.
    float share =
        (float) (problem.typicalWeight() * problem.size() / Math.max(1, problem.volume()));
    for (int v = 0; v < rowsOf.length; v++) {
      rowsOf[v] = 1 + problem.graph.degree(v);
      if (problem.isNeedy(v)) reward[v] = share;
      if (problem.isCandidate(v)) taken[v] = (float) problem.size() / (float) problem.volume();
      extrapolated[v] = taken[v];
    }
  }

  @Override
  public boolean advance(Budget budget) {
    do {
      if (steps == (problem.volume() <= MOST_VOLUME_WITH_CLIQUES_AT_ONCE ? 0 : PATIENCE / 2)) {
        addCliques(budget);
      }
      raiseMultipliers(budget);
      descend(budget);
      steps++;
    } while (!budget.isOver() && isImproving());
    return isImproving();
  }

  private boolean isImproving() {
    return steps - lastGain < PATIENCE;
  }

  private void addCliques(Budget budget) {
    if (problem.volume() > MOST_VOLUME_WITH_CLIQUES) return;
    CliqueCover cliques = new CliqueCover(problem, budget.part(300 * problem.volume()));
    cliqueStart = cliques.start;
    cliqueMember = cliques.member;
    penalty = new float[cliques.count()];
    for (int v : cliqueMember) rowsOf[v]++;
  }

  private void raiseMultipliers(Budget budget) {
    for (int v = 0; v < reward.length && !budget.mustStop(); v++) {
      if (!problem.isNeedy(v)) continue;
      float supply = extrapolated[v];
      for (int arc = start[v]; arc < start[v + 1]; arc++) supply += extrapolated[target[arc]];
      int length = start[v + 1] - start[v] + 1;
      reward[v] = Math.max(0, reward[v] + (float) scale * (1 - supply) / length);
      budget.spend(4 + 2L * length);
    }
    Arrays.fill(cliqueCharge, 0);
    for (int c = 0; c < penalty.length; c++) {
      float load = 0;
      for (int at = cliqueStart[c]; at < cliqueStart[c + 1]; at++) {
        load += extrapolated[cliqueMember[at]];
      }
      penalty[c] =
          Math.max(
              0, penalty[c] + (float) scale * (load - 1) / (cliqueStart[c + 1] - cliqueStart[c]));
      for (int at = cliqueStart[c]; penalty[c] > 0 && at < cliqueStart[c + 1]; at++) {
        cliqueCharge[cliqueMember[at]] += penalty[c];
      }
    }
    budget.spend(4L * cliqueMember.length);
  }

  /** Moves the fractional solution along the reduced costs, which also give the bound. */
  private void descend(Budget budget) {
    double bound = 0;
    double magnitude = 0;
    for (float amount : penalty) {
      bound -= amount;
      magnitude += amount;
    }
    for (int v = 0; v < reward.length; v++) {
      if (budget.mustStop()) return;
      bound += reward[v];
      magnitude += reward[v];
      if (!problem.isCandidate(v)) continue;
      double earned = reward[v];
      for (int arc = start[v]; arc < start[v + 1]; arc++) earned += reward[target[arc]];
      double reducedCost = (double) problem.weight[v] + cliqueCharge[v] - earned;
      if (reducedCost < 0) bound += reducedCost;
      magnitude += Math.abs((double) problem.weight[v]) + cliqueCharge[v] + earned;
      float moved = (float) Math.max(0, Math.min(1, taken[v] - reducedCost / (scale * rowsOf[v])));
      extrapolated[v] = 2 * moved - taken[v];
      taken[v] = moved;
      budget.spend(10 + 2L * (start[v + 1] - start[v]));
    }
    // No term passes through more additions than two for each vertex and clique.
    incumbent.raise(
        SafeBound.roundUp(
            bound, SafeBound.margin(magnitude, 3L * reward.length + 2L * penalty.length)));
    if (bound > best + 0.05 * scale + 1e-5 * Math.abs(bound)) {
      best = bound;
      lastGain = steps;
    }
  }
}
