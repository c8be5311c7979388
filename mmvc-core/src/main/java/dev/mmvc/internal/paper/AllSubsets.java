package dev.mmvc.internal.paper;

import java.util.List;

/**
 * Observation 1 as published: tries each of the 2^vc subsets of U as the part that a cover keeps.
 */
final class AllSubsets extends Procedure {
  AllSubsets(Setting setting) {
    super(setting);
  }

  /** Rules 1 and 2 are not part of it. */
  @Override
  List<Call> applyRule() {
    return applyOwnRule();
  }

  @Override
  List<Call> applyOwnRule() {
    int hub = decisions.count();
    nameStep(hub < inner.size() ? "branch" : "subset");
    if (hub < inner.size()) {
      return List.of(Call.keeping(hub), new Call(new int[0], new int[] {hub}));
    }
    if (!decisions.leavesAnEdgeOut()) consider();
    return LEAF;
  }

  @Override
  boolean returnsU() {
    return false;
  }
}
