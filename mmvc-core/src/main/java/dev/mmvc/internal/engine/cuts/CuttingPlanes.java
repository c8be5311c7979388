package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation and the separators on one problem, for a caller that does its own branching. It
 * fixes no vertex, so each of its cuts holds in every solution. One thread uses it at a time.
 */
public final class CuttingPlanes {
  private final Problem problem;
  private final double scale;
  private final Node node;
  private @Nullable Links links;
  private float[] reducedCost = {};
  private float[] drift = {};
  private long work;

  /**
   * What a round of separation has learnt of the point.
   *
   * @param vertex the one to branch on
   * @param roundedWeight of a solution near the point, or {@link Problem#NONE}
   */
  public record Advice(boolean stalled, int vertex, long roundedWeight) {}

  public CuttingPlanes(Problem problem) {
    this(problem, problem.typicalWeight(), Node.root(problem, Fixings.none(problem)));
  }

  private CuttingPlanes(Problem problem, double scale, Node node) {
    this.problem = problem;
    this.scale = scale;
    this.node = node;
  }

  /**
   * The relaxation of a part, which starts from this one's point.
   *
   * @param original for each vertex of the part, its number here
   */
  public CuttingPlanes within(Problem part, int[] original, Cut[] cuts, float[] multipliers) {
    if (node.rounds == 0) return new CuttingPlanes(part);
    Node root = new Node(Fixings.none(part), new float[part.size()], new float[part.size()]);
    for (int v = 0; v < original.length; v++) {
      root.x[v] = node.x[original[v]];
      root.reward[v] = node.reward[original[v]];
    }
    root.cuts = cuts;
    root.cutMultiplier = multipliers;
    root.depth = node.depth + 1;
    return new CuttingPlanes(part, scale, root);
  }

  public Multipliers multipliers() {
    return new Multipliers(node.reward.clone(), node.cuts, node.cutMultiplier, node.estimate);
  }

  /** Under the latest multipliers. */
  public float reducedCost(int v) {
    return reducedCost[v];
  }

  /** Iterates, less if the value passes the given one. Returns false if the budget must stop. */
  public boolean iterate(double enough, Budget budget) {
    long before = budget.spent();
    Relaxation relaxation = new Relaxation(problem, node, scale, budget);
    for (int i = 0; i < NodeSolver.ITERATIONS && !budget.mustStop(); i++) {
      relaxation.iterate(budget);
      if (relaxation.value() > enough) break;
    }
    if (budget.mustStop()) return false;
    node.estimate = relaxation.value();
    reducedCost = relaxation.reducedCosts();
    drift = relaxation.store();
    work = budget.spent() - before;
    return true;
  }

  /** Adds cuts after {@link #iterate}. Returns null if the budget must stop. */
  public @Nullable Advice separate(long target, IntToDoubleFunction trust, Budget budget) {
    if (links == null) links = new Links(problem.graph);
    Support support = new Support(problem, links, node, drift, budget);
    if (budget.mustStop()) return null;
    Separation.FOR_CERTIFICATES.addCuts(node, support, work, budget);
    Branching branching = Branching.of(support, node, trust, budget);
    boolean stalled = node.hasStalled(target, scale, branching.gain());
    long rounded =
        node.depth > 0 || stalled ? problem.weigh(Rounding.of(support, budget)) : Problem.NONE;
    return new Advice(stalled, branching.vertex(), rounded);
  }
}
