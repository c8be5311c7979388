package dev.mmvc.internal.reduce;

/** A needy vertex with one dominator forces it into the set. With none, there is no solution. */
final class SoleDominator implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    if (!work.isNeedy(v)) return;
    if (work.dominators(v) == 0) work.fail();
    if (work.dominators(v) == 1) work.take(work.smallestDominator(v));
  }
}
