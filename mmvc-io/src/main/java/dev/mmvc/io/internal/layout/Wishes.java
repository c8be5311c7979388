package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.items.Particulars;
import dev.mmvc.io.internal.items.Weighing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Null leaves a matter to the evidence.
 *
 * @param columns of the ends, the coordinates or the features
 * @param values the name of each value that is wanted of a pair; empty if only one can be meant
 * @param otherUses the columns that options name, which are therefore no features
 */
public record Wishes(
    Sought sought,
    @Nullable GraphFormat format,
    @Nullable Boolean header,
    @Nullable Boolean diagonal,
    @Nullable Boolean rowLabels,
    List<String> columns,
    List<String> values,
    List<String> otherUses,
    Weighing weighing,
    Particulars particulars) {

  /** What the rows should be. */
  public enum Sought {
    EDGES,
    PAIRS,
    /** An upper limit on a value is a range where the table has coordinates. */
    PAIRS_OR_SITES,
    SITES,
    VECTORS
  }

  /** Whether the user has said something that only fits a table. */
  public boolean impliesTable() {
    return header != null || !columns.isEmpty() || !values.isEmpty() || particulars.from() != null;
  }

  /** The same for a table of demand, which has no weights. */
  public Wishes unweighted() {
    return new Wishes(
        sought,
        format,
        header,
        diagonal,
        rowLabels,
        columns,
        values,
        otherUses,
        Weighing.NONE,
        particulars);
  }

  public Wishes withColumns(List<String> names) {
    return new Wishes(
        sought,
        format,
        header,
        diagonal,
        rowLabels,
        names,
        values,
        otherUses,
        weighing,
        particulars);
  }
}
