package dev.mmvc.io.internal.layout;

import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table of items says which are kept: by a column of marks, or of each item's representative.
 * Without either, it lists only those that are.
 *
 * @param mark -1 if there is none
 * @param representative -1 if there is none, or there are marks
 */
public record KeptColumns(int mark, int representative) {
  private static final Set<String> YES =
      Set.of("kept", "keep", "independent-set", "selected", "chosen", "true", "yes", "1", "1.0");
  private static final Set<String> NO =
      Set.of(
          "dropped",
          "drop",
          "cover",
          "served",
          "unreachable",
          "unserved",
          "existing",
          "removed",
          "false",
          "no",
          "0",
          "0.0",
          "");

  public static KeptColumns of(Columns columns) {
    Row header = columns.header;
    if (header == null) return new KeptColumns(-1, -1);
    int sure = header.find("kept", "keep", "selected", "chosen", "is_representative");
    // The user's own table may have a status of another kind.
    int mark =
        Stream.of("status", "side", "representative")
            .mapToInt(header::find)
            .filter(column -> column >= 0 && holdsMarks(columns, column + columns.shift))
            .findFirst()
            .orElse(sure);
    if (mark >= 0) return new KeptColumns(mark + columns.shift, -1);
    int representative = header.find("served_by", "representative", "centroid");
    return new KeptColumns(-1, representative < 0 ? -1 : representative + columns.shift);
  }

  private static boolean holdsMarks(Columns columns, int column) {
    return !columns.values(column).isEmpty()
        && columns.values(column).stream().allMatch(cell -> meaning(cell) != null);
  }

  /** Whether a mark says "kept"; null if it is no mark. */
  public static @Nullable Boolean meaning(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (YES.contains(word)) return true;
    return NO.contains(word) ? Boolean.FALSE : null;
  }
}
