package dev.mmvc.spark;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;

/** Reads a table of pairs: each name is an item, and the pairs that pass are the links. */
final class PairRows {
  private static final int CHUNK = 100_000;

  private PairRows() {}

  static Linked read(
      Dataset<Row> table, Shape shape, SelectionFlags flags, int salt, Cluster cluster) {
    List<String> names = List.of(table.columns());
    Dataset<Row> typed =
        table.select(names.stream().map(name -> Tables.typed(table, name)).toArray(Column[]::new));
    String value = shape.measure().replaceAll("^\\||\\|$", "");
    int[] needed =
        Stream.concat(shape.columns().stream(), Stream.of(value))
            .map(name -> Tables.find(table, name))
            .filter(Objects::nonNull)
            .mapToInt(names::indexOf)
            .toArray();
    Dataset<Row> read =
        cluster.store(
            Tables.map(
                typed,
                "id string, other string, value double, remoteness double",
                rows ->
                    Tables.inChunks(
                        rows, CHUNK, chunk -> convert(chunk, names, needed, shape, flags))));
    Column one = Linked.keyOf(read.col("id"), salt);
    Column other = Linked.keyOf(read.col("other"), salt);
    return new Linked(
        read.where("other is null").select("id").distinct(),
        read.where("other is not null")
            .groupBy(functions.least(one, other).as("u"), functions.greatest(one, other).as("v"))
            .agg(functions.expr("min(struct(remoteness, value)).value").as("value")));
  }

  /** A row for each name, and one for each link. */
  private static List<Row> convert(
      List<Row> chunk, List<String> names, int[] needed, Shape shape, SelectionFlags flags) {
    IntFunction<String> rowName =
        at ->
            "the pair of "
                + Faults.quote(TypedTable.text(chunk.get(at).get(needed[0])))
                + " and "
                + Faults.quote(TypedTable.text(chunk.get(at).get(needed[1])));
    for (int at = 0; at < chunk.size(); at++) {
      for (int i = 0; i < needed.length; i++) {
        Object cell = chunk.get(at).get(needed[i]);
        if (cell == null
            || (cell instanceof Number number
                ? Double.isNaN(number.doubleValue())
                : i > 1 && Values.isAbsent(cell.toString()))) {
          throw new Refusal(
              rowName.apply(at)
                  + ": "
                  + Faults.quote(names.get(needed[i]))
                  + " is missing or NaN; drop such rows");
        }
      }
    }
    GraphFiles.Options options = flags.reading().columns(shape.columns());
    if (needed.length > 2) {
      options =
          shape.ofSimilarity()
              ? options.similarities(names.get(needed[2]))
              : options.distances(names.get(needed[2]));
    }
    StoredGraph graph = Tables.load(names, chunk, options, rowName);
    Keys keys = graph.origin().keys();
    // A short label depends on the other rows, so an item that has a key of several columns goes by
    // all of it.
    String[] ids =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> keys.names().size() > 1 ? String.join(":", keys.of(v)) : graph.label(v))
            .toArray(String[]::new);
    LinkRule rule = requireNonNull(graph.origin().rule());
    List<Row> rows = new ArrayList<>();
    for (int v = 0; v < ids.length; v++) {
      rows.add(RowFactory.create(ids[v], null, null, null));
      for (int u : graph.neighbours(v)) {
        if (u < v) {
          rows.add(RowFactory.create(ids[u], ids[v], rule.value(u, v), rule.remoteness(u, v)));
        }
      }
    }
    return rows;
  }
}
