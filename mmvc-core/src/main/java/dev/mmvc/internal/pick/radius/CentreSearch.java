package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.engine.cover.PenaltyWalk;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.util.Lazy;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Swaps centres by penalties until they serve the sample within less than the best radius, and then
 * tests them on all items.
 */
final class CentreSearch implements Engine {
  private final int picks;
  private final DemandSample sample;
  private final Standing standing;
  private final Lazy<Groups> groups;
  private final SplittableRandom random;

  /** What each item has gained so far, which carries over from one cover to the next. */
  private final Map<Integer, Long> penalties = new HashMap<>();

  private @Nullable SampleCover question;
  private @Nullable PenaltyWalk walk;
  private int[] current = {};
  private int changesSeen;

  CentreSearch(Radius radius, int picks, DemandSample sample, Standing standing, long seed) {
    this.picks = picks;
    this.sample = sample;
    this.standing = standing;
    groups = new Lazy<>(() -> new Groups(radius, sample, standing));
    random = new SplittableRandom(seed);
  }

  @Override
  public boolean advance(Budget budget) {
    if (question == null) {
      current = groups.get().test(standing.best().set(), standing.loss(), budget);
    }
    while (!budget.isOver() && !standing.isClosed()) {
      if (question == null
          || walk == null
          || question.limit > standing.loss()
          || changesSeen != sample.changes()) {
        leave();
        changesSeen = sample.changes();
        question = new SampleCover(sample, standing.loss(), standing, budget);
        if (question.hasUnservedItem()) return false;
        walk = enter(question, budget);
      }
      while (!walk.servesAll() && !budget.spend(walk.takeWork())) walk.swap(picks + 1L);
      if (!walk.servesAll()) break;
      double limit = question.limit;
      leave();
      current = groups.get().test(current, limit, budget);
    }
    return true;
  }

  private PenaltyWalk enter(SampleCover cover, Budget budget) {
    PenaltyWalk fresh = new PenaltyWalk(cover.cover, random.nextLong());
    fresh.restart(cover.standInsOf(current, budget));
    for (int i = 0; i < cover.items.length; i++) {
      fresh.raisePenalty(i, penalties.getOrDefault(cover.items[i], 0L));
    }
    return fresh;
  }

  private void leave() {
    if (walk == null || question == null) return;
    current = question.setOf(walk.members());
    for (int i = 0; i < question.items.length; i++) {
      penalties.put(question.items[i], walk.penalty(i) - 1);
    }
    walk = null;
  }
}
