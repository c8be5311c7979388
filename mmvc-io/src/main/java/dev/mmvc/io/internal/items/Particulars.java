package dev.mmvc.io.internal.items;

import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of keys, sides and systems. Null leaves a matter open.
 *
 * @param id the column that names the items
 * @param missing the value that stands for none
 * @param from the candidates' column, or "rows" or "columns" of a matrix
 * @param demandWeight the column of a table of pairs that weighs the demand
 * @param lowerFirst whether condensed distances are those of the lower triangle
 * @param inMetres whether the range has a unit
 * @param isOpen whether no threshold is given, as only distances are wanted
 * @param areSimilarities what the values of pairs were said to be
 */
public record Particulars(
    @Nullable String id,
    @Nullable String missing,
    @Nullable String crs,
    @Nullable String from,
    @Nullable String to,
    @Nullable String demandWeight,
    @Nullable Boolean lowerFirst,
    boolean directed,
    boolean hasDemand,
    boolean inMetres,
    boolean isOpen,
    @Nullable Boolean areSimilarities) {
  /** NaN unless {@link #missing} is a number. */
  public double missingNumber() {
    return missing == null ? Double.NaN : NumberUtils.toDouble(missing, Double.NaN);
  }

  public boolean namesASideOfAMatrix() {
    return from != null && to == null;
  }
}
