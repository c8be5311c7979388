package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.StoredGraph;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link dev.mmvc.Selection.Builder} has collected.
 *
 * @param keep labels, which need not be in the graph
 * @param demand empty if every item is a candidate, and must be served
 * @param count 0 if no threshold is sought
 */
public record Conditions(
    StoredGraph graph,
    boolean most,
    @Nullable Scores priority,
    @Nullable Scores preference,
    List<String> keep,
    List<String> exclude,
    BitSet demand,
    @Nullable BigDecimal threshold,
    @Nullable BigDecimal spacing,
    int count) {
  Conditions at(BigDecimal other) {
    return new Conditions(
        graph, most, priority, preference, keep, exclude, demand, other, spacing, count);
  }

  Conditions unspaced() {
    return new Conditions(
        graph,
        most,
        priority,
        preference,
        keep,
        exclude,
        demand,
        threshold,
        BigDecimal.ZERO,
        count);
  }
}
