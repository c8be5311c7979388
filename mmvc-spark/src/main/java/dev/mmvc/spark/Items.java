package dev.mmvc.spark;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.internal.items.ColumnValues;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Gives each item its key and its numbers, from the input or from further tables, and marks those
 * that must stay.
 */
final class Items {
  private final SelectionFlags flags;
  private final Cluster cluster;
  final List<String> warnings = new ArrayList<>();

  Items(SelectionFlags flags, Cluster cluster) {
    this.flags = flags;
    this.cluster = cluster;
  }

  /** Returns id, key, node, weight, priority, prefer and stays. The numbers are exact, as text. */
  Dataset<Row> complete(Dataset<Row> read, Dataset<Row> input, Shape shape, int salt)
      throws IOException {
    Dataset<Row> staying = staying();
    Dataset<Row> items = read;
    Dataset<Row> vertices =
        flags.read.vertices == null
            ? null
            : Tables.read(cluster.spark, List.of(flags.read.vertices));
    if (shape.arePairs()) {
      if (vertices != null) {
        items =
            items.union(vertices.select(Tables.text(vertices, keyOf(vertices, shape))).na().drop());
      }
      items = items.union(staying).distinct();
      items =
          items.select(
              items.col("id"),
              Linked.keyOf(items.col("id"), salt).as("node"),
              Tables.text(items, null).as("weight"),
              Tables.text(items, null).as("priority"),
              Tables.text(items, null).as("prefer"));
    } else if (!flags.keep.isEmpty()) {
      warnOfUnknown(staying, items);
    }
    items =
        withScores(
            items,
            "priority",
            flags.priorityColumn(),
            shape.arePairs() ? null : input,
            vertices,
            shape);
    items =
        withScores(
            items,
            "prefer",
            flags.preferColumn(),
            shape.arePairs() ? null : input,
            vertices,
            shape);
    Dataset<Row> weights =
        flags.read.unweighted
            ? null
            : flags.read.weights != null
                ? Tables.read(cluster.spark, List.of(flags.read.weights))
                : flags.read.weightAttribute != null ? vertices : null;
    if (weights != null) items = joined(items, "weight", weights, weightOf(weights, shape), shape);
    boolean weighted = weights != null || (shape.weight() != null && !shape.arePairs());
    items =
        flags.keep.isEmpty()
            ? items.withColumn("stays", functions.lit(false))
            : items.join(staying.withColumn("stays", functions.lit(true)), "id", "left");
    return keyed(items, weighted, salt);
  }

  /** Stores the items with their keys and exact numbers, and checks that the keys differ. */
  private Dataset<Row> keyed(Dataset<Row> given, boolean weighted, int salt) {
    Dataset<Row> asText =
        given.select(
            given.col("id"),
            Linked.keyOf(given.col("id"), salt).as("key"),
            given.col("node"),
            given.col("weight"),
            given.col("priority"),
            given.col("prefer"),
            functions.expr("coalesce(stays, false)"));
    Dataset<Row> items =
        cluster.store(
            Tables.map(
                asText,
                "id string, key long, node long, weight string, priority string, prefer string,"
                    + " stays boolean",
                rows ->
                    Tables.inChunks(
                        rows,
                        1000,
                        chunk -> chunk.stream().map(row -> withNumbers(row, weighted)).toList())));
    for (Row same :
        items
            .groupBy("key")
            .agg(functions.expr("count(*) as n"), functions.min("id"), functions.max("id"))
            .where("n > 1")
            .takeAsList(1)) {
      if (!same.get(2).equals(same.get(3))) throw new Linked.Collision();
      throw new Refusal("the row " + Faults.quote(same.getString(2)) + ": its id repeats");
    }
    return items;
  }

