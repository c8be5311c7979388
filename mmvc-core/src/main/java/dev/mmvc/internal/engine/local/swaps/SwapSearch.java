package dev.mmvc.internal.engine.local.swaps;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.IntList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Frees a few members that lie together, and runs a short {@link Swaps} on what they leave open. A
 * patch that gains nothing still moves the set sideways, so many short ones beat a few long ones.
 */
public final class SwapSearch implements Engine {
  private static final int FEWEST_FREED = 10;
  private static final int MOST_FREED = 32;
  private static final int STEPS_PER_MEMBER = 3;

  /** After so many patches for each member without a gain, regions are rebuilt. */
  private static final int PATIENCE = 4;

  private static final int REBUILT = 20;
  private static final int PATCHES_PER_REBUILD = 15;

  /** Up to this size a patch is much of the problem, so penalties help on any graph. */
  private static final int SMALL = 1000;

  /** Where swaps lead, more time betters the set long after the bound has settled. */
  private static final double APPEAL = 14;

  private final Incumbent incumbent;
  private final Problem problem;
  private final SharedSet shared;
  private final SplittableRandom random;
  private final Patch patch;
  private final BitRows rows = new BitRows();
  private final IntList joiners = new IntList();
  private long lightest = Problem.NONE;
  private long fruitless;

  private SwapSearch(Incumbent incumbent, SharedSet shared, long seed) {
    this.incumbent = incumbent;
    this.shared = shared;
    problem = incumbent.problem();
    random = new SplittableRandom(seed);
    patch = new Patch(problem, shared.current, random);
  }

  public static List<Bid> bids(Task task) {
    Incumbent incumbent = task.incumbent();
    long seed = 31 * task.resources().seed();
    if (task.isDense() && !task.isLocal()) {
      return List.of(
          Bid.search("swaps", APPEAL, task.threads(), i -> new WholeSwaps(incumbent, seed + i)));
    }
    // Annealing is far ahead where neighbours have few neighbours in common, and on packings.
    boolean small = task.problem().size() <= SMALL && !task.problem().isPacking();
    if (!task.isLocal() && !small && !task.alone()) return List.of();
    SharedSet shared = new SharedSet(incumbent);
    boolean leads = task.isLocal() && !task.problem().isPacking() && !task.isLedByHubs();
    double appeal = leads ? APPEAL / (1 + 5 * task.swayOfHubs()) : small ? 4 : 0.1;
    return List.of(
        Bid.search(
            "swaps", appeal, task.threads(), i -> new SwapSearch(incumbent, shared, seed + i)));
  }

  @Override
  public boolean advance(Budget budget) {
    if (incumbent.set() == null) {
      budget.idle();
      return true;
    }
    shared.exchange();
    if (incumbent.weight() < lightest) {
      lightest = incumbent.weight();
      fruitless = 0;
    }
    patch.lookForFreeCandidates();
    do {
      if (++fruitless > PATIENCE * (double) shared.size() && random.nextInt(4) == 0) {
        rebuildRegion(budget);
      } else {
        improve(centre(), budget);
      }
    } while (!budget.isOver());
    shared.exchange();
    return true;
  }

  /** Mostly a member, as crowded places have many vertices but little to gain. */
  private int centre() {
    int v = random.nextInt(problem.size());
    for (int tries = 0; tries < 200 && !shared.current.set[v]; tries++) {
      v = random.nextInt(problem.size());
    }
    return v;
  }

  private void improve(int centre, Budget budget) {
    patch.grow(centre, random.nextInt(FEWEST_FREED, MOST_FREED + 1));
    budget.spend(patch.work);
    if (patch.freed.isEmpty()) return;
    budget.spend(rows.fill(problem, patch.vertices, patch.position));
    long weight = 0;
    for (int i = 0; i < patch.freed.size(); i++) weight += problem.weight[patch.freed.get(i)];
    Swaps walk = new Swaps(rows, true, weight, random);
    for (int i = 0; i < patch.freed.size(); i++) walk.add(patch.position[patch.freed.get(i)]);
    shared.replace(patch.freed, search(walk, budget), false);
  }

  /**
   * Patches never make the set heavier, and so can get stuck. This solves a region from nothing and
   * works on it for a while. The next exchange takes back whatever is still heavier.
   */
  private void rebuildRegion(Budget budget) {
    patch.grow(centre(), REBUILT);
    budget.spend(patch.work);
    if (patch.freed.isEmpty()) return;
    budget.spend(rows.fill(problem, patch.vertices, patch.position));
    Swaps walk = new Swaps(rows, true, Problem.NONE, random);
    walk.fillAtRandom();
    int[] region = patch.vertices.toArray();
    shared.replace(patch.freed, search(walk, budget), true);
    for (int i = 0; i < PATCHES_PER_REBUILD && !budget.mustStop(); i++) {
      improve(region[random.nextInt(region.length)], budget);
    }
    shared.exchange();
    budget.spend(4 * problem.volume());
  }

  /** The best members for the patch that a short walk finds. */
  private IntList search(Swaps walk, Budget budget) {
    long work = 0;
    for (int step = STEPS_PER_MEMBER * patch.freed.size(); step > 0; step--) work += walk.step();
    budget.spend(work);
    joiners.clear();
    for (int i = 0; i < walk.best.size(); i++) joiners.add(patch.vertices.get(walk.best.get(i)));
    return joiners;
  }
}
