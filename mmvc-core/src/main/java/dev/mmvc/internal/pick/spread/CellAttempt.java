package dev.mmvc.internal.pick.spread;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.pick.space.BallTree;
import dev.mmvc.internal.pick.space.SweepOrder;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds enough {@link Cells} without a clash, by swaps or else by a sweep, and takes the best item
 * of each. Where two of those are too close, the wider cell is split, and the search goes on.
 */
final class CellAttempt implements Prover.Attempt {
  private static final int SWAPS = 200;

  private static final int PASSES = 3;

  private final Dispersion problem;
  private final BallTree tree;
  private final int picks;
  private final Standing standing;
  private final SplittableRandom random;
  private Cells cells;
  private double firstSpread;
  private int[] chosen = {};
  private double spread = Double.NaN;

  private int[] essential = {};
  private @Nullable SweepSearch sweep;
  private final SweepOrder order;

  CellAttempt(Dispersion problem, int picks, Standing standing, long seed) {
    this.problem = problem;
    this.picks = picks;
    this.standing = standing;
    tree = (BallTree) problem.index();
    random = new SplittableRandom(seed);
    order = new SweepOrder(requireNonNull(problem.distances.metric()), random);
    cells = new Cells(problem);
  }

  @Override
  public Prover.Verdict advance(double limit, Budget budget) {
    if (spread != -limit) sweep = null;
    // Cells that were split for a much smaller spread are mostly in the wrong places.
    if (Math.abs(limit + firstSpread) > 0.03 * Math.abs(limit)) {
      cells = new Cells(problem);
      chosen = new int[0];
      firstSpread = -limit;
    }
    spread = -limit;
    if (!cells.widenTo(spread, budget) || cells.size() > Cells.MOST) return Prover.Verdict.HOPELESS;
    if (cells.withRoom() < picks) return refuted();
    if (sweep == null) {
      Tabu quick =
          new Tabu(
              cells.size(),
              picks,
              cells::hasRoom,
              chosen,
              Tabu.Clashes.of(cells::clashesOf),
              random,
              budget);
      if (quick.settle(SWAPS, budget)) return refine(quick.members(), budget);
      essential = cells.essential(budget);
      if (essential.length < picks) return refuted();
      int[][] clashes = cells.among(essential, budget);
      int[] pivots = Arrays.stream(essential).map(cell -> cells.get(cell).pivot).toArray();
      sweep = new SweepSearch(clashes, order.of(pivots, clashes, budget), picks, budget);
    }
    int[] found = sweep.advance(budget);
    if (found != null) return refine(Arrays.stream(found).map(v -> essential[v]).toArray(), budget);
    return sweep.isRefuted() ? refuted() : Prover.Verdict.OPEN;
  }

  private Prover.Verdict refuted() {
    standing.raise(-spread);
    return Prover.Verdict.REFUTED;
  }

  private Prover.Verdict refine(int[] found, Budget budget) {
    chosen = found;
    sweep = null;
    int[] places = Arrays.stream(found).map(cell -> cells.get(cell).from).toArray();
    int[] items = Arrays.stream(found).map(cell -> cells.get(cell).pivot).toArray();
    for (int turn = 0; turn < PASSES * picks; turn++) {
      places[turn % picks] = bestPlace(turn % picks, items, budget);
      items[turn % picks] = tree.itemAt(places[turn % picks]);
    }
    int[] positions = Arrays.stream(places).map(tree::positionAt).toArray();
    standing.offer(items, -problem.spreadOf(positions, budget));
    BitSet toSplit = new BitSet();
    for (int i = 0; i < picks; i++) {
      if (problem.room()[positions[i]] <= spread && !cells.get(found[i]).isPoint()) {
        toSplit.set(found[i]);
      }
      for (int j = 0; j < i; j++) {
        if (problem.distances.between(items[i], items[j]) > spread) continue;
        toSplit.set(cells.get(found[i]).radius >= cells.get(found[j]).radius ? found[i] : found[j]);
      }
    }
    // The other wide cells would be next, each after a search of its own.
    double widest =
        toSplit.stream()
            .mapToDouble(cell -> cells.get(cell).radius)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    Arrays.stream(found).filter(cell -> cells.get(cell).radius > widest / 2).forEach(toSplit::set);
    toSplit.stream().forEach(cell -> cells.split(cell, budget));
    return Prover.Verdict.OPEN;
  }

  /** The place in a chosen cell that is farthest from the other cells' items. */
  private int bestPlace(int slot, int[] items, Budget budget) {
    BallTree.Ball ball = cells.get(chosen[slot]);
    int[] others =
        Arrays.stream(SortKeys.order(picks, i -> problem.distances.between(items[i], ball.pivot)))
            .filter(i -> i != slot)
            .map(i -> items[i])
            .toArray();
    double[] room = problem.room();
    int best = ball.from;
    double widest = Double.NEGATIVE_INFINITY;
    for (int at = ball.from; at < ball.to; at++) {
      double gap = room[tree.positionAt(at)];
      for (int i = 0; i < others.length && gap > widest; i++) {
        gap = Math.min(gap, problem.distances.between(others[i], tree.itemAt(at)));
      }
      if (gap > widest) {
        widest = gap;
        best = at;
      }
    }
    Abandoned.unlessGoingOn(
        budget, 3L * problem.distances.work() * (ball.to - ball.from + 4L * picks));
    return best;
  }
}
