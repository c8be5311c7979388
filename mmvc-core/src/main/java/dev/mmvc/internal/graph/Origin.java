package dev.mmvc.internal.graph;

import dev.mmvc.Threshold;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a graph keeps of the items that it was made from.
 *
 * @param rule null if the edges were given as they are
 * @param reading as {@link dev.mmvc.Graph#reading} describes it
 * @param demand the items that are only to be served, unless a selection names others
 * @param existing the items that are there already
 * @param directions null if every link serves both ways
 */
public record Origin(
    Places places,
    @Nullable LinkRule rule,
    List<Records> tables,
    Keys keys,
    Map<String, Object> reading,
    BitSet demand,
    BitSet existing,
    @Nullable Directions directions) {
  /** Tells which way the links go. */
  public interface Directions {
    /** Whether the first of two linked items serves the second. Edges have no threshold. */
    LinkRule.Test at(@Nullable Threshold threshold);
  }

  public static final Origin NONE = of(Places.NONE, null);

  public static Origin of(Places places, @Nullable LinkRule rule) {
    return new Origin(
        places, rule, List.of(), Keys.NONE, Map.of(), new BitSet(), new BitSet(), null);
  }

  /** Rises as two neighbours get further apart or less alike; 0 if nothing tells. */
  public double remoteness(int u, int v) {
    return rule == null ? 0 : rule.remoteness(u, v);
  }

  /** Whether each link has a value that the coordinates do not show. */
  public boolean hasValues() {
    return rule != null && places.dimensions() == 0;
  }
}
