package dev.mmvc.internal.reduce;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;

/**
 * A candidate of negative weight joins if it pays for the worst that can follow: its neighbours
 * leave, and each vertex that only they dominated joins. Of a clique of neighbours only one can
 * leave, so each clique counts with its worst member.
 */
final class ProfitableCandidate implements Rule {
  private static final long TOO_MUCH = Long.MAX_VALUE;

  @Override
  public void apply(Workspace work, int v) {
    if (!work.isCandidate(v) || work.weight[v] >= 0 || work.degree(v) > Workspace.DEGREE_LIMIT) {
      return;
    }
    long profit = -work.weight[v];
    int[] rivals = work.neighbours(v);
    long[] damage = new long[rivals.length];
    for (int i = 0; i < rivals.length; i++) {
      damage[i] = work.isCandidate(rivals[i]) ? damageOfEvicting(work, rivals[i], v, profit) : 0;
      if (damage[i] > profit) return;
    }
    int[] order = SortKeys.order(rivals.length, i -> (double) -damage[i]);
    IntList clique = new IntList();
    for (int at = 0; at < order.length && profit >= 0; at++) {
      if (damage[order[at]] <= 0) continue;
      long worst = 0;
      clique.clear();
      for (int later = at; later < order.length; later++) {
        int i = order[later];
        if (damage[i] > 0 && touchesAll(work, rivals[i], clique)) {
          clique.add(rivals[i]);
          worst = Math.max(worst, damage[i]);
          damage[i] = 0;
        }
      }
      profit -= worst;
    }
    if (profit >= 0) work.take(v);
  }

  private static long damageOfEvicting(Workspace work, int rival, int v, long profit) {
    if (work.degree(rival) > Workspace.DEGREE_LIMIT) return TOO_MUCH;
    long damage = -work.weight[rival];
    int first = work.row(rival);
    for (int arc = first; arc < first + work.degree(rival) && damage <= profit; arc++) {
      int orphan = work.at(arc);
      if (!work.isNeedy(orphan) || work.touches(v, orphan)) continue;
      if (!work.isCandidate(orphan)) return TOO_MUCH;
      damage += Math.max(0, work.weight[orphan]);
    }
    return damage;
  }

  private static boolean touchesAll(Workspace work, int v, IntList others) {
    for (int i = 0; i < others.size(); i++) {
      if (!work.touches(v, others.get(i))) return false;
    }
    return true;
  }
}
