package dev.mmvc.internal.reduce;

import java.util.Arrays;

/**
 * Two eager candidates with the same neighbours join together or not at all, so they merge. An
 * optional twin adds nothing to an eager or a cheaper one. Twins are found by hashing.
 */
final class FalseTwins implements Rule {
  private static final int PROBES = 8;

  private final int[] vertexAt;
  private final int[] checkAt;

  FalseTwins(int size) {
    vertexAt = new int[Integer.highestOneBit(size + 2) * 4];
    checkAt = new int[vertexAt.length];
  }

  @Override
  public void apply(Workspace work, int v) {
    if (!work.isCandidate(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    long signature = work.signature(v);
    int vacancy = -1;
    work.budget.spend(30);
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = ((int) signature + probe) & (vertexAt.length - 1);
      int other = vertexAt[slot] - 1;
      boolean stale =
          other < 0
              || other == v
              || !work.isCandidate(other)
              || checkAt[slot] != (int) (work.signature(other) >> 32);
      if (stale && vacancy < 0) vacancy = slot;
      if (other < 0) break;
      if (!stale
          && work.signature(other) == signature
          && Arrays.equals(work.neighbours(v), work.neighbours(other))) {
        merge(work, other, v);
        return;
      }
    }
    if (vacancy >= 0) {
      vertexAt[vacancy] = v + 1;
      checkAt[vacancy] = (int) (signature >> 32);
    }
  }

  private static void merge(Workspace work, int a, int b) {
    if (work.isEager(a) && work.isEager(b)) {
      int leader = work.isNeedy(a) || !work.isNeedy(b) ? a : b;
      int follower = a + b - leader;
      work.addWeight(leader, work.weight[follower]);
      work.lifting.follows(follower, leader);
      work.remove(follower);
    } else {
      work.remove(
          work.isEager(a) || (!work.isEager(b) && work.weight[a] <= work.weight[b]) ? b : a);
    }
  }
}
