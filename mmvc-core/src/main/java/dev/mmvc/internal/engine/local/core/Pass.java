package dev.mmvc.internal.engine.local.core;

import dev.mmvc.internal.problem.Budget;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Improves a solution on each patch of a core in turn. It can pause at any step. */
final class Pass {
  private final Core core;
  private final Patches patches;
  private final double effort;
  private final SplittableRandom random;
  private final boolean[] columns;
  private @Nullable Weighting walk;
  private long workLeft;

  /** The solution must lie in the core. The effort is the work on a patch, in passes over it. */
  Pass(
      Core core,
      Stripes.Stripe stripe,
      boolean[] solution,
      int patchSize,
      double effort,
      SplittableRandom random) {
    this.core = core;
    this.effort = effort;
    this.random = random;
    patches = new Patches(core, stripe, patchSize, random);
    columns = new boolean[core.vertices.length];
    for (int c = 0; c < columns.length; c++) columns[c] = solution[core.vertices[c]];
  }

  /** Works until the budget is over, and returns whether any of the pass is left. */
  boolean run(Budget budget) {
    do {
      if (walk == null) {
        Core patch = patches.next(columns, budget);
        if (patch == null) return false;
        walk = new Weighting(patch, columns, random);
        workLeft = (long) (effort * (double) patch.volume());
      }
      Budget part = budget.part(Math.min(workLeft, budget.allowance() - budget.spent()));
      walk.run(part);
      walk.store(columns);
      workLeft -= part.spent();
      if (workLeft <= 0) walk = null;
    } while (!budget.isOver());
    return true;
  }

  /** The solution so far, on the vertices of the problem. */
  boolean[] solution(int size) {
    boolean[] set = new boolean[size];
    for (int c = 0; c < columns.length; c++) set[core.vertices[c]] = columns[c];
    return set;
  }
}
