package dev.mmvc.io.internal.load;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.text.Faults;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that say which items are neighbours.
 *
 * @param range for sites
 * @param metric for vectors
 * @param within the columns of the items' groups
 * @param later whether sites and vectors are linked only when their links are needed
 */
public record Linking(
    List<Condition> conditions,
    boolean absolute,
    @Nullable Threshold range,
    List<String> within,
    @Nullable Metric metric,
    boolean later) {
  /**
   * With the kind and the column of the pairs' values, if those were given, and with an open
   * threshold where none is needed.
   */
  public Linking completedBy(@Nullable Condition values) {
    if (values == null) {
      return later && range == null && !hasConditions()
          ? new Linking(
              conditions,
              absolute,
              Space.unlinked(metric != null && metric.isSimilarity()),
              within,
              metric,
              true)
          : this;
    }
    String option =
        values.threshold().isOfSimilarity() ? "Options.similarities" : "Options.distances";
    if (metric != null || range != null) {
      throw new Refusal(
          option
              + " is for pairs and matrices, and Options."
              + (metric != null ? "metric for vectors" : "range for sites")
              + "; give one");
    }
    Condition first = hasConditions() ? conditions.get(0) : values;
    if (first.threshold().isOfSimilarity() != values.threshold().isOfSimilarity()) {
      throw new Refusal(
          option + " and the threshold disagree on whether high or low values are near");
    }
    Condition named =
        first.column().isEmpty() ? new Condition(values.column(), first.threshold()) : first;
    return new Linking(
        Stream.concat(Stream.of(named), conditions.stream().skip(1)).toList(),
        absolute,
        null,
        within,
        null,
        later);
  }

  /** Whether there is no threshold of the user's. */
  public boolean isOpen() {
    return Stream.concat(Stream.ofNullable(range), conditions.stream().map(Condition::threshold))
        .anyMatch(threshold -> threshold.value().abs().compareTo(LinkRule.OPEN) == 0);
  }

  public boolean hasConditions() {
    return !conditions.isEmpty();
  }

  /** The range, or one upper limit that names no column; else null. */
  @Nullable Threshold asRange() {
    if (range != null || conditions.size() != 1 || absolute) return range;
    Threshold limit = conditions.get(0).threshold();
    double distance = limit.value().doubleValue();
    return conditions.get(0).column().isEmpty()
            && !limit.isOfSimilarity()
            && distance >= 0
            && distance < 1e100
        ? limit
        : null;
  }

  /** The one threshold of a metric. */
  Threshold ofVectors(Metric given, String file) throws GraphFileException {
    String wanted =
        given.isSimilarity()
            ? " is a similarity, so high values link: give one Options.linkAtLeast or"
                + " Options.linkAbove"
            : " is a distance, so low values link: give one Options.linkAtMost or"
                + " Options.linkBelow";
    Threshold threshold =
        range != null ? range : conditions.isEmpty() ? null : conditions.get(0).threshold();
    if (threshold == null
        || threshold.isOfSimilarity() != given.isSimilarity()
        || conditions.size() > (range == null ? 1 : 0)) {
      throw Faults.broken(file, 0, Names.of(given) + wanted);
    }
    if (absolute || conditions.stream().anyMatch(condition -> !condition.column().isEmpty())) {
      throw Faults.broken(
          file, 0, "with Options.metric, a threshold takes no column and no Options.linkAbsolute");
    }
    if (isOpen()) return threshold;
    if (given.isSimilarity() && threshold.value().compareTo(BigDecimal.ONE) > 0) {
      throw Faults.broken(
          file,
          0,
          Names.of(given) + " is at most 1, so this threshold links nothing; write 90% as 0.9");
    }
    if (given == Metric.HAMMING
        && threshold.value().signum() > 0
        && threshold.value().compareTo(BigDecimal.ONE) < 0) {
      throw Faults.broken(
          file,
          0,
          "hamming counts the places that differ, so give a number of places, and not a share");
    }
    return threshold;
  }

  public Wishes.Sought sought() {
    if (metric != null) return Wishes.Sought.VECTORS;
    if (asRange() != null) {
      return range != null || !within.isEmpty()
          ? Wishes.Sought.SITES
          : Wishes.Sought.PAIRS_OR_SITES;
    }
    return hasConditions() ? Wishes.Sought.PAIRS : Wishes.Sought.EDGES;
  }
}
