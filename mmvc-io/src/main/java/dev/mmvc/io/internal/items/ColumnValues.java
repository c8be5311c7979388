package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Times;
import dev.mmvc.io.internal.text.Values;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a column of the user's tables as a number for each item. */
public final class ColumnValues {

  private static final BigDecimal INFINITE = BigDecimal.ONE.scaleByPowerOfTen(1_000_000_000);

  private ColumnValues() {}

  /** By label, without the blank cells. The candidates and the demand may each have the column. */
  public static Map<String, BigDecimal> of(StoredGraph graph, String name)
      throws GraphFileException {
    List<UserColumn> columns = UserColumn.findAll(graph.origin().tables(), name, "the input");
    Map<String, BigDecimal> found = new HashMap<>();
    String kind = null;
    for (UserColumn column : columns) {
      Values values =
          new Values(
              column.table().file(),
              IntStream.range(0, graph.vertexCount()).mapToObj(column::cell));
      for (int v = 0; v < graph.vertexCount(); v++) {
        String cell = column.cell(v);
        if (Values.isAbsent(cell)) continue;
        Times.Moment moment =
            Times.isDate(cell) ? Times.parse(cell, values.file(), column.line(v)) : null;
        String own =
            moment == null
                ? "a number"
                : moment.zoned() ? "a date with a zone" : "a date without a zone";
        found.putIfAbsent(
            graph.label(v),
            moment == null ? number(cell, column.line(v), values) : moment.secondsSince1970());
        if (kind != null && !kind.equals(own)) {
          throw Faults.broken(
              values.file(),
              column.line(v),
              Faults.quote(cell)
                  + " is "
                  + own
                  + ", and cannot be compared with "
                  + kind
                  + " above it");
        }
        kind = own;
      }
    }
    return found;
  }

  /** One cell that has a point for its decimals; null if it is blank. */
  public static @Nullable BigDecimal of(String cell, String file) throws GraphFileException {
    if (Values.isAbsent(cell)) return null;
    return Times.isDate(cell)
        ? Times.parse(cell, file, 0).secondsSince1970()
        : number(cell, 0, new Values(file, Stream.of("0.5")));
  }

  /** A truth value counts as 1 or 0. */
  private static BigDecimal number(String cell, long line, Values values)
      throws GraphFileException {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true" -> BigDecimal.ONE;
      case "false" -> BigDecimal.ZERO;
      case "inf", "+inf", "infinity" -> INFINITE;
      case "-inf", "-infinity" -> INFINITE.negate();
      default -> values.exact(new Row(line, List.of(cell)), 0);
    };
  }
}
