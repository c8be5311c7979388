package dev.mmvc.io.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that say which items of a table are neighbours.
 *
 * @param range for sites; those exactly so far apart are linked if it is inclusive
 * @param within the column of the sites' groups
 */
public record Linking(
    List<Condition> conditions,
    boolean absolute,
    @Nullable Double range,
    boolean inclusive,
    @Nullable String within) {
  public boolean hasConditions() {
    return !conditions.isEmpty();
  }

  /** The same as a range, if it is a range or one upper limit that names no column; else null. */
  public @Nullable Linking asRange() {
    if (range != null) return this;
    if (conditions.size() != 1 || absolute) return null;
    Condition limit = conditions.get(0);
    double distance = limit.threshold().doubleValue();
    if (limit.column() != null
        || limit.comparison().isOfSimilarity()
        || !(distance >= 0 && distance < 1e100)) {
      return null;
    }
    return new Linking(List.of(), false, distance, limit.comparison().isInclusive(), within);
  }
}
