package dev.mmvc.internal.engine.dense;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.tree.TreeSearch;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.Bits;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the adjacency matrix, on all threads. It refutes a rising target, so that it
 * has a bound to show long before it has a proof. Each target costs several times the last, so the
 * earlier ones add little to the time of the proof.
 */
public final class DenseSearch {
  /** Beyond this size the adjacency matrix is too slow to be of use. */
  private static final int MOST_VERTICES = 4096;

  /** The factor by which the work should grow from one target to the next. */
  private static final double GROWTH = 5;

  private final Incumbent incumbent;
  private final int threads;
  private final long unit;
  private long[][] closed = {};
  private List<int[]> symmetries = List.of();
  private @Nullable Level level;
  private double step;
  private double lastWork = 1e5;
  private double growth = GROWTH;

  /** The search for a solution below one target. */
  private static final class Level {
    final Incumbent trial;
    final long from;
    List<Engine> team = List.of();
    double work;

    Level(Incumbent trial, long from) {
      this.trial = trial;
      this.from = from;
    }
  }

  public DenseSearch(Incumbent incumbent, int threads) {
    this.incumbent = incumbent;
    this.threads = threads;
    Problem problem = incumbent.problem();
    long[] weights =
        IntStream.range(0, problem.size())
            .filter(problem::isCandidate)
            .mapToLong(v -> problem.weight[v])
            .distinct()
            .limit(2)
            .toArray();
    unit = weights.length == 1 ? Math.max(0, weights[0]) : 0;
    step = unit > 0 ? (double) unit : problem.typicalWeight() / 4;
  }

  public static List<Bid> bids(Task task) {
    Problem problem = task.problem();
    boolean suits = (task.isDense() || problem.size() <= 150) && !problem.isPacking();
    if (problem.size() > MOST_VERTICES || !(suits || task.alone())) return List.of();
    DenseSearch search = new DenseSearch(task.incumbent(), task.threads());
    return List.of(Bid.prover("branch", task.isDense() ? 6 : 2, task.threads(), search::member));
  }

  /** One thread's part; each index is used by one thread at a time. */
  public Engine member(int index) {
    return budget -> {
      while (!incumbent.isClosed()) {
        Level current = current(budget);
        current.trial.capAt(incumbent.cutoff());
        long before = budget.spent();
        boolean open = current.team.get(index).advance(budget);
        account(current, budget.spent() - before, open);
        if (open || budget.isOver()) break;
      }
      return !incumbent.isClosed();
    };
  }

  private synchronized Level current(Budget budget) {
    if (level != null) return level;
    Problem problem = incumbent.problem();
    if (closed.length == 0) {
      closed = problem.graph.rows();
      for (int v = 0; v < closed.length; v++) Bits.set(closed[v], v);
      symmetries = Symmetries.of(problem, budget.part(20_000_000));
    }
    Incumbent trial = new Incumbent(problem);
    trial.listen(
        (oldWeight, weight, oldBound, bound) -> {
          if (weight < oldWeight) incumbent.offer(requireNonNull(trial.set()));
        });
    Level next = new Level(trial, incumbent.bound());
    trial.capAt(Math.min(target(next.from), incumbent.cutoff()));
    next.team =
        TreeSearch.team(
            trial,
            threads,
            () ->
                unit > 0
                    ? new EqualWeightSpace(trial, unit, closed, symmetries)
                    : new DominationSpace(trial, closed, symmetries));
    level = next;
    return next;
  }

  /** Without a solution to beat, any will do. A target just short of the cutoff is not worth it. */
  private long target(long bound) {
    double gap = (double) incumbent.cutoff() - (double) bound;
    boolean last = incumbent.cutoff() == Problem.NONE || gap < 1.5 * step;
    return last ? Problem.NONE : bound + Math.max(1, (long) step);
  }

  private synchronized void account(Level current, long work, boolean open) {
    if (!current.equals(level)) return;
    current.work += (double) work;
    if (open) return;
    incumbent.raiseBelowCutoff(current.trial.bound());
    growth = Math.max(1.5, current.work / lastWork);
    lastWork = Math.max(1e5, current.work);
    // Cheap targets are passed quickly. Equal weights allow only whole steps.
    double factor =
        current.work < 1e5
            ? 2
            : Math.max(0.5, Math.min(2, StrictMath.log(GROWTH) / StrictMath.log(growth)));
    step = unit == 0 ? Math.max(1, step * factor) : (double) unit;
    level = null;
  }
}
