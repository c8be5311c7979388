package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Swaps items until all are further apart than an aim, which lies a little beyond the best spread.
 * A step costs one search for an item's near neighbours, unless that is remembered.
 */
final class SpreadSwaps implements Engine {
  private static final long MOST_REMEMBERED = 24_000_000;

  /**
   * Neighbours are remembered up to this multiple of the aim's length, so that they serve the next
   * aims too.
   */
  private static final double FORESIGHT = 1.015;

  private record Near(int[] positions, double[] gaps) {}

  private final Dispersion problem;
  private final int picks;
  private final Standing standing;
  private final SplittableRandom random;
  private final long mostRemembered;
  private final Map<Integer, Near> remembered = new LinkedHashMap<>(16, 0.75f, true);
  private long entries;
  private double horizon = Double.NEGATIVE_INFINITY;
  private @Nullable Tabu tabu;
  private double aim;

  /** How far the aim lies beyond the best spread. It grows while aims are easily met. */
  private double stride;

  private long stepsAtAim;
  private long work;
  private long workAtGain;

  SpreadSwaps(Dispersion problem, int picks, Standing standing, int engines, long seed) {
    this.problem = problem;
    this.picks = picks;
    this.standing = standing;
    mostRemembered = MOST_REMEMBERED / engines;
    random = new SplittableRandom(seed);
  }

  /** Near 1 while the swaps gain, and less the longer they have not. */
  double promise() {
    return Math.max(0.05, Math.min(1, (workAtGain + 1e8) / (work + 1.0)));
  }

  @Override
  public boolean advance(Budget budget) {
    long before = budget.spent();
    while (!budget.isOver() && !standing.isClosed()) {
      if (tabu == null || -standing.loss() > aim) tabu = aimAnew(budget);
      if (tabu == null) return false;
      if (tabu.settle(1, budget)) {
        int[] members = tabu.members();
        double spread = problem.spreadOf(members, budget);
        stride = stepsAtAim < picks ? 2 * (spread + standing.loss()) : stride / 2;
        if (standing.offer(problem.itemsAt(members), -spread))
          workAtGain = work + budget.spent() - before;
        tabu = null;
      } else if (++stepsAtAim > 4L * picks + 100 && aim > -standing.loss()) {
        stride = stride > 1e-3 * Math.abs(aim) ? stride / 4 : 0;
        tabu = null;
      }
    }
    work += budget.spent() - before;
    return true;
  }

  /** Null if too few candidates have room for any better spread. */
  private @Nullable Tabu aimAnew(Budget budget) {
    Standing.Choice best = standing.best();
    double[] room = problem.room();
    aim = -best.loss() + (Double.isFinite(stride) ? Math.max(0, stride) : 0);
    if (aim >= -standing.bound()) aim = -best.loss();
    if (Arrays.stream(room).filter(gap -> gap > aim).count() < picks) return null;
    if (aim > horizon) {
      Space metric = problem.distances.metric();
      horizon =
          Math.max(
              aim,
              metric == null
                  ? aim + 0.1 * Math.abs(aim)
                  : metric.remotenessOf(FORESIGHT * metric.lengthOf(aim)));
      remembered.clear();
      entries = 0;
    }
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
    Near near = remembered.get(position);
    if (near == null) near = remember(position, budget);
    for (int i = 0; i < near.gaps.length; i++)
      counts[near.positions[i]] += near.gaps[i] <= aim ? amount : 0;
    budget.spend(30 + near.gaps.length);
  }

  private Near remember(int position, Budget budget) {
    IntList positions = new IntList();
    DoubleStream.Builder gaps = DoubleStream.builder();
    problem
        .index()
        .scan(
            problem.open[position],
            Index.Way.EITHER,
            horizon,
            (other, gap) -> {
              if (other != position) {
                positions.add(other);
                gaps.add(gap);
              }
              return horizon;
            },
            budget);
    for (Iterator<Near> oldest = remembered.values().iterator();
        entries > mostRemembered;
        oldest.remove()) {
      entries -= 10 + oldest.next().gaps.length;
    }
    Near near = new Near(positions.toArray(), gaps.build().toArray());
    remembered.put(position, near);
    entries += 10 + near.gaps.length;
    return near;
  }
}
