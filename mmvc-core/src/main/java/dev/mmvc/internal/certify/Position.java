package dev.mmvc.internal.certify;

import dev.mmvc.internal.util.IntList;
import java.util.ArrayList;
import java.util.List;

/** One thread's place in the tree of a proof, with the facts that hold there. */
final class Position {
  final Facts facts;
  final Trust trust;

  /** About the bytes of all pieces that this thread has made. */
  long bytesMade;

  private final List<Goal> entered = new ArrayList<>();
  private final IntList marks = new IntList();

  Position(Model model, Trust trust) {
    this.trust = trust;
    facts = new Facts(model);
  }

  /** Makes the facts those of the goal's ancestors. What two places share stays as it is. */
  Facts above(Goal goal) {
    return moveTo(goal.path().subList(0, goal.depth));
  }

  /** The same with the goal's own fixings. */
  Facts within(Goal goal) {
    return moveTo(goal.path());
  }

  private Facts moveTo(List<Goal> path) {
    int shared = 0;
    while (shared < Math.min(path.size(), entered.size())
        && path.get(shared).equals(entered.get(shared))) {
      shared++;
    }
    if (shared < entered.size()) facts.undo(marks.get(shared));
    marks.truncate(shared);
    entered.subList(shared, entered.size()).clear();
    for (Goal goal : path.subList(shared, path.size())) {
      entered.add(goal);
      marks.add(facts.mark());
      if (goal instanceof Case each) each.fixings().forEach(facts::fix);
    }
    return facts;
  }
}
