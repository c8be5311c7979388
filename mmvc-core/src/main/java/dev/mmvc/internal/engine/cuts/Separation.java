package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.util.LongIndex;
import java.util.ArrayList;
import java.util.List;

/** Runs every separator on a point, and adds the cuts that are new to its node. */
final class Separation {
  static final Separation FOR_SEARCH = new Separation(false);
  static final Separation FOR_CERTIFICATES = new Separation(true);

  /** A separator may always have this much work, and beyond it a third of what the LP took. */
  private static final long LEAST_WORK = 20_000_000;

  private final List<Separator> separators;

  private Separation(boolean keepsParts) {
    separators =
        Switches.filter(
            List.of(
                new CliqueSeparator(), new BlockerSeparator(), new ZeroHalfSeparator(keepsParts)));
  }

  void addCuts(Node node, Support support, long relaxationWork, Budget budget) {
    LongIndex known = new LongIndex();
    known.clear(node.cuts.length);
    for (Cut cut : node.cuts) known.add(cut.signature());
    budget.spend(60L * node.cuts.length);
    List<Cut> found = new ArrayList<>();
    for (Separator separator : separators) {
      int before = found.size();
      separator.separate(
          support,
          cut -> {
            int count = known.size();
            if (known.add(cut.signature()) == count) found.add(cut);
          },
          budget.part(Math.max(LEAST_WORK, relaxationWork / 3)));
      Switches.count(separator, found.size() - before);
    }
    node.add(found);
  }
}
