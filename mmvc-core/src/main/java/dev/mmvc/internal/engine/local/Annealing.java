package dev.mmvc.internal.engine.local;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in simulated annealing: it walks the pieces that a {@link Cooling} hands out.
 */
public final class Annealing implements Engine {
  private final Incumbent incumbent;
  private final Cooling cooling;
  private final boolean first;
  private final SplittableRandom random;
  private final Odds odds = new Odds();
  private Cooling.@Nullable Piece piece;
  private @Nullable Walk walk;
  private int[] position = {};
  private long done;
  private long work;

  private Annealing(Incumbent incumbent, Cooling cooling, int index, long seed) {
    this.incumbent = incumbent;
    this.cooling = cooling;
    first = index == 0;
    random = new SplittableRandom(seed + index);
  }

  public static List<Bid> bids(Task task) {
    Cooling cooling = new Cooling(task.incumbent(), task.resources());
    int size = Math.max(1, Math.min(task.threads(), task.problem().size() / Cooling.SMALLEST_CELL));
    boolean suits = task.problem().isPacking() || !(task.isDense() || task.isLocal());
    double appeal = task.isLedByHubs() || suits ? 4 : 0.3;
    long seed = task.resources().seed();
    return List.of(
        Bid.search(
            "annealing", appeal, size, i -> new Annealing(task.incumbent(), cooling, i, seed)));
  }

  @Override
  public boolean advance(Budget budget) {
    if (incumbent.set() == null) {
      budget.idle();
      return true;
    }
    do {
      if (piece == null) {
        if (!cooling.isShared(budget) && !first) return false;
        piece = cooling.claim();
        if (piece == null) {
          budget.idle();
          break;
        }
        if (piece.cells() != null || walk == null || !walk.continues(piece.state())) {
          walk = walkOf(piece, budget);
        }
        done = 0;
      }
      Walk own = requireNonNull(walk);
      long steps = 1 + (long) (piece.sweeps() * own.movableCount());
      work -= budget.spent();
      done += own.run(steps - done, piece.temperature(), odds, budget);
      work += budget.spent();
      if (done >= steps || budget.mustStop()) {
        cooling.release(
            piece, piece.cells() == null ? own.takeBest() : own.current.set, work, budget);
        work = 0;
        piece = null;
      }
    } while (!budget.isOver());
    return true;
  }

  private Walk walkOf(Cooling.Piece claimed, Budget budget) {
    Problem problem = incumbent.problem();
    Cells cells = claimed.cells();
    boolean[] set = claimed.state();
    if (cells != null) {
      if (position.length == 0) {
        position = new int[problem.size()];
        Arrays.fill(position, -1);
      }
      problem = cells.problem(claimed.cell(), set, position);
      set = cells.innerPart(claimed.cell(), set);
    }
    budget.spend(15 * problem.volume());
    return new Walk(problem, set, claimed.scale(), random);
  }
}
