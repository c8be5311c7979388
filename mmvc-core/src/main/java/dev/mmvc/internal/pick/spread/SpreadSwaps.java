package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Swaps items until all are further apart than an aim, which lies a little beyond the best spread.
 * A step costs one search for an item's near neighbours, unless that is remembered.
 */
final class SpreadSwaps implements Engine {

  private final Dispersion problem;
  private final int picks;
  private final Standing standing;
  private final SplittableRandom random;
  private final NearLists lists;
  private @Nullable Tabu tabu;
  private double aim;

  /** How far the aim lies beyond the best spread. It grows while aims are easily met. */
  private double stride;

  private long stepsAtAim;

  SpreadSwaps(Dispersion problem, int picks, Standing standing, NearLists lists, long seed) {
    this.problem = problem;
    this.picks = picks;
    this.standing = standing;
    this.lists = lists;
    random = new SplittableRandom(seed);
  }

  @Override
  public boolean advance(Budget budget) {

    while (!budget.isOver() && !standing.isClosed()) {
      if (tabu == null || -standing.loss() > aim) tabu = aimAnew(budget);
      if (tabu == null) return false;
      if (tabu.settle(1, budget)) {
        int[] members = tabu.members();
        double spread = problem.spreadOf(members, budget);
        stride = stepsAtAim < picks ? 2 * (spread + standing.loss()) : stride / 2;
        standing.offer(problem.itemsAt(members), -spread);
        tabu = null;
      } else if (++stepsAtAim > 4L * picks + 100 && aim > -standing.loss()) {
        stride = stride > 1e-3 * Math.abs(aim) ? stride / 4 : 0;
        tabu = null;
      }
    }

    return true;
  }

  /** Null if too few candidates have room for any better spread. */
  private @Nullable Tabu aimAnew(Budget budget) {
    Standing.Choice best = standing.best();
    double[] room = problem.room();
    aim = -best.loss() + (Double.isFinite(stride) ? Math.max(0, stride) : 0);
    if (aim >= -standing.bound()) aim = -best.loss();
    if (Arrays.stream(room).filter(gap -> gap > aim).count() < picks) return null;
    lists.reach(aim);
    stepsAtAim = 0;
    budget.spend(3L * room.length);
    return new Tabu(
        room.length,
        picks,
        at -> room[at] > aim,
        Arrays.stream(best.set()).map(item -> Arrays.binarySearch(problem.open, item)).toArray(),
        this::mark,
        random,
        budget);
  }

  private void mark(int position, int[] counts, int amount, Budget budget) {
    NearLists.Near near = lists.of(position, budget);
    int[] positions = near.positions();
    double[] gaps = near.gaps();
    for (int i = 0; i < gaps.length; i++) counts[positions[i]] += gaps[i] <= aim ? amount : 0;
  }
}
