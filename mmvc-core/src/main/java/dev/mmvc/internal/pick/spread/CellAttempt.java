package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.pick.Decision;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.pick.space.BallTree;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds enough {@link Cells} without a clash, by swaps or else by the portfolio, and takes the best
 * item of each. Where two of those are too close, the wider cell is split, and the search goes on.
 */
final class CellAttempt implements Prover.Attempt {
  // The swaps on all cells, and then on the essential ones, before the portfolio takes over.
  private static final int FIRST_STEPS = 200;
  private static final int PATIENCE = 20_000;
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
  private @Nullable Tabu tabu;
  private long steps;
  private int[] essential = {};
  private Adjacency graph = Adjacency.of(0);
  private @Nullable Decision decision;

  CellAttempt(Dispersion problem, int picks, Standing standing, long seed) {
    this.problem = problem;
    this.picks = picks;
    this.standing = standing;
    tree = (BallTree) problem.index();
    random = new SplittableRandom(seed);
    cells = new Cells(problem);
  }

  @Override
  public Prover.Verdict advance(double limit, Budget budget) {
    if (spread != -limit) tabu = null;
    // Cells that were split for a much smaller spread are mostly in the wrong places.
    if (Math.abs(limit + firstSpread) > 0.03 * Math.abs(limit)) {
      cells = new Cells(problem);
      chosen = new int[0];
      firstSpread = -limit;
      tabu = null;
    }
    spread = -limit;
    if (!cells.widenTo(spread, budget) || cells.size() > Cells.MOST) return Prover.Verdict.HOPELESS;
    if (cells.withRoom() < picks) return refuted();
    if (tabu == null) {
      Tabu quick =
          new Tabu(
              cells.size(),
              picks,
              cells::hasRoom,
              chosen,
              Tabu.Clashes.of(cells::clashesOf),
              random,
              budget);
      if (quick.settle(FIRST_STEPS, budget)) return refine(quick.members(), budget);
      essential = cells.essential(budget);
      if (essential.length < picks) return refuted();
      graph = cells.among(essential, budget);
      int[][] rows =
          IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new);
      tabu =
          new Tabu(
              rows.length,
              picks,
              cell -> true,
              Arrays.stream(chosen)
                  .map(cell -> Arrays.binarySearch(essential, cell))
                  .filter(v -> v >= 0)
                  .toArray(),
              Tabu.Clashes.of(v -> rows[v]),
              random,
              budget);
      steps = 0;
      decision = null;
    }
    if (steps < PATIENCE) {
      steps += FIRST_STEPS;
      return tabu.settle(FIRST_STEPS, budget)
          ? refine(Arrays.stream(tabu.members()).map(v -> essential[v]).toArray(), budget)
          : Prover.Verdict.OPEN;
    }

    if (decision == null) {
      decision = PackingAttempt.packing(graph, picks, random.nextLong(), budget);
    }
    decision.advance(budget);
    if (decision.isRefuted()) return refuted();
    int[] found = decision.solution();
    if (found == null) {
      return decision.isExhausted() ? Prover.Verdict.HOPELESS : Prover.Verdict.OPEN;
    }
    return refine(Arrays.stream(found).limit(picks).map(v -> essential[v]).toArray(), budget);
  }

  private Prover.Verdict refuted() {
    standing.raise(-spread);
    return Prover.Verdict.REFUTED;
  }

  private Prover.Verdict refine(int[] found, Budget budget) {
    chosen = found;
    tabu = null;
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