  private static Row withNumbers(Row row, boolean weighted) {
    String name = "the row " + Faults.quote(row.getString(0));
    try {
      BigDecimal weight =
          weighted ? ColumnValues.of(Objects.toString(row.get(3), ""), name) : BigDecimal.ONE;
      String objection = weight == null ? "is missing" : Weights.objection(weight);
      if (weight == null || objection != null) {
        throw new Refusal(name + ": its weight " + objection);
      }
      return RowFactory.create(
          row.get(0),
          row.get(1),
          row.get(2),
          weight.toString(),
          number(row, 4, name),
          number(row, 5, name),
          row.get(6));
    } catch (GraphFileException e) {
      throw new Refusal(String.valueOf(e.getMessage()), e);
    }
  }

  private static @Nullable String number(Row row, int at, String name) throws GraphFileException {
    return row.isNullAt(at)
        ? null
        : Objects.toString(ColumnValues.of(row.getString(at), name), null);
  }

  private Dataset<Row> staying() throws IOException {
    Dataset<Row> all = cluster.spark.emptyDataset(Encoders.STRING()).toDF("id");
    Configuration hadoop = cluster.spark.sparkContext().hadoopConfiguration();
    for (String name : flags.keep) {
      Path plan = new Path(name, SelectJob.PLAN);
      if (Storage.of(plan, hadoop).exists(plan)) {
        all =
            all.union(
                cluster
                    .spark
                    .read()
                    .parquet(plan.toString())
                    .where("status = 'kept'")
                    .select("id"));
        continue;
      }
      try (InputStream in = Storage.open(new Path(name), hadoop)) {
        all =
            all.union(
                cluster
                    .spark
                    .createDataset(
                        SelectionFiles.readKept(in, name, Graph.builder().build()),
                        Encoders.STRING())
                    .toDF("id"));
      }
    }
    return all.distinct();
  }

  private void warnOfUnknown(Dataset<Row> staying, Dataset<Row> items) {
    Dataset<Row> unknown = staying.join(items, "id", "left_anti");
    long count = unknown.count();
    if (count == 0) return;
    String example = Faults.quote(unknown.agg(functions.min("id")).first().getString(0));
    if (count == staying.count()) {
      throw new Refusal("the input has none of the items of --keep, such as " + example);
    }
    warnings.add("the input lacks " + count + " of the items to keep, such as " + example);
  }

  private Dataset<Row> withScores(
      Dataset<Row> items,
      String role,
      @Nullable String column,
      @Nullable Dataset<Row> input,
      @Nullable Dataset<Row> vertices,
      Shape shape) {
    if (column == null || (input != null && Tables.find(input, column) != null)) return items;
    if (vertices == null) {
      throw new Refusal(
          "the items have no column " + Faults.quote(column) + "; --vertices adds a table of them");
    }
    return joined(items, role, vertices, column, shape);
  }

  private Dataset<Row> joined(
      Dataset<Row> items, String role, Dataset<Row> table, String column, Shape shape) {
    return items
        .drop(role)
        .join(
            table.select(
                Tables.text(table, keyOf(table, shape)).as("id"),
                Tables.text(table, column).as(role)),
            "id",
            "left");
  }

  /** The column of a further table that names the items. */
  private String keyOf(Dataset<Row> table, Shape shape) {
    String named =
        Stream.of(flags.read.table.id, shape.id(), "id")
            .filter(Objects::nonNull)
            .map(name -> Tables.find(table, name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (named == null) {
      throw new Refusal(
          "say with --id which column names the items, in the table with "
              + String.join(", ", table.columns()));
    }
    return named;
  }

  private String weightOf(Dataset<Row> table, Shape shape) {
    if (flags.read.weightAttribute != null) return flags.read.weightAttribute;
    List<String> others =
        Stream.of(table.columns()).filter(name -> !name.equals(keyOf(table, shape))).toList();
    if (others.size() != 1) {
      throw new Refusal(
          "say with --weight-attribute which column is the weight: " + String.join(", ", others));
    }
    return others.get(0);
  }
}
