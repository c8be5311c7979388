package dev.mmvc.spark;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.link.SiteSpace;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.text.Faults;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of the input are, as the command line's rules decide from its first rows.
 *
 * @param columns the coordinates, the features, or the two ends of a pair
 * @param id null if the rows are known by their numbers, or are pairs
 * @param metric null unless the items are vectors
 * @param dimensions 0 for pairs
 */
record Shape(
    List<String> columns,
    @Nullable String id,
    @Nullable String weight,
    String measure,
    @Nullable Metric metric,
    int dimensions,
    boolean geographic,
    BigDecimal limit,
    boolean ofSimilarity,
    boolean inclusive)
    implements Serializable {
  private static final int SAMPLED = 1000;

  static StoredGraph sample(Dataset<Row> table, SelectionFlags flags) {
    List<String> names = List.of(table.columns());

    List<Row> rows =
        table
            .select(names.stream().map(name -> Tables.typed(table, name)).toArray(Column[]::new))
            .limit(SAMPLED)
            .collectAsList();
    if (rows.isEmpty()) throw new Refusal("the input has no rows");
    int id =
        flags.read.table.id == null
            ? -1
            : IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(flags.read.table.id))
                .findFirst()
                .orElse(-1);
    return Tables.load(
        names,
        rows,
        flags.reading(),
        row ->
            "row "
                + (row + 1)
                + (id < 0 || rows.get(row).isNullAt(id)
                    ? ""
                    : ", " + Faults.quote(rows.get(row).get(id).toString())));
  }

  static Shape of(StoredGraph sample, SelectionFlags flags) {
    Map<String, Object> reading = sample.reading();
    LinkRule rule = requireNonNull(sample.origin().rule());
    Object columns =
        reading.getOrDefault("features", reading.getOrDefault("coordinates", reading.get("ends")));
    if (!(columns instanceof List<?> names)) {
      throw new Refusal(
          "on a cluster, the input must be vectors, sites or pairs, and this is read as "
              + reading.get("layout"));
    }
    // Each task reads its own rows, and they must all come to the same plane.
    Places places = sample.origin().places();
    if (reading.containsKey("crs")
        || places.scale() != 1
        || places.geographic() != "sites in degrees".equals(reading.get("layout"))) {
      throw new Refusal(
          "on a cluster, coordinates must be degrees or plain metres; convert them first");
    }
    Threshold threshold = rule.threshold();
    return new Shape(
        names.stream().map(String::valueOf).toList(),
        rule instanceof Space ? (String) reading.getOrDefault("label", reading.get("key")) : null,
        (String) reading.get("weight"),
        rule.measureName(),
        reading.get("metric") instanceof String metric
            ? Metric.valueOf(metric.toUpperCase(Locale.ROOT))
            : null,
        reading.get("dimensions") instanceof Integer length ? length : places.dimensions(),
        sample.isGeographic(),
        threshold.value(),
        threshold.isOfSimilarity(),
        threshold.passes(0));
  }

  boolean arePairs() {
    return dimensions == 0;
  }

  boolean areSites() {
    return metric == null && dimensions > 0;
  }

  Threshold threshold() {
    if (ofSimilarity) return inclusive ? Threshold.atLeast(limit) : Threshold.above(limit);
    return inclusive ? Threshold.atMost(limit) : Threshold.below(limit);
  }

  double valueOfCopies() {
    return ofSimilarity ? 1 : 0;
  }

  boolean isAbsolute() {
    return measure.startsWith("|");
  }

  /** The points that {@link Space#bytesOf} has given. */
  Space spaceOf(List<byte[]> points) {
    if (metric == null) {
      double[] coordinates = new double[dimensions * points.size()];
      for (int v = 0; v < points.size(); v++) {
        ByteBuffer.wrap(points.get(v))
            .asDoubleBuffer()
            .get(coordinates, dimensions * v, dimensions);
      }
      return new SiteSpace(new Places(coordinates, dimensions, geographic), threshold());
    }
    Features features = new Features(metric);
    for (byte[] point : points) features.addBytes(point, dimensions);
    return Space.of(features, threshold());
  }
}
