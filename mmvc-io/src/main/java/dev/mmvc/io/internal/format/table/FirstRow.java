package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.Sizes;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.List;

/** Checks, once the whole table is known, that its first row was not a header in disguise. */
final class FirstRow {
  private FirstRow() {}

  static void check(PairLayout layout, Items items) throws GraphFileException {
    String file = layout.table().file();
    Dialect dialect = layout.table().dialect();
    List<Row> body = layout.columns().body;
    int first = layout.first().get(0);
    int second = layout.second().get(0);
    Row header = layout.heading().header();
    if (header != null
        && first == 0
        && header.cells().size() <= 3
        && header.cells().stream().allMatch(cell -> cell.matches("\\d{1,9}"))
        && dialect.numeric()
        && !isPandasHeader(header, dialect)) {
      addDeclaredVertices(file, header, items);
    }
    if (header != null || layout.wishes().header() != null || items.records() < 2) return;
    Row row = body.get(0);
    if (looksLikeCounts(row, body, items)) {
      throw Faults.broken(
          file,
          row.line(),
          "this line could be an edge, or the numbers of vertices and edges; say which with"
              + " Options.header(false) or Options.header(true)");
    }
    int u = items.table().find(row.cell(first));
    int v = items.table().find(row.cell(second));
    if (isPandasHeader(row, dialect) && u >= 0 && v >= 0) {
      String doubt = "pandas writes such a row above columns without names";
      boolean alone = items.adjacency().degree(v) == 1 || row.cells().size() > 2;
      if (items.adjacency().degree(u) == 1 && alone) {
        throw ambiguous(file, row, doubt);
      }
      items.warn(
          "line "
              + row.line()
              + " was read as an edge, though "
              + doubt
              + "; if it is a header, use Options.header(true)");
      return;
    }
    if (body.stream().allMatch(edge -> Decimals.isNumber(edge.cell(0)))
        || u < 0
        || v < 0
        || items.adjacency().degree(u) != 1
        || items.adjacency().degree(v) != 1) {
      return;
    }
    String doubt =
        "neither "
            + Faults.quote(row.cell(first))
            + " nor "
            + Faults.quote(row.cell(second))
            + " appears again";
    // Where no label recurs, or headers are rare, such a row is nothing special.
    if (dialect.delimiter() == Lines.BLANKS || items.adjacency().maxDegree() == 1) {
      items.warn(
          "line "
              + row.line()
              + " was read as an edge, though "
              + doubt
              + "; if it is a header, use Options.header(true)");
    } else {
      throw ambiguous(file, row, doubt);
    }
  }

  private static boolean isPandasHeader(Row row, Dialect dialect) {
    return dialect.delimiter() != Lines.BLANKS && row.cell(0).equals("0") && row.countsUp();
  }

  private static GraphFileException ambiguous(String file, Row row, String doubt) {
    return Faults.broken(
        file,
        row.line(),
        "this line could be a header or an edge, as "
            + doubt
            + "; say which with Options.header(true) or Options.header(false)");
  }

  private static boolean looksLikeCounts(Row row, List<Row> body, Items items) {
    int last = row.cells().size() - 1;
    boolean shaped = last == 1 || (last == 2 && row.cell(0).equals(row.cell(1)));
    if (!shaped
        || !row.cell(0).matches("\\d{1,9}")
        || !row.cell(last).equals(Long.toString(items.records() - 1))) {
      return false;
    }
    int size = Integer.parseInt(row.cell(0));
    return body.stream()
        .skip(1)
        .flatMap(edge -> edge.cells().stream().limit(2))
        .allMatch(cell -> cell.matches("\\d{1,9}") && Integer.parseInt(cell) <= size);
  }

  /**
   * A header of counts declares vertices that no edge may name. They count from 0 if any vertex is
   * 0.
   */
  private static void addDeclaredVertices(String file, Row header, Items items)
      throws GraphFileException {
    int size = Integer.parseInt(header.cell(0));
    int before = items.size();
    if (size - before > Limits.UNMENTIONED_VERTICES) {
      throw Faults.pastLimit(
          file,
          header.line(),
          "the header declares "
              + size
              + " vertices, of which more than "
              + Limits.UNMENTIONED_VERTICES
              + " appear nowhere");
    }
    int lowest = items.table().find("0") >= 0 ? 0 : 1;
    for (int v = 0; v < size && before < size; v++) items.table().add(Integer.toString(lowest + v));
    if (items.size() > before) {
      items.warn(
          Faults.count(
                  items.size() - before,
                  "vertex that only the header counts is",
                  "vertices that only the header counts are")
              + " isolated");
    }
    if (size > 0) {
      Sizes.checkEdgeCount(
          items, Integer.parseInt(header.cell(header.cells().size() - 1)), header.line(), true);
    }
  }
}
