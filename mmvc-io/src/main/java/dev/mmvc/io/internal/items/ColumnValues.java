package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a column of the user's tables as a number for each item. */
public final class ColumnValues {
  private static final Pattern DATE =
      Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d))?Z?)?");
  private static final BigDecimal INFINITE = BigDecimal.ONE.scaleByPowerOfTen(1_000_000_000);
  private static final long SECONDS_A_DAY = 86_400;

  private ColumnValues() {}

  /** By label, without the blank cells. The candidates and the demand may each have the column. */
  public static Map<String, BigDecimal> of(StoredGraph graph, String name)
      throws GraphFileException {
    List<Records> tables = graph.origin().tables();
    List<UserColumn> columns = new ArrayList<>(List.of(UserColumn.find(tables, name, "the input")));
    for (Records table : tables) {
      int index = new Row(0, table.names()).find(columns.get(0).name());
      if (index >= 0 && !table.equals(columns.get(0).table())) {
        columns.add(new UserColumn(table, index));
      }
    }
    Map<String, BigDecimal> found = new HashMap<>();
    for (UserColumn column : columns) {
      Values values =
          new Values(
              column.table().file(),
              IntStream.range(0, graph.vertexCount()).mapToObj(column::cell));
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (!Values.isAbsent(column.cell(v))) {
          found.putIfAbsent(graph.label(v), number(column.cell(v), column.line(v), values));
        }
      }
    }
    return found;
  }

  /** A date counts as its seconds since 1970, and a truth value as 1 or 0. */
  private static BigDecimal number(String cell, long line, Values values)
      throws GraphFileException {
    Matcher date = DATE.matcher(cell);
    if (date.matches()) {
      int[] parts =
          IntStream.rangeClosed(1, 6)
              .map(i -> date.group(i) == null ? 0 : Integer.parseInt(date.group(i)))
              .toArray();
      try {
        return BigDecimal.valueOf(
            SECONDS_A_DAY * LocalDate.of(parts[0], parts[1], parts[2]).toEpochDay()
                + 3600L * parts[3]
                + 60L * parts[4]
                + parts[5]);
      } catch (DateTimeException e) {
        throw Faults.broken(values.file(), line, Faults.quote(cell) + " is no date");
      }
    }
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true" -> BigDecimal.ONE;
      case "false" -> BigDecimal.ZERO;
      case "inf", "+inf", "infinity" -> INFINITE;
      case "-inf", "-infinity" -> INFINITE.negate();
      default -> values.exact(new Row(line, List.of(cell)), 0);
    };
  }
}
