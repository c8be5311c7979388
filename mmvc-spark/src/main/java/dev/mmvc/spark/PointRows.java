package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.text.Faults;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;

/** Reads sites or vectors, and gives each its node and its place in the join. */
record PointRows(Shape shape, SelectionFlags flags, Placement placement, int salt)
    implements Serializable {
  private static final String SCHEMA =
      "id string, kind string, weight string, priority string, prefer string, node long, twin long,"
          + " point binary, home long, tiles array<long>";
  private static final int CELLS_IN_CHUNK = 500_000;

  /** The columns of {@link #SCHEMA}. The kind joins the columns of {@code --within}. */
  Dataset<Row> read(Dataset<Row> table, int firstNumber) {
    Dataset<Row> named = shape.id() != null ? table : numbered(table, firstNumber);
    List<Column> columns = new ArrayList<>();
    columns.add(
        Tables.text(
            named, shape.id() != null ? shape.id() : named.columns()[table.columns().length]));
    columns.add(
        functions.concat_ws(
            "\u0001",
            flags.within().stream()
                .map(name -> functions.coalesce(Tables.text(named, name), functions.lit("")))
                .toArray(Column[]::new)));
    for (String name :
        Arrays.asList(shape.weight(), flags.priorityColumn(), flags.preferColumn())) {
      columns.add(Tables.text(named, name == null ? null : Tables.find(table, name)));
    }
    shape.columns().forEach(name -> columns.add(Tables.typed(named, name)));
    return Tables.map(
        named.select(columns.toArray(Column[]::new)),
        SCHEMA,
        rows ->
            Tables.inChunks(
                rows, Math.max(20, CELLS_IN_CHUNK / (10 + shape.dimensions())), this::convert));
  }

  private static Dataset<Row> numbered(Dataset<Row> table, int first) {
    if (table.inputFiles().length != 1) {
      throw new Refusal(
          "the rows have no names, and only those of one file have an order; name a column with"
              + " --id");
    }
    return table
        .sparkSession()
        .createDataFrame(
            table
                .toJavaRDD()
                .zipWithIndex()
                .map(
                    row ->
                        RowFactory.create(
                            IntStream.rangeClosed(0, row._1.size())
                                .mapToObj(i -> i < row._1.size() ? row._1.get(i) : row._2 + first)
                                .toArray())),
            table.schema().add("_mmvc_row", "long"));
  }

  private List<Row> convert(List<Row> chunk) {
    IntFunction<String> rowName = at -> "the row " + Faults.quote(chunk.get(at).getString(0));
    for (int at = 0; at < chunk.size(); at++) {
      if (chunk.get(at).isNullAt(0)) {
        throw new Refusal(
            (at > 0 ? "the row after " + Faults.quote(chunk.get(at - 1).getString(0)) : "a row")
                + " has no "
                + Faults.quote(String.valueOf(shape.id())));
      }
    }
    GraphFiles.Options options =
        flags.reading().columns(shape.columns()).within(List.of()).id("none").unweighted();
    if (shape.areSites() && !shape.geographic()) options.crs("m");
    StoredGraph graph = Tables.load(shape.columns(), chunk, options, rowName);
    if (graph.vertexCount() < chunk.size()) {
      throw new Refusal(
          rowName.apply(graph.origin().tables().get(0).leftOut().firstKey())
              + ": the coordinates are missing; drop such rows");
    }
    Space space = (Space) requireNonNull(graph.origin().rule());
    int length = shape.areSites() ? graph.origin().places().dimensions() : space.dimensions();
    if (length != shape.dimensions()) {
      throw new Refusal(
          rowName.apply(0)
              + ": its length is "
              + length
              + ", and that of the first vector "
              + shape.dimensions());
    }
    LinkRule.Test test = space.at(space.threshold());
    MessageDigest digest = DigestUtils.getSha256Digest();
    List<Row> rows = new ArrayList<>();
    for (int v = 0; v < chunk.size(); v++) {
      Row given = chunk.get(v);
      byte[] point = space.bytesOf(v);
      digest.update(point);
      // Copies that the rule would not link stay apart.
      boolean merges = space.coincide(v, v) && test.links(v, v);
      ByteBuffer hash =
          ByteBuffer.wrap(
              digest.digest(
                  (salt + "\0" + given.getString(1) + "\0" + (merges ? "" : given.getString(0)))
                      .getBytes(UTF_8)));
      double[] place = space.place(v);
      rows.add(
          RowFactory.create(
              given.get(0),
              given.get(1),
              given.get(2),
              given.get(3),
              given.get(4),
              hash.getLong(),
              hash.getLong(),
              point,
              placement.homeOf(place),
              placement.tilesNear(place)));
    }
    return rows;
  }
}
