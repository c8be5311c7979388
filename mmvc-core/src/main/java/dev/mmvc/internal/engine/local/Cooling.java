package dev.mmvc.internal.engine.local;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state that the threads of annealing share. A large graph with short borders is cut into
 * {@link Cells}, anew for each step of the temperature. Any other is one piece, and so keeps one
 * thread busy. Each cooling's result is crossed with the incumbent. Thread-safe.
 */
final class Cooling {
  /** A cell should be large beside its border, and its data should fit the processor's cache. */
  static final int SMALLEST_CELL = 1500;

  private static final int LARGEST_CELL = 30_000;
  private static final double LEAST_INNER_SHARE = 0.75;

  /** The steps of a cooling. Cutting out a cell costs a few sweeps of it, so those have fewer. */
  private static final int STEPS = 150;

  private static final int STEPS_WITH_CELLS = 50;
  private static final double LEAST_SWEEPS_OF_A_CELL = 10;

  /**
   * One cell at one temperature, or the whole graph if there are no cells.
   *
   * @param state no other thread writes to this cell or to any border while the piece is claimed
   */
  record Piece(
      @Nullable Cells cells,
      int cell,
      boolean[] state,
      double scale,
      double temperature,
      double sweeps) {}

  private final Incumbent incumbent;
  private final Problem problem;
  private final Resources resources;
  private final SplittableRandom random;
  private @Nullable Schedule schedule;
  private @Nullable Cells cells;
  private boolean[] state = {};
  private double scale;

  // The step in hand.
  private double progress;
  private double sweeps;
  private int claimed;
  private int finished;

  private long work;

  Cooling(Incumbent incumbent, Resources resources) {
    this.incumbent = incumbent;
    this.resources = resources;
    problem = incumbent.problem();
    random = new SplittableRandom(resources.seed());
  }

  /** Whether there are cells. The first call starts from the incumbent, which must have a set. */
  synchronized boolean isShared(Budget budget) {
    if (schedule != null) return cells != null;
    state = requireNonNull(incumbent.set()).clone();
    long[] sizes =
        IntStream.range(0, state.length)
            .filter(v -> state[v] && problem.weight[v] != 0)
            .mapToLong(v -> Math.abs(problem.weight[v]))
            .sorted()
            .toArray();
    scale = sizes.length == 0 ? problem.typicalWeight() : (double) sizes[sizes.length / 2];
    boolean varied = sizes.length > 0 && sizes[sizes.length / 5] != sizes[sizes.length / 2];
    int threads = resources.threads();
    int shared = threads == 1 ? 1 : Math.min(2 * threads, state.length / SMALLEST_CELL);
    int count = Math.max(shared, state.length / LARGEST_CELL);
    // A look at one ball spares cutting a huge random graph.
    if (count > 1 && problem.graph.hasShortBorders(random.nextInt(state.length), LARGEST_CELL)) {
      cells = new Cells(problem, count, random, budget);
    }
    if (cells != null && cells.innerShare() < LEAST_INNER_SHARE) cells = null;
    schedule =
        new Schedule(
            resources.horizon(),
            scale,
            varied,
            problem.isPacking() && problem.volume() > 32L * state.length);
    beginStep(schedule);
    return cells != null;
  }

  /** The usual weight in the set, once {@link #isShared} has been called. */
  synchronized double scale() {
    return scale;
  }

  private int pieces() {
    return cells == null ? 1 : cells.count();
  }

  private void beginStep(Schedule plan) {
    progress = plan.progress();
    sweeps =
        cells == null
            ? plan.sweeps() / STEPS
            : Math.max(LEAST_SWEEPS_OF_A_CELL, plan.sweeps() / STEPS_WITH_CELLS);
    claimed = 0;
    finished = 0;
  }

  /** Returns null while other threads finish the step. */
  synchronized @Nullable Piece claim() {
    if (claimed == pieces()) return null;
    double temperature = requireNonNull(schedule).temperature(progress);
    return new Piece(cells, claimed++, state, scale, temperature, sweeps);
  }

  synchronized void release(Piece piece, boolean[] result, long workDone, Budget budget) {
    work += workDone;
    if (cells == null) {
      state = result;
    } else {
      cells.store(piece.cell(), result, state);
    }
    boolean stepEnded = ++finished == pieces();
    if (!stepEnded && !budget.mustStop()) return;
    long weight = 0;
    for (int v = 0; v < state.length; v++) weight += state[v] ? problem.weight[v] : 0;
    budget.spend(2L * state.length);
    boolean ended = stepEnded && progress >= 1;
    if (ended || weight < incumbent.weight()) {
      incumbent.offer(state);
      budget.spend(4 * problem.volume());
    }
    if (!stepEnded) return;
    Schedule plan = requireNonNull(schedule);
    plan.count(sweeps);
    if (ended) {
      int threads = Math.min(pieces(), resources.threads());
      plan.beginNext(Horizon.timeOf(work + 1) / threads);
      work = 0;

      // A cooling seldom moves a hub, so it starts from those that other searches have chosen.
      state = requireNonNull(incumbent.set()).clone();
    }
    if (cells != null && !budget.mustStop()) cells = new Cells(problem, pieces(), random, budget);
    beginStep(plan);
  }
}
