package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A table with a vector in each row. */
public record VectorLayout(
    Table table, Heading heading, Columns columns, ItemRows.Roles itemRoles, boolean given)
    implements Layout {
  static VectorLayout of(Table table, Wishes wishes) throws GraphFileException {
    Heading heading =
        Heading.find(
            table,
            wishes.header(),
            row -> row.filled() < 2 && table.dialect().width() > 2,
            row ->
                !wishes.columns().isEmpty()
                    && wishes.columns().stream()
                        .allMatch(name -> !name.matches("\\d+") && row.find(name) >= 0),
            row -> isHeader(row, table));
    Columns columns = heading.columns(table);
    // With commas, a cell too many could be a decimal comma.
    if (table.dialect().delimiter() != ',' && !isLabel(columns, 0)) {
      columns = columns.allowingTextAsRowNames();
    }
    if (columns.body.isEmpty()) {
      throw Faults.broken(table.file(), 0, "the file has no data: it lists no vector");
    }
    List<Integer> features =
        wishes.columns().isEmpty() ? numeric(columns, wishes) : named(columns, wishes.columns());
    ItemRows.Roles roles =
        ItemColumns.of(
            columns,
            features,
            wishes.weighing().attribute() == null ? Weighing.NONE : wishes.weighing(),
            0);
    return new VectorLayout(
        table, heading, columns, withRowNames(roles, columns), !wishes.columns().isEmpty());
  }

  /** R and pandas leave the column of their row names untitled. Other labels beat mere numbers. */
  private static ItemRows.Roles withRowNames(ItemRows.Roles roles, Columns columns) {
    boolean named =
        columns.header != null
            && columns.name(0).isEmpty()
            && !roles.axes().contains(0)
            && columns.used().contains(0)
            && columns.isDistinct(0);
    boolean hasLabels = !roles.labels().isEmpty() && columns.isDistinct(roles.labels().get(0));
    if (!named || (columns.isNumeric(0) && hasLabels)) return roles;
    return new ItemRows.Roles(List.of(0), roles.weight(), roles.axes(), roles.firstNumber());
  }

  /** Pandas calls its columns 0, 1, 2, which whole numbers below them could be too. */
  private static boolean isHeader(Row row, Table table) throws GraphFileException {
    List<String> cells = row.cells();
    Row numbers =
        new Row(
            row.line(),
            cells.subList(
                cells.size() > 1 && !Values.isNumber(cells.get(0)) ? 1 : 0, cells.size()));
    if (!numbers.countsUp() || numbers.cells().size() < 2) return Heading.isAboveValues(row, table);
    Columns below = table.under(row);
    if (cells.get(0).isEmpty() || below.used().stream().anyMatch(below::hasFractions)) return true;
    throw Faults.broken(
        table.file(),
        row.line(),
        "this row could be a header of numbers, or a vector; say which with Options.header(true) or"
            + " Options.header(false)");
  }

  /** Each name is a column, or FIRST:LAST. */
  public static List<Integer> named(Columns columns, List<String> names) throws GraphFileException {
    Set<Integer> found = new LinkedHashSet<>();
    for (String name : names) {
      boolean isRange =
          name.contains(":") && (columns.header == null || columns.header.find(name) < 0);
      int first = columns.find(isRange ? name.substring(0, name.indexOf(':')) : name);
      int last = isRange ? columns.find(name.substring(name.indexOf(':') + 1)) : first;
      for (int column = Math.min(first, last); column <= Math.max(first, last); column++) {
        if (!found.add(column)) {
          throw Faults.broken(columns.file, 0, "Options.columns names the same column twice");
        }
      }
    }
    return List.copyOf(found);
  }

  /** A column with a few bad cells is a feature, so that those are reported. */
  private static List<Integer> numeric(Columns columns, Wishes wishes) throws GraphFileException {
    Set<Integer> others = new HashSet<>();
    for (String name : wishes.otherUses()) {
      int column = columns.header == null ? -1 : columns.header.find(name);
      others.add(
          column >= 0
              ? column + columns.shift
              : name.matches("\\d{1,6}") ? Integer.parseInt(name) - 1 : -1);
    }
    List<Integer> features =
        IntStream.range(0, columns.width())
            .boxed()
            .filter(
                column ->
                    !others.contains(column)
                        && columns.used().contains(column)
                        && !isLabel(columns, column))
            .filter(
                column ->
                    2 * columns.values(column).stream().filter(VectorLayout::isFeature).count()
                        >= columns.values(column).size())
            .toList();
    if (features.isEmpty()) {
      throw Faults.broken(
          columns.file, 0, "no column holds numbers; the table has " + columns.describe());
    }
    if (features.get(0) == 0
        && features.size() > 1
        && columns.body.size() > 3
        && columns.countsUp(0)
        && columns.header == null) {
      throw Faults.broken(
          columns.file,
          0,
          "the first column counts up, so it could be a feature or the rows' numbers; name the"
              + " features with Options.columns(2:"
              + columns.width()
              + ")");
    }
    return features;
  }

  private static boolean isFeature(String cell) {
    return Values.fits(cell) || cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }

  private static boolean isLabel(Columns columns, int column) {
    String name = columns.name(column);
    return columns.header != null
        && ((name.isEmpty() && column == 0)
            || name.matches(
                "(?i)(.*[_. -])?(id|index|name|label|class|target)|Unnamed:"
                    + " 0|item|sample|(?-i:.*[a-z]I[Dd])"));
  }

  @Override
  public String name() {
    return "vectors";
  }

  @Override
  public Map<String, Object> roles() {
    return Map.of("features", itemRoles.axes().stream().map(columns::title).toList());
  }

  @Override
  public List<String> reasons() {
    return List.of(
        heading.reason(),
        given
            ? "the features are the columns that were named"
            : "the features are the columns of numbers, but for ids and those that an option"
                + " names");
  }
}
