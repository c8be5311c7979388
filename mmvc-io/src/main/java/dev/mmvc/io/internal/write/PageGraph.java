package dev.mmvc.io.internal.write;

import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The items that the report carries. Every chosen and every unreachable one is among them. Where
 * the others are too many, each group gives up the same share of its members.
 */
final class PageGraph {
  private static final int MOST_VERTICES = 30_000;

  /** However many are chosen, so many others are carried too. */
  private static final int LEAST_OTHERS = 10_000;

  /**
   * With more edges than this, or than so many for each vertex, only the serving ones are drawn.
   */
  private static final int MOST_EDGES = 60_000;

  private static final int MOST_EDGES_EACH = 12;

  /** So much of each cell is carried. */
  private static final int LONGEST_TEXT = 160;

  private static final int BARS = 30;

  private final Assignment answer;
  private final List<String> columns;
  private final StoredGraph graph;

  /** Null where links mean nothing. */
  private final @Nullable Neighbours links;

  private final int size;
  private final int[] server;
  private final int[] served;

  PageGraph(Assignment answer, @Nullable Neighbours links, List<String> columns) {
    this.answer = answer;
    this.columns = columns;
    this.links = links;
    graph = answer.graph();
    size = graph.vertexCount();
    server = answer.servers();
    served = answer.loads();
  }

  Map<String, Object> data() {
    int[] vertices = size <= MOST_VERTICES ? IntStream.range(0, size).toArray() : thinned();
    boolean allEdges =
        links != null
            && vertices.length == size
            && links.count() <= Math.min(MOST_EDGES, (long) MOST_EDGES_EACH * size);
    BitSet demand = answer.demand();
    List<Object> nodes = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (int v : vertices) {
      double value = valueOf(v);
      List<Object> node =
          new ArrayList<>(
              List.of(
                  graph.label(v),
                  graph.weight(v).toPlainString(),
                  server[v] < 0 ? -1 : Arrays.binarySearch(vertices, server[v]),
                  served[v],
                  demand.get(v),
                  text(v),
                  answer.status(v),
                  Double.isFinite(value) ? value : ""));
      for (double coordinate : graph.coordinates(v)) node.add(coordinate);
      nodes.add(node);
      for (int u : links != null && allEdges ? links.around(v) : new int[0]) {
        if (u < v && (demand.isEmpty() || demand.get(u) != demand.get(v))) {
          ends.addAll(List.of(u, v));
        }
      }
    }
    Map<Integer, Integer> loads = new TreeMap<>();
    Map<String, Integer> statuses = new TreeMap<>();
    for (int v = 0; v < size; v++) {
      if (answer.isListed(v)) loads.merge(served[v], 1, Integer::sum);
      statuses.merge(answer.status(v), 1, Integer::sum);
    }
    Map<String, Object> data =
        SolutionJson.object(
            "nodes",
            nodes,
            "ends",
            ends,
            "allEdges",
            allEdges,
            "placed",
            size > 0 && graph.coordinates(0).length > 0,
            "geographic",
            graph.isGeographic(),
            "loads",
            loads,
            "statuses",
            statuses);
    LinkRule rule = graph.origin().rule();
    double[] values =
        IntStream.range(0, size)
            .mapToDouble(this::valueOf)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (rule != null && values.length > 0) data.put("reach", reach(values, rule));
    return data;
  }

  /** The distance or similarity of an item from the one that serves it, or NaN. */
  private double valueOf(int v) {
    LinkRule rule = graph.origin().rule();
    return rule == null || server[v] < 0 || server[v] == v ? Double.NaN : rule.value(server[v], v);
  }

  /** How those values are spread, over all items. */
  private static Map<String, Object> reach(double[] sorted, LinkRule rule) {
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    int[] counts = new int[BARS];
    for (double value : sorted) {
      counts[Math.min(BARS - 1, (int) (BARS * (value - least) / (most - least)))]++;
    }
    return SolutionJson.object(
        "name",
        rule.measureName(),
        "unit",
        rule.unit(),
        "ofSimilarity",
        rule.threshold().isOfSimilarity(),
        "least",
        least,
        "median",
        (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2,
        "most",
        most,
        "counts",
        Arrays.stream(counts).boxed().toList());
  }

  /** A page is handed on, so it holds only the columns that were asked for. */
  private List<String> text(int v) {
    List<String> cells = new ArrayList<>();
    for (String name : columns) {
      for (Records table : graph.origin().tables()) {
        int column = table.names().stream().map(name::equalsIgnoreCase).toList().indexOf(true);
        String cell =
            column < 0 || table.rowOf(v) < 0 ? "" : table.rows().cell(table.rowOf(v), column);
        if (!cell.isBlank()) cells.add(cell.substring(0, Math.min(cell.length(), LONGEST_TEXT)));
      }
    }
    return cells;
  }

  private int[] thinned() {
    BitSet carried = (BitSet) answer.unreachable().clone();
    IntStream.range(0, size).filter(v -> answer.set()[v]).forEach(carried::set);
    long[] byGroup =
        IntStream.range(0, size)
            .filter(v -> !carried.get(v))
            .mapToLong(v -> (server[v] + 1L) << 32 | v)
            .sorted()
            .toArray();
    int room =
        Math.min(byGroup.length, Math.max(LEAST_OTHERS, MOST_VERTICES - carried.cardinality()));
    for (long i = 0; i < room; i++) carried.set((int) byGroup[(int) (i * byGroup.length / room)]);
    return carried.stream().toArray();
  }
}
