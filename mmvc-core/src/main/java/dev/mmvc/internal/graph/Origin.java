package dev.mmvc.internal.graph;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a graph keeps of the tables that it was made from.
 *
 * @param reading as {@link dev.mmvc.Graph#reading} describes it
 * @param spread how the values of the pairs are distributed, for the report
 */
public record Origin(
    Places places,
    @Nullable PairValues values,
    List<Records> tables,
    Map<String, Object> reading,
    Map<String, Object> spread) {
  public static final Origin NONE = of(Places.NONE);

  public static Origin of(Places places) {
    return new Origin(places, null, List.of(), Map.of(), Map.of());
  }

  /** Rises as two neighbours get further apart or less alike; 0 if nothing tells. */
  public double remoteness(int u, int v) {
    return values != null ? values.remoteness(u, v) : places.remoteness(u, v);
  }
}
