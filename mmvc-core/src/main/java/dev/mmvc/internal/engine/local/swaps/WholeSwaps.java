package dev.mmvc.internal.engine.local.swaps;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.util.IntList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@link Swaps} on all of a dense problem, started again and again from a random set. */
final class WholeSwaps implements Engine {
  private static final int STEPS = 10_000;

  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final BitRows rows = new BitRows();
  private @Nullable Swaps walk;
  private int steps;

  WholeSwaps(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    random = new SplittableRandom(seed);
    int[] all = IntStream.range(0, incumbent.problem().size()).toArray();
    IntList vertices = new IntList(all.length);
    for (int v : all) vertices.add(v);
    rows.fill(incumbent.problem(), vertices, all);
  }

  @Override
  public boolean advance(Budget budget) {
    do {
      if (walk == null || ++steps % STEPS == 0) {
        walk = new Swaps(rows, false, incumbent.weight(), random);
        walk.fillAtRandom();
      }
      long known = incumbent.weight();
      walk.bestWeight = known;
      budget.spend(walk.step());
      if (walk.bestWeight < known) {
        boolean[] set = new boolean[rows.size];
        for (int i = 0; i < walk.best.size(); i++) set[walk.best.get(i)] = true;
        incumbent.offer(set);
      }
    } while (!budget.isOver());
    return true;
  }
}
