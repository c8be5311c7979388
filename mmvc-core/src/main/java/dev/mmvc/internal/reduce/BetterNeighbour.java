package dev.mmvc.internal.reduce;

import dev.mmvc.internal.util.IntList;

/**
 * A candidate is never needed if a neighbour can always take its place: one that is no heavier,
 * blocks no further candidate, and dominates all that it does. Of true twins this keeps the
 * lightest.
 */
final class BetterNeighbour implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (!work.isCandidate(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    IntList rivals =
        work.reachedWith(
            v,
            v,
            other ->
                work.isCandidate(other)
                    && work.weight[v] <= work.weight[other]
                    && work.degree(other) <= Workspace.DEGREE_LIMIT);
    for (int i = 0; i < rivals.size(); i++) {
      if (reachesNeedyNeighbours(work, v, rivals.get(i))) work.bar(rivals.get(i));
    }
  }

  private static boolean reachesNeedyNeighbours(Workspace work, int v, int other) {
    int first = work.row(other);
    for (int arc = first; arc < first + work.degree(other); arc++) {
      if (work.isNeedy(work.at(arc)) && !work.touches(v, work.at(arc))) return false;
    }
    return true;
  }
}
