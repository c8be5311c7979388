package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.io.internal.write.SolutionJson;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The vertices that the user has put on a side. */
record Fixed(List<String> inCover, List<String> inSet) {

  private static final int MOST_NAMED = 12;

  boolean isEmpty() {
    return inCover.isEmpty() && inSet.isEmpty();
  }

  /** Throws, as the solver does, if a label is not in the graph. */
  void requireIn(Graph graph) {
    if (!isEmpty()) Verification.of(graph, Side.COVER, inSet).excusing(inCover);
  }

  String describe(Side side) {
    boolean cover = side == Side.COVER;
    List<String> parts = new ArrayList<>();
    if (!inSet.isEmpty()) parts.add(names(inSet) + (cover ? " out of the cover" : " in the set"));
    if (!inCover.isEmpty()) {
      parts.add(names(inCover) + (cover ? " in the cover" : " not in the set"));
    }
    return String.join("; ", parts);
  }

  private static String names(List<String> labels) {
    String named =
        labels.stream().limit(MOST_NAMED).map(SolutionJson::word).collect(Collectors.joining(", "));
    return labels.size() > MOST_NAMED
        ? named + " and " + (labels.size() - MOST_NAMED) + " more"
        : named;
  }

  /** What a solution breaks of these, or null. */
  @Nullable String faultOf(Verification solution, Side side) {
    if (isEmpty()) return null;
    Set<String> set = new HashSet<>(solution.vertices(Side.INDEPENDENT_SET));
    Fixed broken =
        new Fixed(
            inCover.stream().filter(set::contains).toList(),
            inSet.stream().filter(label -> !set.contains(label)).toList());
    return broken.isEmpty() ? null : "it does not have " + broken.describe(side);
  }
}
