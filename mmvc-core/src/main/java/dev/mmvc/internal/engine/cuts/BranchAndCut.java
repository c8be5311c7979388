package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut on one problem: exact, with a bound that rises as it runs. It proves networks with
 * kernels of thousands of vertices, and its root gives a bound at any size, in linear memory.
 */
public final class BranchAndCut {
  private final Incumbent incumbent;
  private final OpenMemory memory;
  private @Nullable NodeSolver solver;
  private @Nullable Tree tree;
  private volatile double estimate = Double.NEGATIVE_INFINITY;
  private volatile boolean young = true;

  /** The memory, in bytes, is for open nodes. Nothing is built until an engine runs. */
  public BranchAndCut(Incumbent incumbent, long memory) {
    this.incumbent = incumbent;
    this.memory = new OpenMemory(memory);
  }

  public static List<Bid> bids(Task task) {
    BranchAndCut search = new BranchAndCut(task.incumbent(), task.resources().tableMemory() / 2);
    long seed = task.resources().seed();
    // The relaxation of a dense graph is slow, and weak unless the weights differ.
    double appeal = task.isDense() ? 1 : 4;
    return List.of(
        new Bid("branch-and-cut", appeal, task.threads(), member -> search.prover())
            .withBound(() -> search.estimate)
            .withYouth(() -> search.young),
        Bid.search("guided-search", appeal / 4, 1, member -> search.improver(seed)));
  }

  public static List<Bid> rootBids(Task task) {
    return List.of(
        new Bid("root-bound", 2, 1, member -> new BranchAndCut(task.incumbent(), 0).rootBound()));
  }

  private synchronized NodeSolver solver() {
    if (solver == null) {
      Problem problem = incumbent.problem();
      solver = new NodeSolver(incumbent, new Links(problem.graph), problem.typicalWeight());
    }
    return solver;
  }

  private synchronized Tree tree() {
    if (tree == null) tree = new Tree(solver(), Node.root(incumbent.problem()), memory);
    return tree;
  }

  /** One more thread's part in the search. */
  public Engine prover() {
    return budget -> {
      Tree shared = tree();
      do {
        if (!shared.step(budget)) budget.idle();
      } while (!budget.isOver() && !incumbent.isClosed());
      young = solver().isYoung();
      estimate = Math.max(estimate, Math.min(shared.estimate(), (double) shared.bound()));
      return !incumbent.isClosed();
    };
  }

  /** The rounds at the root alone. */
  public Engine rootBound() {
    Node root = Node.root(incumbent.problem());
    return budget -> {
      do {
        boolean open = !solver().isSettled(root) && solver().round(root, budget) != null;
        incumbent.raiseBelowCutoff(open || budget.mustStop() ? root.bound : Problem.NONE);
        if (!open || solver().hasStalled(root, 0)) return false;
      } while (!budget.isOver());
      return true;
    };
  }

  /** Seeks solutions near the points that the provers come by. */
  public Engine improver(long seed) {
    return new GuidedSearch(solver(), memory, seed);
  }
}
