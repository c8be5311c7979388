package dev.mmvc.io.internal;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.PairValues;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What readers learn beside the vertices and edges, which the graph keeps as its {@link Origin}.
 */
public final class Notes {
  private final Map<String, Object> reading = new LinkedHashMap<>();
  private final List<Records> tables = new ArrayList<>();
  private Places places = Places.NONE;
  private @Nullable DoubleUnaryOperator remoteness;
  private double[] values = {};
  private Map<String, Object> spread = Map.of();

  /** See {@link dev.mmvc.Graph#reading}. */
  public void put(String key, Object value) {
    reading.put(key, value);
  }

  public void keep(Records table) {
    tables.add(table);
  }

  void place(Places sites) {
    places = sites;
  }

  /** The value of each edge in the order of reading, and the distribution of all values. */
  public void value(
      double[] byEdge, DoubleUnaryOperator unlikeness, Map<String, Object> distribution) {
    values = byEdge;
    remoteness = unlikeness;
    spread = distribution;
  }

  /** The labels of the rows that are no vertex. */
  public Set<String> leftOut() {
    return tables.stream()
        .flatMap(table -> table.leftOut().values().stream())
        .collect(Collectors.toSet());
  }

  /** The graph is null if its edges are not those that were read. */
  Origin toOrigin(EdgeBuffer edges, @Nullable Adjacency graph) {
    PairValues byPair = null;
    if (graph != null && remoteness != null) {
      PairValues filled = new PairValues(graph, remoteness);
      PrimitiveIterator.OfDouble next = Arrays.stream(values).iterator();
      edges.forEach((u, v) -> filled.offer(u, v, next.nextDouble()));
      byPair = filled;
    }
    return new Origin(
        places, byPair, List.copyOf(tables), Collections.unmodifiableMap(reading), spread);
  }
}
