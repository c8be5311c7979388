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
  private static final long PATIENCE = 5000;
  private static final int PASSES = 3;

  private final Dispersion problem;
  private final BallTree tree;
  private final int picks;
  private final Standing standing;
  private final SplittableRandom random;
  private final Cells cells;
  private int[] chosen = {};
  private double spread = Double.NaN;
  private @Nullable Tabu tabu;
  private long steps;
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
    spread = -limit;
    if (!cells.widenTo(spread, budget) || cells.size() > Cells.MOST) return Prover.Verdict.HOPELESS;
    if (cells.withRoom() < picks) return refuted();
    if (tabu == null) {
      tabu = new Tabu(cells.size(), picks, cells::hasRoom, chosen, this::mark, random, budget);
      steps = 0;
      decision = null;
    }
    if (steps < PATIENCE) {
      steps += 100;
      if (tabu.settle(100, budget)) refine(tabu.members(), budget);
      return Prover.Verdict.OPEN;
    }
    int[] roomy = IntStream.range(0, cells.size()).filter(cells::hasRoom).toArray();
    if (decision == null)
      decision =
          PackingAttempt.packing(
              Adjacency.ofRows(cells.size(), cells::clashesOf).induced(roomy),
              picks,
              random.nextLong(),
              budget);
    decision.advance(budget);
    if (decision.isRefuted()) return refuted();
    int[] found = decision.solution();
    if (found == null)
      return decision.isExhausted() ? Prover.Verdict.HOPELESS : Prover.Verdict.OPEN;
    refine(Arrays.stream(found).limit(picks).map(v -> roomy[v]).toArray(), budget);
    return Prover.Verdict.OPEN;
  }

  private Prover.Verdict refuted() {
    standing.raise(-spread);
    return Prover.Verdict.REFUTED;
  }

  private void mark(int cell, int[] counts, int amount, Budget budget) {
    int[] others = cells.clashesOf(cell);
    for (int other : others) counts[other] += amount;
    budget.spend(10 + others.length);
  }

  private void refine(int[] found, Budget budget) {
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
      if (problem.room()[positions[i]] <= spread && !cells.get(found[i]).isPoint())
        toSplit.set(found[i]);
      for (int j = 0; j < i; j++) {
        if (problem.distances.between(items[i], items[j]) > spread) continue;
        toSplit.set(cells.get(found[i]).radius >= cells.get(found[j]).radius ? found[i] : found[j]);
      }
    }
    toSplit.stream().forEach(cell -> cells.split(cell, budget));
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
      for (int i = 0; i < others.length && gap > widest; i++)
        gap = Math.min(gap, problem.distances.between(others[i], tree.itemAt(at)));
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
