package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.engine.tables.PlainDp;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.reduce.Reduction;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Marks;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Large-neighbourhood search: frees a region, fixes the rest, and solves the region exactly.
 * Regions grow while they stay narrow and shrink when they do not. Each thread edits its own copy
 * of the solution, starting from its own part of the graph, and the incumbent keeps the best of
 * each region.
 */
public final class NeighbourhoodSearch implements Engine {
  private static final double SPARSE = 6;
  private static final int WIDTH = 8;
  private static final int TABLE_CAP = 1 << 14;
  private static final int SMALLEST_REGION = 6;
  private static final int LARGEST_REGION = 20_000;

  private final Incumbent incumbent;
  private final Problem problem;
  private final SplittableRandom random;
  private final WorkingSet current;
  private final Region region;
  private final Marks visited;
  private final IntList removed = new IntList();

  private double regionSize = 100;
  private int cursor;
  private int looked;

  /** The position, from 0 to 1, says where in the graph this engine starts. */
  public NeighbourhoodSearch(Incumbent incumbent, double position, long seed) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    random = new SplittableRandom(seed);
    current = new WorkingSet(problem);
    region = new Region(problem);
    visited = new Marks(problem.size());
    cursor = (int) (position * problem.size());
  }

  public static List<Bid> bids(Task task) {
    // Where degrees are high, only tiny regions are narrow, unless it is hubs that stay fixed.
    boolean hubs = task.isLedByHubs() && !task.problem().isPacking();
    if (task.meanDegree() > SPARSE && !hubs && !task.alone()) return List.of();
    Problem problem = task.problem();
    boolean suits = !problem.isPacking() && problem.graph.hasShortBorders(0, problem.size() / 8);
    double appeal = suits ? 12 : problem.isPacking() ? 0.3 : 2;
    long seed = task.resources().seed();
    return List.of(
        Bid.search(
            "neighbourhood-search",
            appeal,
            task.threads(),
            i -> new NeighbourhoodSearch(task.incumbent(), (double) i / task.threads(), seed + i)));
  }

  @Override
  public boolean advance(Budget budget) {
    boolean[] known = incumbent.set();
    if (known == null) {
      budget.idle();
      return true;
    }
    current.become(known);
    do {
      region.grow(nextSeed(), (int) regionSize, random);
      boolean solved = resolve(budget);
      regionSize =
          Math.max(
              SMALLEST_REGION,
              Math.min(
                  Math.min(LARGEST_REGION, problem.size()), regionSize * (solved ? 1.04 : 0.85)));
    } while (!budget.spend(1000));
    incumbent.offer(current.set);
    return true;
  }

  /** A vertex that no region has been centred near since the last pass over the graph. */
  private int nextSeed() {
    do {
      if (++looked > problem.size()) {
        looked = 0;
        visited.clear();
        cursor = random.nextInt(problem.size());
      }
      if (++cursor >= problem.size()) cursor = 0;
    } while (visited.contains(cursor));
    visited.add(cursor);
    return cursor;
  }

  private boolean resolve(Budget budget) {
    long before = current.weight();
    removed.clear();
    for (int i = 0; i < region.freed(); i++) {
      if (current.set[region.vertex(i)]) removed.add(region.vertex(i));
    }
    flipAll(removed);
    Problem part = region.problem(current, budget);
    Reduction kernel = Reduction.of(part, budget.part(Long.MAX_VALUE));
    Incumbent exact = new Incumbent(kernel.problem());
    boolean solved = PlainDp.solve(exact, WIDTH, TABLE_CAP, random, budget.part(Long.MAX_VALUE));
    boolean[] optimum = exact.set();
    if (!solved || optimum == null) {
      flipAll(removed);
      return false;
    }
    boolean[] chosen = kernel.lift(optimum);
    for (int i = 0; i < region.freed(); i++) {
      if (chosen[i]) current.flip(region.vertex(i));
      if (i < region.freed() * 2 / 3) visited.add(region.vertex(i));
    }
    if (current.weight() > before) {
      throw new IllegalStateException("an exact region came out worse");
    }
    return true;
  }

  private void flipAll(IntList vertices) {
    for (int i = 0; i < vertices.size(); i++) current.flip(vertices.get(i));
  }
}
