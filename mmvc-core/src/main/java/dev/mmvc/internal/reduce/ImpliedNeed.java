package dev.mmvc.internal.reduce;

import dev.mmvc.internal.util.IntList;

/** A vertex whose dominators include all those of a needy vertex is dominated anyway. */
final class ImpliedNeed implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (!work.isNeedy(v) || work.degree(v) > Workspace.DEGREE_LIMIT) return;
    int pivot = work.isCandidate(v) ? v : work.smallestDominator(v);
    if (pivot < 0 || work.degree(pivot) > Workspace.DEGREE_LIMIT) return;
    IntList implied = work.reachedWith(v, pivot, work::isNeedy);
    for (int i = 0; i < implied.size(); i++) work.satisfy(implied.get(i));
  }
}
