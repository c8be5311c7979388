package dev.mmvc.io.internal.format.table.edges;

import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows above a table's data.
 *
 * @param rows how many there are: titles, and the header if there is one
 * @param certain false if the first data row could be a header after all
 */
record Heading(int rows, @Nullable Row header, boolean certain) {

  /**
   * The two columns that the row names as an edge's ends, in the usual words; empty if it does not.
   */
  static List<Integer> namedEnds(Row row) {
    return ColumnNames.pairs(row).stream()
        .filter(ColumnNames.Pair::known)
        .findFirst()
        .map(pair -> List.of(pair.first(), pair.second()))
        .orElse(List.of());
  }

  static Heading of(List<Row> rows, ReadOptions options) {
    int titles = 0;
    while (titles < Math.min(Table.MOST_TITLES, rows.size() - 1)
        && rows.get(titles).filled() < 2
        && isTitle(rows, titles)) {
      titles++;
    }
    if (Boolean.FALSE.equals(options.header())) return new Heading(titles, null, true);
    for (int at = 0; at < Math.min(Table.MOST_TITLES, rows.size()); at++) {
      if (hasKnownNames(rows, at, options.columns())
          && (at == titles || !areEdges(rows, titles, at))) {
        return new Heading(at + 1, rows.get(at), true);
      }
    }
    Row first = rows.get(titles);
    List<Row> body = rows.subList(titles + 1, rows.size());
    if (Boolean.TRUE.equals(options.header())
        || isUnlikeBody(first, body)
        || namesColumns(rows, titles)) {
      return new Heading(titles + 1, first, true);
    }
    return new Heading(
        titles,
        null,
        Decimals.isNumber(first.cell(0))
            && body.stream().allMatch(row -> Decimals.isNumber(row.cell(0))));
  }

  /** A lone cell is a title unless it is a number, or a label that the table uses. */
  private static boolean isTitle(List<Row> rows, int at) {
    String text = rows.get(at).cell(0);
    return !Decimals.isNumber(text) && (text.isEmpty() || !recurs(text, rows, at));
  }

  private static boolean areEdges(List<Row> rows, int from, int header) {
    return rows.subList(from, header).stream()
        .anyMatch(row -> recurs(row.cell(0), rows, header) || recurs(row.cell(1), rows, header));
  }

  private static boolean recurs(String label, List<Row> rows, int after) {
    return !label.isEmpty()
        && rows.stream()
            .skip(after + 1L)
            .anyMatch(
                row -> row.cells().contains(label) && !row.cells().equals(rows.get(after).cells()));
  }

  private static boolean hasKnownNames(List<Row> rows, int at, List<String> columns) {
    Row row = rows.get(at);
    if (columns.stream().anyMatch(column -> !column.matches("\\d+") && row.find(column) >= 0)) {
      return true;
    }
    List<Integer> ends = namedEnds(row);
    if (ends.isEmpty() || ends.stream().anyMatch(column -> recurs(row.cell(column), rows, at))) {
      return false;
    }
    // Among labels such as a, b or v3, v4, the names u, v or v1, v2 are vertices too.
    String name = row.cell(ends.get(0));
    String shape =
        name.length() == 1 ? "\\p{L}" : Pattern.quote(name.replaceAll("\\d", "")) + "\\d+";
    return rows.stream().skip(at + 1L).noneMatch(other -> other.cell(ends.get(0)).matches(shape));
  }

  /**
   * Names that pair up, that are an id's or a measure's, or that are pandas' 0, 1, 2, where none of
   * them is a value below.
   */
  private static boolean namesColumns(List<Row> rows, int at) {
    Row row = rows.get(at);
    if (rows.size() == at + 1) return false;
    if (row.countsUp() && row.cell(0).equals("0") && row.cells().size() > 1) {
      return !Decimals.isNumber(rows.get(at + 1).cell(0));
    }
    if (row.cells().stream().anyMatch(cell -> Decimals.isNumber(cell) || recurs(cell, rows, at))) {
      return false;
    }
    // Labels such as site1 and site2 pair up too, but then others have their shape.
    String shape =
        Pattern.quote(row.cell(0).replaceAll("\\d+$|(?<![a-z])[a-zA-Z]$", "")) + "(\\d+|\\p{L})";
    boolean paired =
        !ColumnNames.pairs(row).isEmpty()
            && rows.stream().skip(at + 1L).noneMatch(other -> other.cell(0).matches(shape));
    return paired
        || row.cells().stream()
            .anyMatch(
                cell ->
                    cell.length() > 1
                        && (ColumnNames.isMeasure(cell) || ColumnNames.isVertexKey(cell))
                        && !cell.matches(".*[ _].*"));
  }

  /** A header has words over a column of numbers, or nothing over an index. */
  private static boolean isUnlikeBody(Row first, List<Row> body) {
    if (body.isEmpty()) return false;
    if (first.cell(0).isEmpty() && first.filled() >= 2 && !body.get(0).cell(0).isEmpty()) {
      return true;
    }
    if (first.cells().stream().anyMatch(Decimals::isNumber)) return false;
    if (body.stream()
        .anyMatch(
            row -> row.cells().contains(first.cell(0)) || row.cells().contains(first.cell(1)))) {
      return false;
    }
    return IntStream.range(0, first.cells().size())
        .anyMatch(
            column ->
                !first.cell(column).isEmpty()
                    && body.stream().allMatch(row -> Decimals.isNumber(row.cell(column))));
  }
}
