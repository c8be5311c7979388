package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.run.Assignment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** Beyond so many pairs, the nearest candidates of unreachable demand are not sought. */
  private static final long MOST_COMPARED = 1_000_000_000;

  final List<String> names = new ArrayList<>();

  /** The number of mmvc's own columns. */
  final int own;

  private final Assignment answer;
  private final int[] serves;
  private final int[] candidates;
  private final StoredGraph graph;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Integer> positions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> copies = new HashMap<>();

  PlanRows(Assignment answer) {
    this.answer = answer;
    graph = answer.graph();
    names.addAll(answer.isCover() ? List.of("vertex", "side") : List.of("item", "status"));
    names.addAll(List.of("weight", "served_by"));
    names.addAll(
        graph.isGeographic()
            ? List.of("latitude", "longitude")
            : List.of("x", "y", "z").subList(0, graph.origin().places().dimensions()));
    if (graph.origin().rule() != null) {
      names.add(graph.origin().hasValues() ? "pair_value" : "distance");
    }
    names.add("serves");
    serves = answer.loads();
    long pairs = (long) answer.candidates().length * answer.unreachable().cardinality();
    candidates =
        graph.origin().rule() == null || pairs == 0 || pairs > MOST_COMPARED
            ? new int[0]
            : answer.candidates();
    if (candidates.length > 0) names.add("nearest");
    own = names.size();
    for (int i = 0; i < own; i++) positions.put(names.get(i), i);
    for (Records table : graph.origin().tables()) {
      for (int column = 0; column < table.names().size(); column++) {
        sources.add(new Source(table, column, place(table, column)));
      }
    }
  }

  /**
   * A column that one of mmvc's own repeats under the same name stands once, and so does one that
   * the candidates and the demand both have. Other clashes get a number.
   */
  private int place(Records table, int column) {
    String name = table.names().get(column);
    if (table.echoed().contains(column) && find(name) >= 0 && find(name) < own) return find(name);
    boolean ofDemand = graph.origin().demand().stream().limit(1).anyMatch(v -> table.rowOf(v) >= 0);
    if (ofDemand
        && find(name) >= own
        && table.rowOf(0) < 0
        && table.names().indexOf(name) == column) {
      return find(name);
    }
    String free = name;
    while (find(free) >= 0) free = name + "_" + (1 + copies.merge(name, 1, Integer::sum));
    positions.put(free, names.size());
    names.add(free);
    return names.size() - 1;
  }

  /** Whether the column holds the labels of items. */
  boolean holdsLabels(int column) {
    return column == 0 || column == 3 || (candidates.length > 0 && column == own - 1);
  }

  private int find(String name) {
    return positions.getOrDefault(name, -1);
  }

  /** In the order of the file, each made when it is asked for. */
  Iterable<Entry> entries() {
    List<Records> tables = graph.origin().tables();
    if (tables.stream().allMatch(table -> table.leftOut().isEmpty())) {
      return () -> IntStream.range(0, graph.vertexCount()).mapToObj(this::ofVertex).iterator();
    }
    // Only tables of sites leave rows out, and between them they list each vertex once.
    return () -> tables.stream().flatMap(this::entriesOf).iterator();
  }

  private Stream<Entry> entriesOf(Records sites) {
    return IntStream.range(0, sites.rows().size())
        .mapToObj(
            row ->
                sites.leftOut().containsKey(row)
                    ? leftOut(sites, row)
                    : ofVertex(Arrays.binarySearch(sites.rowOf(), row)));
  }

  private Entry ofVertex(int v) {
    int server = answer.servers()[v];
    List<String> cells =
        new ArrayList<>(
            List.of(
                graph.label(v),
                answer.status(v),
                graph.weight(v).toPlainString(),
                server < 0 ? "" : graph.label(server)));
    for (double value : graph.coordinates(v)) cells.add(plain(value));
    LinkRule rule = graph.origin().rule();
    LinkRule.Near near =
        rule != null && candidates.length > 0 && cells.get(1).equals("unreachable")
            ? rule.nearest(v, candidates)
            : null;
    if (rule != null) {
      cells.add(
          near != null
              ? plain(near.value())
              : server < 0 || server == v ? "" : plain(rule.value(server, v)));
    }
    cells.add(answer.set()[v] ? Integer.toString(serves[v]) : "");
    if (candidates.length > 0) cells.add(near == null ? "" : graph.label(near.item()));
    cells.addAll(Collections.nCopies(names.size() - own, ""));
    for (Source source : sources) {
      int row = source.table().rowOf(v);
      if (source.shownIn() >= own && row >= 0) {
        cells.set(source.shownIn(), source.table().rows().cell(row, source.column()));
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
