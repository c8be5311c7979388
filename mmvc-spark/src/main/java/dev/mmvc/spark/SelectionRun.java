package dev.mmvc.spark;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Selection;
import dev.mmvc.Status;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * One selection on a cluster: reads, joins, finds the components, solves them and verifies the
 * answer.
 */
final class SelectionRun {
  final Cluster cluster;
  final Map<String, Object> summary = new LinkedHashMap<>();
  final Map<String, Object> statistics = new LinkedHashMap<>();
  final List<String> warnings = new ArrayList<>();
  Status status = Status.UNKNOWN;
  BigDecimal weight = BigDecimal.ZERO;
  BigDecimal bound = BigDecimal.ZERO;

  private final long start = System.nanoTime();
  private final Dataset<Row> table;
  private final String question;
  private final SelectionFlags flags;
  private final StoredGraph sample;
  private final Shape shape;
  private @Nullable Dataset<Row> plan;

  private SelectionRun(
      Dataset<Row> table, String question, SelectionFlags flags, Consumer<String> progress) {
    this.table = table;
    this.question = question;
    this.flags = flags;
    sample = Shape.sample(table, flags);
    shape = Shape.of(sample, flags);
    cluster = new Cluster(table.sparkSession(), progress);
  }

  /** A fault of the input is thrown as it is, also where a task has found it. */
  static SelectionRun of(
      Dataset<Row> table, String question, SelectionFlags flags, Consumer<String> progress) {
    SelectionRun run = new SelectionRun(table, question, flags, progress);
    try {
      run.execute();
      return run;
    } catch (Exception e) {
      run.cluster.close();
      Refusal refusal = ExceptionUtils.throwableOfType(e, Refusal.class);
      if (refusal != null) throw refusal;
      throw e instanceof IOException
          ? new Refusal(String.valueOf(e.getMessage()), e)
          : ExceptionUtils.asRuntimeException(e);
    }
  }

  Dataset<Row> plan() {
    return requireNonNull(plan).select("id", "status", "served_by", "pair_value");
  }

