package dev.mmvc.io.internal.write;

import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The part of a solution that the report carries. A huge graph keeps whole groups, each a vertex of
 * the set with those that it serves: those nearest to the middle of a map, or else the largest.
 */
final class PageGraph {
  private static final int MOST_VERTICES = 30_000;

  /**
   * With more edges than this, or than so many for each vertex, only the serving ones are drawn.
   */
  private static final int MOST_EDGES = 60_000;

  private static final int MOST_EDGES_EACH = 12;
  private static final int LARGEST_GROUP = 300;

  /** So much of each cell is carried. */
  private static final int LONGEST_TEXT = 160;

  private final boolean[] set;
  private final BitSet demand;
  private final List<String> columns;
  private final StoredGraph graph;
  private final Neighbours links;
  private final int size;
  private final boolean placed;
  private final int[] server;
  private final int[] served;

  PageGraph(Assignment answer, Neighbours links, List<String> columns) {
    this.columns = columns;
    this.links = links;
    demand = answer.demand();
    set = answer.set();
    graph = answer.graph();
    size = graph.vertexCount();
    placed = size > 0 && graph.coordinates(0).length > 0;
    server = answer.servers();
    served = answer.loads();
  }

  Map<String, Object> data() {
    int[] vertices = size <= MOST_VERTICES ? IntStream.range(0, size).toArray() : someGroups();
    boolean allEdges =
        vertices.length == size
            && links.count() <= Math.min(MOST_EDGES, (long) MOST_EDGES_EACH * size);
    List<Object> nodes = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (int v : vertices) {
      int own = server[v] < 0 ? -1 : Arrays.binarySearch(vertices, server[v]);
      List<Object> node =
          new ArrayList<>(
              List.of(
                  graph.label(v),
                  graph.weight(v).toPlainString(),
                  own,
                  served[v],
                  demand.get(v),
                  text(v)));
      for (double value : graph.coordinates(v)) node.add(value);
      nodes.add(node);
      for (int u : allEdges ? links.around(v) : new int[0]) {
        if (u < v && (demand.isEmpty() || demand.get(u) != demand.get(v)))
          ends.addAll(List.of(u, v));
      }
    }
    Map<Integer, Integer> loads = new TreeMap<>();
    for (int v = 0; v < size; v++) {
      if (set[v]) loads.merge(served[v], 1, Integer::sum);
    }
    return SolutionJson.object(
        "nodes", nodes,
        "ends", ends,
        "allEdges", allEdges,
        "placed", placed,
        "geographic", graph.isGeographic(),
        "loads", loads);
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

  private int[] someGroups() {
    int[] members = IntStream.range(0, size).filter(v -> set[v]).toArray();
    double[] rank = new double[size];
    double[] middle =
        placed && members.length > 0
            ? new double[] {median(members, 0), median(members, 1)}
            : new double[2];
    for (int v : members) {
      double[] place = graph.coordinates(v);
      rank[v] =
          placed
              ? Math.max(Math.abs(place[0] - middle[0]), Math.abs(place[1] - middle[1]) / 1.5)
              : -served[v];
    }
    int[] room = new int[size];
    int left = MOST_VERTICES;
    for (int v :
        Arrays.stream(members).boxed().sorted(Comparator.comparingDouble(v -> rank[v])).toList()) {
      room[v] = 1 + Math.min(served[v], LARGEST_GROUP);
      left -= room[v];
      if (left <= 0) break;
    }
    BitSet carried = new BitSet();
    for (int v : members) carried.set(v, room[v]-- > 0);
    for (int v = 0; v < size; v++) {
      if (server[v] >= 0 && server[v] != v && room[server[v]]-- > 0) carried.set(v);
    }
    // Those that nothing serves, as far as there is room.
    for (int v = 0, spare = MOST_VERTICES / 10; v < size && spare > 0; v++) {
      if (server[v] >= 0) continue;
      carried.set(v);
      spare--;
    }
    return carried.stream().toArray();
  }

  private double median(int[] vertices, int axis) {
    return Arrays.stream(vertices)
        .mapToDouble(v -> graph.coordinates(v)[axis])
        .sorted()
        .toArray()[vertices.length / 2];
  }
}
