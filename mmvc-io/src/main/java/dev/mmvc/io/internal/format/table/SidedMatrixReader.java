package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.MatrixSink;
import dev.mmvc.io.internal.items.Sides;
import dev.mmvc.io.internal.layout.SidedMatrixLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a matrix of candidates and demand. Without labels, each side counts from 0. */
public final class SidedMatrixReader {
  /** Under such a label stand an item's attributes or a summary, and no distances. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "All|min|max|index|(?i:costs?|weights?|capacity|demand|population|people|lat|latitude|lon|lng|longitude|(.*_)?id)");

  private SidedMatrixReader() {}

  public static void read(SidedMatrixLayout layout, Items items) throws GraphFileException {
    Columns columns = layout.columns();
    int offset = layout.rowLabels() ? 1 : 0;
    MatrixSink sink = items.pairs != null ? items.pairs : new AdjacencySink(items);
    sink.beginMatrix(
        columns.file,
        new Values(
            columns.file, columns.body.stream().flatMap(row -> row.cells().stream().skip(offset))),
        null);
    // A spreadsheet ends each line with the separators of its empty columns.
    int end = columns.width();
    while (end > offset && columns.header != null && columns.name(end - 1).isEmpty()) end--;
    for (int column = offset; column < end; column++) {
      add(
          items,
          columns.header == null ? Integer.toString(column - offset) : columns.name(column),
          layout.rowsServe(),
          1);
    }
    int width = items.size();
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine()); rows.next(); ) {
      rows.requireWidth(columns.width());
      if (!IntStream.range(end, columns.width()).allMatch(rows::isEmpty)) {
        throw rows.broken("this row has a value in a column without a label");
      }
      if (offset == 1 && Row.isTotal(rows.text(0))) {
        items.leaveOutTotals(columns.file, rows.line());
        continue;
      }
      int own =
          add(
              items,
              offset == 1 ? rows.text(0) : Integer.toString(items.size() - width),
              !layout.rowsServe(),
              rows.line());
      for (int other = 0; other < width; other++) {
        if (!rows.isEmpty(offset + other)) sink.entry(own, other, rows, offset + other);
      }
    }
  }

  private static int add(Items items, String id, boolean isDemand, long line)
      throws GraphFileException {
    int known = items.size();
    if (ATTRIBUTE.matcher(id).matches()) {
      throw Faults.broken(
          items.name,
          line,
          Faults.quote(id)
              + " seems to be no item of the matrix; move it to a table for Options.vertices, or"
              + " rename it");
    }
    if (id.isEmpty() || Row.isTotal(id) || Sides.add(items, id, isDemand) < known) {
      throw Faults.broken(
          items.name,
          line,
          "the label "
              + Faults.quote(id)
              + " is blank, repeats, or heads totals; correct or remove it");
    }
    return known;
  }
}
