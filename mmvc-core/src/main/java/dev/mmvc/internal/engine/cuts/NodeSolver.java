package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Does one round of work on a node of a problem's tree. Thread-safe. */
final class NodeSolver {
  static final int ITERATIONS = 4;

  /** A node is reduced again when no more than this share of the vertices is left. */
  private static final double SHRUNK = 0.75;

  /** The root's point is rounded to a set this often. */
  private static final int ROUNDS_PER_SET = 4;

  final Incumbent incumbent;

  /** The typical weight. */
  final double scale;

  private final Problem problem;
  private final Links links;

  /** A bound above this shows that a node has no solution, which ends its ever-rising rounds. */
  private final long heaviest;

  NodeSolver(Incumbent incumbent, Links links, double scale) {
    this.incumbent = incumbent;
    this.links = links;
    this.scale = scale;
    problem = incumbent.problem();
    heaviest = problem.positiveWeight();
  }

  /** Returns what takes the node's place: nothing, itself, its two children, or its components. */
  List<Subtree> advance(Node node, OpenMemory memory, Budget budget) {
    if (isSettled(node)) return List.of();
    if (node.fixings.count(Problem.UNDECIDED) < SHRUNK * problem.size() && Split.fits(problem)) {
      return List.of(new Split(incumbent, node, scale, memory, budget));
    }
    Support support = round(node, budget);
    if (support == null) return budget.mustStop() ? List.of(node) : List.of();
    Branching branching = Branching.of(support, node, v -> 1, budget);
    boolean stalled = hasStalled(node, branching.gain());
    if (stalled || (node.depth == 0 && node.rounds % ROUNDS_PER_SET == 0)) {
      incumbent.suggest(Rounding.of(support, budget));
    }
    if (!stalled) return List.of(node);
    Node without = node.child();
    without.fixings.bar(branching.vertex());
    Node with = node.child();
    with.fixings.take(branching.vertex());
    return List.of(without, with);
  }

  /** Whether the node is pruned, or has just offered its only sensible solution. */
  boolean isSettled(Node node) {
    if (node.bound >= cutoff() || !node.fixings.propagate()) return true;
    if (node.fixings.count(Problem.NEEDY) > 0) return false;
    incumbent.offer(node.fixings.chosen());
    return true;
  }

  /**
   * Iterates on the relaxation, fixes what that allows, and adds cuts. Returns null if that settles
   * the node, or the budget must stop.
   */
  @Nullable Support round(Node node, Budget budget) {
    long before = budget.spent();
    float[] drift = tighten(node, budget);
    if (budget.mustStop() || isSettled(node)) return null;

    long work = budget.spent() - before;
    Support support = new Support(problem, links, node, drift, budget);
    if (budget.mustStop()) return null;
    Separation.FOR_SEARCH.addCuts(node, support, work, budget);
    return support;
  }

  private long cutoff() {
    return Math.min(incumbent.cutoff(), heaviest + 1);
  }

  private float[] tighten(Node node, Budget budget) {
    Relaxation relaxation = new Relaxation(problem, node, scale, budget);
    long cutoff = cutoff();
    for (int i = 0; i < ITERATIONS && node.bound < cutoff && !budget.mustStop(); i++) {
      relaxation.iterate(budget);
      if (!budget.mustStop()) node.bound = Math.max(node.bound, relaxation.bound());
    }
    if (budget.mustStop() || node.bound >= cutoff) return new float[0];
    node.estimate = relaxation.value();
    relaxation.fixByReducedCost(cutoff);
    return relaxation.store();
  }

  boolean hasStalled(Node node, double branchingGain) {
    return node.hasStalled(incumbent.cutoff(), scale, branchingGain);
  }
}
