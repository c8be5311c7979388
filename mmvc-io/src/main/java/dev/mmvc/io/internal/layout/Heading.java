package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Values;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows above a table's data, found in the same way for every layout: by the user's word, then
 * by names that the layout knows, and then by how the first row differs from those below.
 *
 * @param reason why the header is one, or why there is none
 */
public record Heading(List<Row> titles, @Nullable Row header, String reason) {
  /** A test of the row that may be the header. */
  interface Sign {
    boolean isIn(Row row) throws GraphFileException;
  }

  /**
   * @param given whether there is a header, if the user has said
   * @param title whether a row at the top is one
   * @param named whether a row, or a comment above the data, has names that the layout knows
   * @param likely whether the first row below the titles is unlike the data
   */
  static Heading find(Table table, @Nullable Boolean given, Sign title, Sign named, Sign likely)
      throws GraphFileException {
    List<Row> rows = table.head();
    if (table.typed() != null) {
      return new Heading(List.of(), rows.get(0), "the source names its columns");
    }
    int titles = 0;
    while (titles < Math.min(Table.MOST_TITLES, rows.size() - 1) && title.isIn(rows.get(titles))) {
      titles++;
    }
    if (Boolean.FALSE.equals(given)) {
      return new Heading(rows.subList(0, titles), null, "there is no header, as was given");
    }
    for (Row row : table.possibleHeaders()) {
      if (named.isIn(row)) return at(table, row, "it has known names");
    }
    if (rows.isEmpty()) return new Heading(List.of(), null, "there is no header");
    if (Boolean.TRUE.equals(given)) return at(table, rows.get(titles), "that was given");
    return likely.isIn(rows.get(titles))
        ? at(table, rows.get(titles), "it is unlike the rows below")
        : new Heading(
            rows.subList(0, titles),
            null,
            "there is no header, as the first row is like the others");
  }

  static Heading at(Table table, Row header, String why) {
    return new Heading(
        table.head().stream().filter(row -> row.line() < header.line()).toList(),
        header,
        "line " + header.line() + " is the header, as " + why);
  }

  /** The line after which the data starts. */
  public long lastLine() {
    return header != null
        ? header.line()
        : titles.isEmpty() ? 0 : titles.get(titles.size() - 1).line();
  }

  /** The sample's data. Files that were joined end to end repeat their header, which is none. */
  public Columns columns(Table table) {
    return new Columns(
        table.file(),
        header,
        table.head().stream()
            .filter(
                row ->
                    row.line() > lastLine()
                        && (header == null || !row.cells().equals(header.cells())))
            .toList());
  }

  /** Whether the row has a word where the rows below have values, or pandas' 0, 1, 2. */
  static boolean isAboveValues(Row row, Table table) {
    if (row.cells().stream().anyMatch(Values::isFraction)) return false;
    Columns columns = at(table, row, "").columns(table);
    if (columns.body.isEmpty()) return row.cells().stream().noneMatch(Values::fits);
    if (row.countsUp() && row.cell(0).equals("0") && !columns.isNumeric(0)) return true;
    if (row.cell(0).isEmpty() && row.filled() == row.cells().size() - 1 && columns.countsUp(0)) {
      return true;
    }
    return columns.used().stream()
        .anyMatch(
            column -> !Values.fits(columns.name(column)) && holdsValues(columns.values(column)));
  }

  /** A few bad cells among fractions are faults to report, and no sign of labels. */
  private static boolean holdsValues(Collection<String> cells) {
    return cells.stream().allMatch(Values::fits)
        || 2 * cells.stream().filter(Values::isFraction).count() >= cells.size();
  }

  /** Whether a label stands in a row below the given one. */
  static boolean recurs(String label, List<Row> rows, int after) {
    return !label.isEmpty()
        && rows.stream()
            .skip(after + 1L)
            .anyMatch(
                row -> row.cells().contains(label) && !row.cells().equals(rows.get(after).cells()));
  }
}
