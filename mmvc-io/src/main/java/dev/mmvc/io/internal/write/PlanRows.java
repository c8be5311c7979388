package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Solution;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The rows of a plan: mmvc's own columns, and then those of the user's tables. */
final class PlanRows {
  /** One of the user's columns, and the column of the plan that shows it. */
  private record Source(Records table, int column, int shownIn) {}

  /**
   * A vertex, or a site that was left out.
   *
   * @param vertex -1 if it was left out
   */
  record Entry(int vertex, List<String> cells) {}

  final List<String> names = new ArrayList<>(List.of("vertex", "side", "weight", "served_by"));

  /** The number of mmvc's own columns. */
  final int own;

  private final Solution solution;
  private final StoredGraph graph;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Integer> positions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> copies = new HashMap<>();

  PlanRows(Solution solution) {
    this.solution = solution;
    graph = (StoredGraph) solution.graph();
    names.addAll(
        graph.isGeographic()
            ? List.of("latitude", "longitude")
            : List.of("x", "y", "z").subList(0, graph.origin().places().dimensions()));
    if (graph.origin().hasValues()) names.add("pair_value");
    own = names.size();
    for (int i = 0; i < own; i++) positions.put(names.get(i), i);
    for (Records table : graph.origin().tables()) {
      for (int column = 0; column < table.names().size(); column++) {
        sources.add(new Source(table, column, place(table, column)));
      }
    }
  }

  /**
   * A column that one of mmvc's own repeats under the same name stands once. Other clashes get a
   * number.
   */
  private int place(Records table, int column) {
    String name = table.names().get(column);
    if (table.echoed().contains(column) && find(name) >= 0 && find(name) < own) return find(name);
    String free = name;
    while (find(free) >= 0) free = name + "_" + (1 + copies.merge(name, 1, Integer::sum));
    positions.put(free, names.size());
    names.add(free);
    return names.size() - 1;
  }

  private int find(String name) {
    return positions.getOrDefault(name, -1);
  }

  /** In the order of the file, each made when it is asked for. */
  Iterable<Entry> entries() {
    Records sites =
        graph.origin().tables().stream()
            .filter(table -> !table.leftOut().isEmpty())
            .findFirst()
            .orElse(null);
    if (sites == null) {
      return () -> IntStream.range(0, graph.vertexCount()).mapToObj(this::ofVertex).iterator();
    }
    return () ->
        IntStream.range(0, sites.rows().size())
            .mapToObj(
                row ->
                    sites.leftOut().containsKey(row)
                        ? leftOut(sites, row)
                        : ofVertex(Arrays.binarySearch(sites.rowOf(), row)))
            .iterator();
  }

  private Entry ofVertex(int v) {
    int server = solution.servedBy(v);
    List<String> cells =
        new ArrayList<>(
            List.of(
                graph.label(v),
                solution.inCover(v) ? "cover" : "independent-set",
                graph.weight(v).toPlainString(),
                server < 0 ? "" : graph.label(server)));
    for (double value : graph.coordinates(v)) cells.add(plain(value));
    if (graph.origin().hasValues()) {
      cells.add(server < 0 || server == v ? "" : plain(graph.pairValue(v, server).orElseThrow()));
    }
    for (Source source : sources) {
      int row = source.table().rowOf(v);
      if (source.shownIn() >= own) {
        cells.add(row < 0 ? "" : source.table().rows().cell(row, source.column()));
      }
    }
    return new Entry(v, cells);
  }

  private Entry leftOut(Records sites, int row) {
    List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), ""));
    for (Source source : sources) {
      if (source.table().rows().equals(sites.rows())) {
        cells.set(source.shownIn(), sites.rows().cell(row, source.column()));
      }
    }
    cells.set(0, requireNonNull(sites.leftOut().get(row)));
    return new Entry(-1, cells);
  }

  private static String plain(double value) {
    if (Double.isInfinite(value)) return value > 0 ? "Inf" : "-Inf";
    BigDecimal decimal = Weights.plain(BigDecimal.valueOf(value));
    return decimal.scale() > 30 ? decimal.toString() : decimal.toPlainString();
  }
}
