package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.MatrixSink;
import dev.mmvc.io.internal.layout.AdjacencyLayout;
import dev.mmvc.io.internal.layout.MatrixLayout;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a matrix: square or a triangle, with labels on both sides, one or none. */
public final class ValueMatrixReader {
  private final Table table;
  private final Items items;
  private final MatrixLayout shape;
  private final MatrixLayout.Form form;
  private final List<String> columnLabels;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final Map<String, Integer> byEssence = new HashMap<>();
  private final BitSet listed = new BitSet();

  /** 1 if the first item has no row, as in a lower triangle without its diagonal. */
  private final int skipped;

  private int size;

  private ValueMatrixReader(MatrixLayout shape, Items items) {
    table = shape.table();
    this.shape = shape;
    this.items = items;
    form = shape.form();
    columnLabels = shape.columnLabels();
    int first = shape.filled(shape.body().get(0));
    boolean diagonal = shape.diagonal();
    skipped =
        form == MatrixLayout.Form.LOWER && first == 1 && !diagonal && !shape.rowLabels() ? 1 : 0;
    size =
        switch (form) {
          case LOWER -> Integer.MAX_VALUE;
          case UPPER -> first + (diagonal ? 0 : 1);
          case SQUARE -> shape.body().get(0).cells().size() - shape.offset();
        };
    if (shape.header() != null) size = columnLabels.size();
  }

  public static void read(MatrixLayout layout, Items items) throws GraphFileException {
    new ValueMatrixReader(layout, items).read(requireNonNull(items.pairs));
  }

  public static void read(AdjacencyLayout layout, Items items) throws GraphFileException {
    if (layout.body().isEmpty()) throw Faults.broken(items.name, 0, "the file has no data");
    AdjacencySink sink = new AdjacencySink(items);
    new ValueMatrixReader(layout.asMatrix(), items).read(sink);
    sink.finish(layout.given());
  }

  private void read(MatrixSink pairs) throws GraphFileException {
    pairs.beginMatrix(table.file(), new Values(table.file(), shape.entries()), null);
    for (String label : columnLabels) {
      byEssence.merge(MatrixLayout.essence(label), labels.size(), (one, other) -> -1);
      byLabel.put(label, labels.size());
      labels.add(label);
    }
    int count = 0;
    for (Rows rows = table.rowsAfter(shape.body().get(0).line() - 1); rows.next(); ) {
      if (shape.rowLabels() && Row.isTotal(rows.text(0)) && !byLabel.containsKey(rows.text(0))) {
        items.leaveOutTotals(table.file(), rows.line());
        continue;
      }
      int v = shape.mirrored() ? byName(rows) : byPosition(rows, count + skipped);
      int entries = checkLength(rows, count++);
      int from = form == MatrixLayout.Form.UPPER ? size - entries : 0;
      for (int i = 0; i < entries; i++) {
        if (!rows.isEmpty(shape.offset() + i)) {
          pairs.entry(v, from + i, rows, shape.offset() + i);
        }
      }
    }
    name(count + skipped);
  }

  /** R prints a triangle without the first item's row and the last item's column. */
  private int byName(Rows rows) throws GraphFileException {
    String label = rows.text(0);
    int v = byLabel.getOrDefault(label, byEssence.getOrDefault(MatrixLayout.essence(label), -1));
    if (v < 0 && labels.size() == size && form == MatrixLayout.Form.LOWER) {
      v = size;
      labels.add(label);
    }
    if (v < 0 || listed.get(v)) throw unmatched(rows);
    listed.set(v);
    labels.set(v, label);
    return v;
  }

  private int byPosition(Rows rows, int v) throws GraphFileException {
    if (v >= size) throw unmatched(rows);
    if (shape.header() == null && shape.rowLabels()) labels.add(rows.text(0));
    if (shape.header() != null && shape.rowLabels() && !rows.text(0).matches("\\d+")) {
      // Only columns that are merely numbered can take their rows' names.
      if (!labels.get(v).matches("[VX]?\\d+")) throw unmatched(rows);
      labels.set(v, rows.text(0));
    }
    return v;
  }

  private static GraphFileException unmatched(Rows rows) {
    return rows.broken(
        "this row matches no column, but a square matrix has the same items both ways; for two"
            + " sides, give Options.from(rows) or Options.from(columns)");
  }

  /**
   * Returns the number of entries to read. A workbook leaves out the blanks at the end of a row.
   */
  private int checkLength(Rows rows, int index) throws GraphFileException {
    int first = shape.filled(shape.body().get(0));
    int expected =
        switch (form) {
          case LOWER -> first + index;
          case UPPER -> first - index;
          case SQUARE -> size;
        };
    if (expected < 0 || expected > size) throw unmatched(rows);
    rows.requireWidth(expected + shape.offset());
    return expected;
  }

  private void name(int rows) throws GraphFileException {
    if (size == Integer.MAX_VALUE) size = rows;
    int count = Math.max(size, labels.size());
    boolean lacksOne =
        rows == count - 1
            && (form == MatrixLayout.Form.UPPER
                || (form == MatrixLayout.Form.LOWER && shape.mirrored()));
    if ((rows != count && !lacksOne) || (shape.rowLabels() && labels.size() < count)) {
      throw Faults.broken(
          table.file(), 0, "this matrix has " + count + " items, but " + rows + " rows");
    }
    if (labels.isEmpty()) items.number(0, count);
    for (int v = 0; v < labels.size(); v++) {
      if (items.table().add(labels.get(v)) != v) {
        throw Faults.broken(
            table.file(), 0, "two items have the label " + Faults.quote(labels.get(v)));
      }
    }
    items.markListsAllVertices();
  }
}
