package dev.mmvc.internal.reduce;

/**
 * A candidate that needs no dominator is never needed if it weighs as much as its needy neighbours
 * together. Any of them that it leaves undominated is free to join instead.
 */
final class CostlyCandidate implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (work.isNeedy(v) || work.weight[v] < 0 || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    long repair = 0;
    int first = work.row(v);
    for (int arc = first; arc < first + work.degree(v); arc++) {
      int u = work.at(arc);
      if (!work.isNeedy(u)) continue;
      if (!work.isCandidate(u)) return;
      repair += Math.max(0, work.weight[u]);
    }
    if (repair <= work.weight[v]) work.remove(v);
  }
}