  private void execute() throws IOException {
    List<String> conditions = conditions();
    Linked linked = link();
    Dataset<Row> items = linked.items();
    Dataset<Row> links = cluster.store(linked.links());
    cluster.begin("joining");
    long stored = links.count();
    cluster.begin("finding the components");
    Batches batches =
        new Batches(
            items,
            links,
            cluster.store(Forests.components(links, stored, cluster)),
            shape,
            flags.timeLimit,
            cluster);
    statistics.putAll(batches.statistics);
    BigDecimal worst = worstPreferred(items);
    cluster.begin("solving");
    Dataset<Row> solved =
        cluster.store(
            Tables.map(
                batches.rows,
                Batch.SCHEMA,
                new Batch(question.equals("most"), shape, flags, worst, batches.nanoseconds)
                    ::solve));
    List<Row> bounds = solved.where("key is null").select("bound", "optimal").collectAsList();
    cluster.begin("verifying");
    plan =
        Check.plan(
            items,
            links,
            solved.where("key is not null").select("key", "server"),
            shape,
            flags,
            cluster);
    Dataset<Row> kept = plan.where("status = 'kept'");
    weight = sum(kept, "weight", BigDecimal.ZERO);
    bound =
        Weights.plain(
            bounds.stream()
                .map(row -> new BigDecimal(row.getString(0)))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    status = bounds.stream().allMatch(row -> row.getBoolean(1)) ? Status.OPTIMAL : Status.FEASIBLE;
    int order = weight.compareTo(bound) * (question.equals("most") ? 1 : -1);
    if (order > 0 || (order < 0 && status == Status.OPTIMAL)) {
      throw new IllegalStateException("the weight " + weight + " does not fit the bound " + bound);
    }
    Map<String, Object> figures =
        SolutionJson.object("size", kept.count(), "weight", weight, "bound", bound);
    if (worst != null) figures.put("preferredTotal", sum(kept, "prefer", worst));
    summarise(items, linkCount(items, links), conditions, figures);
  }

  private void summarise(
      Dataset<Row> items, long count, List<String> conditions, Map<String, Object> figures) {
    Map<String, Object> reading = new LinkedHashMap<>(sample.reading());
    reading
        .keySet()
        .removeAll(List.of("pairs", "rows", "linked", "twoSided", "leftOutRows", "leftOut"));
    reading.put("items", items.count());
    summary.putAll(
        SolutionJson.object(
            "status",
            SolutionJson.name(status),
            "question",
            question,
            "items",
            items.count(),
            "links",
            count,
            "conflicts",
            count,
            "threshold",
            shape.limit(),
            "conditions",
            conditions,
            "kept",
            figures,
            "read",
            reading,
            "warnings",
            warnings,
            "seconds",
            SolutionJson.seconds(Duration.ofNanos(System.nanoTime() - start)),
            "statistics",
            statistics));
  }

  private List<String> conditions() {
    Selection.Builder selection =
        question.equals("most") ? Selection.most(sample) : Selection.fewest(sample);
    if (flags.priority != null) selection.priority(flags.priority, Map.of());
    if (flags.priorityLowest != null) selection.priorityLowest(flags.priorityLowest, Map.of());
    if (flags.prefer != null) selection.prefer(flags.prefer, Map.of());
    if (flags.preferLowest != null) selection.preferLowest(flags.preferLowest, Map.of());
    return Stream.concat(
            SelectionJson.conditions(selection.build()).stream(),
            flags.keep.stream().map(file -> "The items of " + file + " must stay."))
        .toList();
  }

  private Linked link() throws IOException {
    cluster.begin("reading");
    for (int salt = 0; ; salt++) {
      try {
        return link(salt);
      } catch (Linked.Collision e) {
        cluster.begin("reading again, as two hashes are equal");
      }
    }
  }

  private Linked link(int salt) throws IOException {
    Items completion = new Items(flags, cluster);
    if (!(sample.origin().rule() instanceof Space space)) {
      Linked pairs = PairRows.read(table, shape, flags, salt, cluster);
      return new Linked(completion.complete(pairs.items(), table, shape, salt), pairs.links());
    }
    Dataset<Row> points =
        cluster.store(
            new PointRows(shape, flags, Placement.of(space), salt)
                .read(table, shape.areSites() ? 1 : 0));
    Dataset<Row> items =
        completion.complete(
            points.select("id", "node", "weight", "priority", "prefer"), table, shape, salt);
    if (!points
        .groupBy("node")
        .agg(functions.expr("min(twin) != max(twin) as differ"))
        .where("differ")
        .isEmpty()) {
      throw new Linked.Collision();
    }
    warnings.addAll(completion.warnings);
    Join join = new Join(shape, cluster);
    Dataset<Row> links = join.links(points, space);
    statistics.putAll(join.statistics);
    return new Linked(items, links);
  }

  /**
   * Warns of blank scores, and returns the worst of the preferred values; null if none are
   * preferred.
   */
  private @Nullable BigDecimal worstPreferred(Dataset<Row> items) {
    warnOfBlanks(items, "priority", flags.priorityColumn(), "ranks last");
    warnOfBlanks(items, "prefer", flags.preferColumn(), "counts as the worst value");
    if (flags.preferColumn() == null) return null;
    JavaRDD<BigDecimal> values =
        items.select("prefer").na().drop().toJavaRDD().map(row -> new BigDecimal(row.getString(0)));
    return values.isEmpty()
        ? BigDecimal.ZERO
        : values.reduce(flags.preferLowest != null ? BigDecimal::max : BigDecimal::min);
  }

  private void warnOfBlanks(
      Dataset<Row> items, String role, @Nullable String column, String consequence) {
    long blanks = column == null ? 0 : items.where(role + " is null").count();
    if (blanks > 0) {
      warnings.add(
          column + " is blank for " + blanks + " of the items, and a blank " + consequence);
    }
  }

  private static BigDecimal sum(Dataset<Row> rows, String column, BigDecimal blank) {
    return Weights.plain(
        rows.select(column)
            .toJavaRDD()
            .map(row -> row.isNullAt(0) ? blank : new BigDecimal(row.getString(0)))
            .fold(BigDecimal.ZERO, BigDecimal::add));
  }

  /** The pairs of items, where a node may stand for many. */
  private static long linkCount(Dataset<Row> items, Dataset<Row> links) {
    Dataset<Row> copies = items.groupBy("node").count().where("count > 1");
    Dataset<Row> across =
        links
            .join(copies.toDF("u", "first"), "u", "left")
            .join(copies.toDF("v", "second"), "v", "left")
            .selectExpr("coalesce(first, 1) * coalesce(second, 1) as pairs");
    return across
        .union(copies.selectExpr("count * (count - 1) div 2"))
        .selectExpr("coalesce(sum(pairs), 0)")
        .first()
        .getLong(0);
  }
}
