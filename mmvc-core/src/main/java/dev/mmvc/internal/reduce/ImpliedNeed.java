package dev.mmvc.internal.reduce;

/** A vertex whose dominators include all those of a needy vertex is dominated anyway. */
final class ImpliedNeed implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (!work.isNeedy(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    int pivot = work.isCandidate(v) ? v : work.smallestDominator(v);
    if (pivot < 0 || work.degree(pivot) > Workspace.DEGREE_LIMIT) return;
    if (pivot != v && work.dominatorsReach(v, pivot)) work.satisfy(pivot);
    for (int other : work.neighbours(pivot)) {
      if (other != v && work.isNeedy(other) && work.dominatorsReach(v, other)) work.satisfy(other);
    }
  }
}
