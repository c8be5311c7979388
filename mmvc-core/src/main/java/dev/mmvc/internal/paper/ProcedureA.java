package dev.mmvc.internal.paper;

import dev.mmvc.internal.util.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Branches on a cover U' of G[U], and at each leaf tries every cover that keeps most of U.
 * Guarantees α in time O*(2^|U'| + the number of subsets of U of size up to x·vc).
 */
final class ProcedureA extends Procedure {
  private final boolean[] innerCover;
  private final int mostLeftOut;
  private long subsets;

  ProcedureA(Setting setting, boolean[] innerCover, int mostLeftOut) {
    super(setting);
    this.innerCover = innerCover;
    this.mostLeftOut = mostLeftOut;
  }

  @Override
  List<Call> applyOwnRule() {
    for (int hub = 0; hub < innerCover.length; hub++) {
      if (innerCover[hub] && decisions.isUndecided(hub)) return rule4Branch(hub);
    }
    return rule3InnerCoverDecided();
  }

  /**
   * Steps 1 and 2 build A, A' and Ã. Steps 3 and 5 walk the family ℱ, and build B_F for each member
   * F. Steps 4 and 6, which start from B = U and return the heaviest, are what {@link #consider}
   * does.
   */
  private List<Call> rule3InnerCoverDecided() {
    considerShrunkCover();
    if (coverage.taken().size() <= mostLeftOut) walkFamily();
    fire(3);
    return LEAF;
  }

  private List<Call> rule4Branch(int hub) {
    fire(4);
    return List.of(Call.keeping(hub), new Call(new int[0], new int[] {hub}));
  }

  /**
   * A member F is held as U ∖ F: O and the chosen hubs, at most x·vc in all. Taking those hubs into
   * the coverage gives B_F. If one is a neighbour of O, B_F is no minimal cover or that of a larger
   * F, so pruning leaves such hubs out of the walk.
   */
  private void walkFamily() {
    int[] free =
        IntStream.range(0, inner.size())
            .filter(hub -> decisions.isUndecided(hub) && !(prunes && decisions.isForced(hub)))
            .toArray();
    int base = coverage.taken().size();
    IntList chosen = new IntList();
    int besideO = 0;
    subsets++;
    consider();
    for (int next = 0; !budget.spend(20 + 2L * free.length); next++) {
      if (next < free.length
          && base + chosen.size() < mostLeftOut
          && !prune(prunes && !maySaveEnough(free, next))) {
        chosen.add(next);
        besideO += decisions.isForced(free[next]) ? 1 : 0;
        budget.spend(coverage.take(free[next]));
        subsets++;
        if (besideO == 0) consider();
      } else if (chosen.isEmpty()) {
        break;
      } else {
        next = chosen.pop();
        besideO -= decisions.isForced(free[next]) ? 1 : 0;
        coverage.truncate(base + chosen.size());
      }
    }
    coverage.truncate(base);
  }

  private boolean maySaveEnough(int[] free, int from) {
    long needed = savingNeeded();
    long saving = 0;
    for (int i = from; i < free.length && saving <= needed; i++) {
      saving += Math.max(0, coverage.saving(free[i]));
    }
    return saving > needed;
  }

  /** The members of F that were tried, over all leaves. */
  long subsets() {
    return subsets;
  }
}
