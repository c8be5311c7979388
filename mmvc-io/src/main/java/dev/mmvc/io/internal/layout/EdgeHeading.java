package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.rows.TextRows;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header of a table of edges, where no column of values gives it away. */
public final class EdgeHeading {
  private EdgeHeading() {}

  static Heading of(Table table, Wishes wishes) throws GraphFileException {
    List<Row> rows = table.head();
    if (rows.isEmpty()) {
      Rows all = new TextRows(table.sample().lines(), table.dialect());
      throw all.next() || !table.sample().complete()
          ? Faults.broken(
              table.file(), 0, "no edge is near the top of the file; shorten the comments above it")
          : Faults.broken(table.file(), 0, "the file has no data");
    }
    return Heading.find(
        table,
        wishes.header(),
        row ->
            row.filled() < 2
                && !Decimals.isNumber(row.cell(0))
                && !Heading.recurs(row.cell(0), rows, rows.indexOf(row)),
        row ->
            rows.contains(row)
                && hasKnownNames(rows, rows.indexOf(row), wishes.columns())
                && !followsEdges(rows, rows.indexOf(row)),
        row ->
            isUnlikeBody(row, rows.subList(rows.indexOf(row) + 1, rows.size()))
                || namesColumns(rows, rows.indexOf(row)));
  }

  /**
   * The two columns that the row names as an edge's ends, in the usual words; empty if it does not.
   */
  public static List<Integer> namedEnds(Row row) {
    return ColumnNames.pairs(row).stream()
        .filter(ColumnNames.Pair::known)
        .findFirst()
        .map(pair -> List.of(pair.first(), pair.second()))
        .orElse(List.of());
  }

  private static boolean followsEdges(List<Row> rows, int header) {
    return rows.subList(0, header).stream()
        .anyMatch(
            row ->
                Heading.recurs(row.cell(0), rows, header)
                    || Heading.recurs(row.cell(1), rows, header));
  }

  private static boolean hasKnownNames(List<Row> rows, int at, List<String> columns) {
    Row row = rows.get(at);
    if (columns.stream().anyMatch(column -> !column.matches("\\d+") && row.find(column) >= 0)) {
      return true;
    }
    List<Integer> ends = namedEnds(row);
    if (ends.isEmpty()
        || ends.stream().anyMatch(column -> Heading.recurs(row.cell(column), rows, at))) {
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
    if (row.cells().stream()
        .anyMatch(cell -> Decimals.isNumber(cell) || Heading.recurs(cell, rows, at))) {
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
