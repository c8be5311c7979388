package dev.mmvc.spark;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/**
 * Deals the components to tasks: small ones in batches, and each large one to a task of its own.
 */
final class Batches {
  // About the bytes that solving takes for each.
  private static final int ITEM = 200;
  private static final int NODE = 300;
  private static final int LINK = 100;

  private static final long LEAST_BATCH = 2 << 20;

  /**
   * Reducing a batch takes time too, so it gets at least so many nanoseconds for each of its bytes.
   */
  private static final int LEAST_TIME = 50;

  final Map<String, Object> statistics = new LinkedHashMap<>();

  /** Each task's time limit. */
  final long[] nanoseconds;

  /** The rows that {@link Batch} takes, with a partition for each task. */
  final Dataset<Row> rows;

  Batches(
      Dataset<Row> items,
      Dataset<Row> links,
      Dataset<Row> labels,
      Shape shape,
      Duration limit,
      Cluster cluster) {
    Dataset<Row> all = cluster.store(byComponent(items, links, labels));
    Dataset<Row> sizes = cluster.store(sizesOf(all));
    Row totals =
        sizes
            .selectExpr("count(*)", "sum(bytes)", "max(struct(bytes, items, links, component))")
            .first();
    Row largest = totals.getStruct(2);
    statistics.putAll(
        SolutionJson.object(
            "components", totals.getLong(0), "largestComponent", largest.getLong(1)));
    long room = cluster.memory / 2;
    if (largest.getLong(0) > room) {
      throw tooLarge(largest, room, all.where("value is not null"), shape);
    }
    long each = Math.min(room / 4, Math.max(LEAST_BATCH, totals.getLong(1) / (4L * cluster.slots)));
    List<Row> large =
        sizes
            .where("bytes > " + each / 2)
            .orderBy(functions.desc("bytes"), functions.col("component"))
            .select("component", "bytes")
            .collectAsList();
    long small = totals.getLong(1) - large.stream().mapToLong(row -> row.getLong(1)).sum();
    int batches = Math.toIntExact((small + each - 1) / each);
    nanoseconds =
        IntStream.range(0, large.size() + batches)
            .mapToLong(
                task -> {
                  long bytes = task < large.size() ? large.get(task).getLong(1) : small / batches;
                  return Math.max(
                      LEAST_TIME * bytes,
                      (long)
                          ((double) limit.toNanos()
                              * Math.min(
                                  1,
                                  (double) cluster.slots
                                      * (double) bytes
                                      / (double) totals.getLong(1))));
                })
            .toArray();
    statistics.put("solvingTasks", nanoseconds.length);
    Dataset<Row> own =
        cluster.spark.createDataFrame(
            IntStream.range(0, large.size())
                .mapToObj(task -> RowFactory.create(large.get(task).getLong(0), task))
                .toList(),
            StructType.fromDDL("component long, task int"));
    rows =
        all.join(functions.broadcast(own), "component", "left")
            .repartitionById(
                nanoseconds.length,
                functions.expr(
                    "coalesce(task, "
                        + large.size()
                        + " + int(pmod(component, "
                        + Math.max(1, batches)
                        + ")))"))
            .select("a", "b", "value", "weight", "priority", "prefer", "stays");
  }

  /**
   * A row for each item, with its node and key as a and b, and one for each link, with its ends.
   */
  private static Dataset<Row> byComponent(
      Dataset<Row> items, Dataset<Row> links, Dataset<Row> labels) {
    Dataset<Row> members =
        items
            .drop("id")
            .join(labels, "node", "left")
            .selectExpr(
                "coalesce(component, node) as component",
                "node as a",
                "key as b",
                "double(null) as value",
                "weight",
                "priority",
                "prefer",
                "stays");
    return members.unionByName(
        links
            .join(labels.withColumnRenamed("node", "u"), "u")
            .selectExpr("component", "u as a", "v as b", "value"),
        true);
  }

  private static Dataset<Row> sizesOf(Dataset<Row> all) {
    return all.groupBy("component")
        .agg(functions.expr("count(weight) as items"), functions.expr("count(value) as links"))
        .withColumn(
            "bytes",
            functions.expr(
                ITEM + " * items + " + NODE + " * least(items, links + 1) + " + LINK + " * links"));
  }

  private static Refusal tooLarge(Row component, long room, Dataset<Row> edges, Shape shape) {
    long links = component.getLong(2);
    double fitting =
        0.9
            * (double) (room - (component.getLong(0) - LINK * links))
            / (double) (LINK * Math.max(1, links));
    String advice =
        "give each task "
            + (1 + 5 * component.getLong(0) / 2 / (1 << 30))
            + " GB, with --executor-memory or fewer --executor-cores";
    if (fitting > 0.001) {
      Dataset<Row> values =
          edges
              .where("component = " + component.getLong(3))
              .selectExpr(
                  (shape.ofSimilarity() ? "-" : "")
                      + (shape.isAbsolute() ? "abs(value)" : "value")
                      + " as level");
      double level =
          Math.nextDown(
              values.stat().approxQuantile("level", new double[] {fitting}, fitting / 20)[0]);
      BigDecimal tighter = BigDecimal.valueOf(level).round(new MathContext(4, RoundingMode.FLOOR));
      advice +=
          ", or tighten the threshold to "
              + Weights.plain(shape.ofSimilarity() ? tighter.negate() : tighter).toPlainString();
    }
    return new TooManyLinksException(
        "a component of "
            + component.getLong(1)
            + " items and "
            + links
            + " links fits no executor; "
            + advice);
  }
}
