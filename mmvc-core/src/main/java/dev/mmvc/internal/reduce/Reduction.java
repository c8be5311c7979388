package dev.mmvc.internal.reduce;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.util.IntQueue;
import java.util.List;

/** What the rules leave of a problem. */
public final class Reduction implements Kernel {
  /** Work that the costly rules may always do, which is enough for most networks. */
  private static final long FREE_WORK = 120_000_000;

  private final Problem problem;
  private final int[] vertices;
  private final long offset;
  private final Lifting lifting;

  Reduction(Problem problem, int[] vertices, long offset, Lifting lifting) {
    this.problem = problem;
    this.vertices = vertices;
    this.offset = offset;
    this.lifting = lifting;
  }

  /**
   * Rebuilds a reduction of the graph from what was stored of it, whichever rules there were then.
   */
  public static Reduction restore(
      Adjacency graph, Problem problem, int[] vertices, long offset, int[] log) {
    return new Reduction(problem, vertices, offset, new Lifting(graph, log));
  }

  public int[] log() {
    return lifting.entries();
  }

  /**
   * Applies every rule until none applies, the costly ones no longer pay, or the budget is over.
   */
  public static Reduction of(Problem problem, Budget budget) {
    return by(
        problem,
        budget,
        Switches.filter(
            List.of(
                new SoleDominator(),
                new Simplicial(),
                new PendantTail(problem.size()),
                new FalseTwins(problem.size()))),
        Switches.filter(
            List.of(
                new CostlyCandidate(),
                new ImpliedNeed(),
                new BetterNeighbour(),
                new ProfitableCandidate())));
  }

  /** Only follows up on fixed vertices, and leaves a plain graph's components as they are. */
  public static Reduction ofFixedVertices(Problem problem, Budget budget) {
    return by(problem, budget, List.of(new SoleDominator()), List.of());
  }

  /** The costly rules get a vertex only when the cheap ones have nothing left to do anywhere. */
  static Reduction by(Problem problem, Budget budget, List<Rule> cheap, List<Rule> costly) {
    Workspace work = new Workspace(problem, budget);
    IntQueue waiting = new IntQueue(problem.size());
    // Each share of the roles that they drop earns the costly rules that share of the allowance.
    double earnedByDrop = (double) budget.allowance() / (2.0 * problem.size() + 1);
    double credit = FREE_WORK + (double) budget.allowance() / 30;
    while (!work.isInfeasible() && !budget.spend(10) && credit > 0) {
      if (!work.changed.isEmpty()) {
        int v = work.changed.poll();
        apply(cheap, work, v);
        if (work.isAlive(v)) waiting.add(v);
      } else if (!waiting.isEmpty()) {
        long before = budget.spent();
        long dropped = work.rolesDropped();
        apply(costly, work, waiting.poll());
        credit +=
            earnedByDrop * (double) (work.rolesDropped() - dropped)
                - (double) (budget.spent() - before);
      } else {
        break;
      }
    }
    return work.finish();
  }

  private static void apply(List<Rule> rules, Workspace work, int v) {
    for (int i = 0; i < rules.size() && work.isAlive(v) && !work.isInfeasible(); i++) {
      long before = work.rolesDropped();
      rules.get(i).apply(work, v);
      Switches.count(rules.get(i), work.rolesDropped() - before);
    }
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public long offset() {
    return offset;
  }

  @Override
  public boolean[] lift(boolean[] solution) {
    return lifting.lift(vertices, solution);
  }

  @Override
  public int original(int vertex) {
    return vertices[vertex];
  }
}
