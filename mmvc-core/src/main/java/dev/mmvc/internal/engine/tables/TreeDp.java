package dev.mmvc.internal.engine.tables;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Exact dynamic programming in rounds. A round eliminates every vertex whose tables stay under a
 * cap, and then prices what is left. That gives a lower bound, in which the eliminated pieces are
 * exact and only their borders are relaxed, and prunes the tables, so that the next round can go
 * wider.
 *
 * <p>Time and memory are linear in the size, and at worst exponential in the width.
 */
public final class TreeDp implements Engine {
  /** A least-degree order of up to this width means that a better one may be within reach. */
  private static final int NARROW = 50;

  /** About two rounds, in nanoseconds for each vertex and arc. */
  private static final double WARM_UP = 8000;

  private static final long MOST_VOLUME = 2_000_000;
  private static final long MOST_ORDERED_AT_ONCE = 200_000;

  /** Up to this volume, a search for an order that fails wastes little. */
  private static final long QUICK_VOLUME = 50_000;

  private static final int FIRST_CAP = 1024;
  private static final int FIRST_WIDTH = 8;
  private static final int BYTES_PER_EDGE = 300;

  /** What a join needs in buffers for each entry of its result. */
  private static final int BYTES_PER_JOINED_ENTRY = 400;

  private static final int STAGES = 8;
  private static final int SWEEPS = 4;

  // Temperatures, as shares of the typical weight. Later rounds start from good prices.
  private static final double FIRST_HOT = 0.2;
  private static final double HOT = 0.08;
  private static final double COLD = 0.02;

  private final Incumbent incumbent;
  private final Problem problem;
  private final long memory;
  private final SplittableRandom random;
  private @Nullable TablePool pool;
  private @Nullable Contraction contraction;
  private @Nullable Pricing pricing;
  private int[] widths = new int[0];
  private int round;
  private int cap;
  private int widthLimit = FIRST_WIDTH;
  private int next;
  private int stage;
  private int unfinishedBefore;

  /** The memory is in bytes. */
  public TreeDp(Incumbent incumbent, long memory, long seed) {
    this(incumbent, memory, seed, FIRST_CAP);
  }

  TreeDp(Incumbent incumbent, long memory, long seed, int firstCap) {
    this.incumbent = incumbent;
    this.problem = incumbent.problem();
    this.memory = memory;
    this.random = new SplittableRandom(seed);
    this.cap = firstCap;
  }

  public static List<Bid> bids(Task task) {
    Problem problem = task.problem();
    if (!task.alone() && !isWorthATry(task)) return List.of();
    long seed = task.resources().seed();
    boolean narrow =
        problem.volume() <= MOST_ORDERED_AT_ONCE
            && EliminationOrder.minDegree(
                        problem.graph, NARROW, new SplittableRandom(seed), task.budget())
                    .tooWide()
                == 0;
    // The search for an order cannot pause, and finds none where balls are mostly border.
    boolean hopeful =
        narrow || problem.graph.hasShortBorders(problem.size() / 2, problem.size() / 8);
    if (!task.alone() && !hopeful && problem.volume() > QUICK_VOLUME) return List.of();
    TreeDp engine = new TreeDp(task.incumbent(), task.resources().tableMemory(), seed);

    // Hubs and cliques of high degree make large tables.
    double appeal =
        (narrow ? 8 : !hopeful ? 1 : task.hasHubs() ? 2 : 5)
            * Math.min(1, StrictMath.pow((narrow ? 5 : 3.5) / task.meanDegree(), narrow ? 2 : 3));
    return List.of(Bid.prover("tree-dp", appeal, 1, member -> engine));
  }

  private static boolean isWorthATry(Task task) {
    long volume = task.problem().volume();
    if (volume > MOST_VOLUME || task.meanDegree() > OrderSearch.WIDTH_LIMIT) return false;
    // Around hubs the order is slow to find and seldom pays, and the search for it cannot pause.
    return volume <= MOST_ORDERED_AT_ONCE
        || !task.hasHubs()
        || WARM_UP * (double) volume < task.resources().horizon().left() / 4;
  }

  @Override
  public boolean advance(Budget budget) {
    if (pool == null) {
      if (problem.volume() / 2 * BYTES_PER_EDGE > memory) return false;
      EliminationOrder order = OrderSearch.find(problem.graph, random, budget);
      widths = order.widths();
      pool = CliqueTables.of(problem, order, budget);
      contraction = new Contraction(pool);
      if (budget.mustStop()) return false;
    }
    boolean useful = true;
    do {
      pool.lowerCutoff(incumbent.cutoff());
      if (next < problem.size()) {
        contract(pool, requireNonNull(contraction), budget);
      } else {
        useful = price(pool, budget);
      }
      if (pool.isSolved()) incumbent.offer(pool.solution());
      incumbent.raise(pool.bound());

      useful &= !pool.isSolved() && !pool.isExhausted();
    } while (useful && !budget.isOver());
    return useful;
  }

  private void contract(TablePool tables, Contraction joins, Budget budget) {
    while (next < problem.size() && !tables.isExhausted()) {
      if (widths[next] <= widthLimit && tables.bytes() < memory / 2 && joins.isReady(next)) {
        joins.eliminate(next, cap, budget);
      }
      next++;
      if (budget.spend(2)) return;
    }
  }

  /**
   * Does one stage of pricing, and after the last starts the next round. False if there is no point
   * in one.
   */
  private boolean price(TablePool tables, Budget budget) {
    if (pricing == null) {
      pricing = new Pricing(tables);
      stage = 0;
    }
    double hot = round == 0 ? FIRST_HOT : HOT;
    pricing.sweep(
        problem.typicalWeight() * hot * StrictMath.pow(COLD / hot, stage / (STAGES - 1.0)),
        SWEEPS,
        budget);
    if (++stage < STAGES || budget.mustStop()) return true;
    pricing = null;
    tables.evaluate(budget);

    boolean mayGrow = 4L * cap * BYTES_PER_JOINED_ENTRY <= memory;
    boolean hopeful =
        mayGrow || widthLimit < OrderSearch.WIDTH_LIMIT || tables.unfinished() != unfinishedBefore;
    if (mayGrow) cap *= 4;
    widthLimit = Math.min(OrderSearch.WIDTH_LIMIT, widthLimit + 2 + ++round);
    unfinishedBefore = tables.unfinished();
    next = 0;
    return hopeful;
  }
}
