package dev.mmvc.internal.reduce;

/**
 * A candidate cannot join if it is adjacent to every dominator of a needy vertex without being one:
 * it would block them all. Only a vertex that cannot dominate itself can be stranded so.
 */
final class Blocker implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (work.isCandidate(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    int pivot = work.smallestDominator(v);
    if (pivot < 0 || work.degree(pivot) > Workspace.DEGREE_LIMIT) return;
    for (int other : work.neighbours(pivot)) {
      if (work.isCandidate(other) && !work.touches(v, other) && work.dominatorsReach(v, other)) {
        work.bar(other);
      }
    }
  }
}
