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
  /** The work that suggestions may have, for each unit of the coolings'. */
  private static final double POLISH_SHARE = 0.5;

  /** A polish starts at this share of the usual weight. */
  private static final double WARM = 0.2;

  private static final int POLISH_STEPS = 4;
  private static final int POLISH_SWEEPS = 15;

  private final Incumbent incumbent;
  private final Cooling cooling;
  private final boolean first;
  private final boolean polishes;
  private final SplittableRandom random;
  private final Odds odds = new Odds();
  private final Odds polishOdds = new Odds();
  private Cooling.@Nullable Piece piece;
  private @Nullable Walk walk;
  private int[] position = {};
  private long done;
  private long work;
  private long polishCredit;

  private Annealing(Incumbent incumbent, Cooling cooling, int index, boolean hubs, long seed) {
    this.incumbent = incumbent;
    this.cooling = cooling;
    first = index == 0;
    polishes = first && hubs;
    random = new SplittableRandom(seed + index);
  }

  public static List<Bid> bids(Task task) {
    Cooling cooling = new Cooling(task.incumbent(), task.resources());
    int size = Math.max(1, Math.min(task.threads(), task.problem().size() / Cooling.SMALLEST_CELL));
    boolean suits = task.problem().isPacking() || !(task.isDense() || task.isLocal());
    boolean hubs = task.isLedByHubs();
    double appeal = hubs || suits ? 4 : Math.min(4, 0.3 + 8 * task.swayOfHubs());
    long seed = task.resources().seed();
    return List.of(
        Bid.search(
            "annealing",
            appeal,
            size,
            i -> new Annealing(task.incumbent(), cooling, i, hubs, seed)));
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
        if (polishes) polishSuggestion(budget);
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
        polishCredit = Math.min(0, polishCredit) + (long) (POLISH_SHARE * work);
        work = 0;
        piece = null;
      }
    } while (!budget.isOver());
    return true;
  }

  /** A relaxation chooses hubs that no cooling would, and a short cold walk mends the rest. */
  private void polishSuggestion(Budget budget) {
    boolean[] rough = polishCredit > 0 ? incumbent.takeSuggestion() : null;
    if (rough == null) return;
    Budget whole = budget.part(Long.MAX_VALUE);
    double scale = cooling.scale();
    Walk polish = new Walk(incumbent.problem(), rough, scale, random);
    for (int step = POLISH_STEPS; step > 0; step--) {
      double temperature = WARM * scale * step / POLISH_STEPS;
      polish.run((long) POLISH_SWEEPS * polish.movableCount(), temperature, polishOdds, whole);
    }
    incumbent.offer(polish.takeBest());
    whole.spend(20 * incumbent.problem().volume());
    polishCredit -= whole.spent();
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
