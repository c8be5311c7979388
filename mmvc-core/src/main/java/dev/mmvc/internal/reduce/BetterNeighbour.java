package dev.mmvc.internal.reduce;

/**
 * A candidate is never needed if a neighbour can always take its place: one that is no heavier,
 * blocks no further candidate, and dominates all that it does. Of true twins this keeps the
 * lightest.
 */
final class BetterNeighbour implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (!work.isCandidate(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    for (int other : work.neighbours(v)) {
      if (work.isCandidate(other)
          && work.weight[v] <= work.weight[other]
          && work.degree(other) <= Workspace.DEGREE_LIMIT
          && work.dominatorsReach(v, other)
          && reachesNeedyNeighbours(work, v, other)) {
        work.bar(other);
      }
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
