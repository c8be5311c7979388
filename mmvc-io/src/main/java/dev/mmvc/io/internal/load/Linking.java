package dev.mmvc.io.internal.load;

import dev.mmvc.Threshold;
import dev.mmvc.io.internal.layout.Wishes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that say which items are neighbours.
 *
 * @param range for sites
 * @param within the column of the items' groups
 */
public record Linking(
    List<Condition> conditions,
    boolean absolute,
    @Nullable Threshold range,
    @Nullable String within) {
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

  public Wishes.Sought sought() {
    if (asRange() != null)
      return range != null || within != null ? Wishes.Sought.SITES : Wishes.Sought.PAIRS_OR_SITES;
    return hasConditions() ? Wishes.Sought.PAIRS : Wishes.Sought.EDGES;
  }
}
