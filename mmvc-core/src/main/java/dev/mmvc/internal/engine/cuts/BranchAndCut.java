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
  /** Beyond this, the rounds at the root of a packing are too slow. */
  private static final long MOST_PACKING_VOLUME = 2_000_000;

  private final Incumbent incumbent;
  private final OpenMemory memory;
  private @Nullable NodeSolver solver;
  private @Nullable Tree tree;

  /** The memory, in bytes, is for open nodes. Nothing is built until an engine runs. */
  public BranchAndCut(Incumbent incumbent, long memory) {
    this.incumbent = incumbent;
    this.memory = new OpenMemory(memory);
  }

  public static List<Bid> bids(Task task) {
    if (!task.alone()
        && task.problem().volume() > MOST_PACKING_VOLUME
        && task.problem().isPacking()) {
      return List.of(Bid.prover("clique-bound", 4, 1, member -> new CliqueBound(task.incumbent())));
    }
    BranchAndCut search = new BranchAndCut(task.incumbent(), task.resources().tableMemory() / 2);
    // The relaxation of a dense graph is slow, and weak unless the weights differ.
    double appeal = task.isDense() ? 1 : 4;
    return List.of(Bid.prover("branch-and-cut", appeal, task.threads(), member -> search.prover()));
  }

  public static List<Bid> rootBids(Task task) {
    return List.of(
        Bid.prover(
            "root-bound", 2, 1, member -> new BranchAndCut(task.incumbent(), 0).rootBound()));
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
}
