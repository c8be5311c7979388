package dev.mmvc.io.internal.format.table.edges;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Limits;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Lines;
import java.util.List;

/** Checks, once the whole table is known, that its first row was not a header in disguise. */
final class FirstRow {
  private FirstRow() {}

  static void check(
      String file,
      Heading heading,
      List<Row> body,
      Dialect dialect,
      int first,
      int second,
      Draft draft)
      throws GraphFileException {
    Row header = heading.header();
    if (header != null
        && first == 0
        && header.cells().size() <= 3
        && header.cells().stream().allMatch(cell -> cell.matches("\\d{1,9}"))
        && dialect.numeric()
        && !isPandasHeader(header, dialect)) {
      addDeclaredVertices(file, header, draft);
    }
    if (header != null || draft.options.header() != null || draft.records() < 2) return;
    Row row = body.get(0);
    if (looksLikeCounts(row, body, draft)) {
      throw Faults.broken(
          file,
          row.line(),
          "this line could be an edge, or the numbers of vertices and edges; say which with"
              + " --no-header or --header");
    }
    int u = draft.table().find(row.cell(first));
    int v = draft.table().find(row.cell(second));
    if (isPandasHeader(row, dialect) && u >= 0 && v >= 0) {
      String doubt = "pandas writes such a row above columns without names";
      boolean alone = draft.adjacency().degree(v) == 1 || row.cells().size() > 2;
      if (draft.adjacency().degree(u) == 1 && alone) {
        throw ambiguous(file, row, doubt);
      }
      draft.warn(
          "line "
              + row.line()
              + " was read as an edge, though "
              + doubt
              + "; if it is a header, use --header");
      return;
    }
    if (heading.certain()
        || u < 0
        || v < 0
        || draft.adjacency().degree(u) != 1
        || draft.adjacency().degree(v) != 1) {
      return;
    }
    String doubt =
        "neither "
            + Faults.quote(row.cell(first))
            + " nor "
            + Faults.quote(row.cell(second))
            + " appears again";
    // Where no label recurs, or headers are rare, such a row is nothing special.
    if (dialect.delimiter() == Lines.BLANKS || draft.adjacency().maxDegree() == 1) {
      draft.warn(
          "line "
              + row.line()
              + " was read as an edge, though "
              + doubt
              + "; if it is a header, use --header");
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
            + "; say which with --header or --no-header");
  }

  private static boolean looksLikeCounts(Row row, List<Row> body, Draft draft) {
    int last = row.cells().size() - 1;
    boolean shaped = last == 1 || (last == 2 && row.cell(0).equals(row.cell(1)));
    if (!shaped
        || !row.cell(0).matches("\\d{1,9}")
        || !row.cell(last).equals(Long.toString(draft.records() - 1))) {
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
  private static void addDeclaredVertices(String file, Row header, Draft draft)
      throws GraphFileException {
    int size = Integer.parseInt(header.cell(0));
    int before = draft.size();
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
    int lowest = draft.table().find("0") >= 0 ? 0 : 1;
    for (int v = 0; v < size && before < size; v++) draft.table().add(Integer.toString(lowest + v));
    if (draft.size() > before) {
      draft.warn(
          Faults.count(
                  draft.size() - before,
                  "vertex that only the header counts is",
                  "vertices that only the header counts are")
              + " isolated");
    }
    if (size > 0) {
      draft.checkEdgeCount(
          Integer.parseInt(header.cell(header.cells().size() - 1)), header.line(), true);
    }
  }
}
