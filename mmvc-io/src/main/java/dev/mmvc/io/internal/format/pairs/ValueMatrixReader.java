package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a matrix of similarities or distances: square or a triangle, with labels on both sides, one
 * or none.
 */
public final class ValueMatrixReader {
  private final Table table;
  private final Draft draft;
  private final MatrixShape shape;
  private final MatrixShape.Form form;
  private final List<String> columnLabels;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final Map<String, Integer> byEssence = new HashMap<>();
  private final BitSet listed = new BitSet();
  private final Halves halves = new Halves();

  /** 1 if the first item has no row, as in a lower triangle without its diagonal. */
  private final int skipped;

  private int size;

  private ValueMatrixReader(Table table, MatrixShape shape, Draft draft) {
    this.table = table;
    this.shape = shape;
    this.draft = draft;
    form = shape.form();
    columnLabels = shape.columnLabels();
    int first = shape.filled(shape.body().get(0));
    boolean diagonal = form == MatrixShape.Form.SQUARE || shape.hasDiagonal();
    skipped =
        form == MatrixShape.Form.LOWER && first == 1 && !diagonal && !shape.rowLabels() ? 1 : 0;
    size =
        switch (form) {
          case LOWER -> Integer.MAX_VALUE;
          case UPPER -> first + (diagonal ? 0 : 1);
          case SQUARE -> shape.body().get(0).cells().size() - shape.offset();
        };
    if (shape.header() != null) size = columnLabels.size();
    if (form != MatrixShape.Form.SQUARE && shape.header() == null && !shape.rowLabels()) {
      draft.warn(
          "this triangle has no labels, and was taken to "
              + (diagonal ? "hold" : "lack")
              + " its diagonal");
    }
  }

  public static boolean recognises(Table table, ReadOptions options) {
    return MatrixShape.of(table, options.header()) != null;
  }

  /** Whether it is such a matrix, and not by chance a short list of edges. */
  public static boolean isEvident(Table table) {
    MatrixShape shape = MatrixShape.of(table, null);
    return shape != null && shape.body().size() > 2 && shape.entries().anyMatch(Values::isFraction);
  }

  public static void read(Input text, Table table, Draft draft) throws GraphFileException {
    MatrixShape shape = MatrixShape.of(table, draft.options.header());
    if (shape == null) {
      throw Faults.broken(table.file(), 0, "this is not a square or a triangle of numbers");
    }
    new ValueMatrixReader(table, shape, draft).read(text);
  }

  private void read(Input text) throws GraphFileException {
    Links links = Links.ofMatrix(table.file(), draft, shape.entries());
    for (String label : columnLabels) {
      byEssence.merge(MatrixShape.essence(label), labels.size(), (one, other) -> -1);
      byLabel.put(label, labels.size());
      labels.add(label);
    }
    int count = 0;
    for (Rows rows = table.rowsAfter(shape.body().get(0).line() - 1, text); rows.next(); count++) {
      int v = shape.mirrored() ? byName(rows) : byPosition(rows, count + skipped);
      int entries = checkLength(rows, count);
      int from = form == MatrixShape.Form.UPPER ? size - entries : 0;
      for (int i = 0; i < entries; i++) {
        if (!rows.isEmpty(shape.offset() + i)) {
          halves.add(v, from + i, links.offer(v, from + i, rows, shape.offset() + i));
        }
      }
    }
    name(count + skipped);
    halves.check(table.file(), draft.options.linking());
    links.finish();
  }

  /** R prints a triangle without the first item's row and the last item's column. */
  private int byName(Rows rows) throws GraphFileException {
    String label = rows.text(0);
    int v = byLabel.getOrDefault(label, byEssence.getOrDefault(MatrixShape.essence(label), -1));
    if (v < 0 && labels.size() == size && form == MatrixShape.Form.LOWER) {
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
        "this row matches no column, but a matrix of pairs has the same items both ways");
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
    int items = Math.max(size, labels.size());
    boolean lacksOne =
        rows == items - 1
            && (form == MatrixShape.Form.UPPER
                || (form == MatrixShape.Form.LOWER && shape.mirrored()));
    if ((rows != items && !lacksOne) || (shape.rowLabels() && labels.size() < items)) {
      throw Faults.broken(
          table.file(), 0, "this matrix has " + items + " items, but " + rows + " rows");
    }
    if (labels.isEmpty()) draft.number(0, items);
    for (int v = 0; v < labels.size(); v++) {
      if (draft.table().add(labels.get(v)) != v) {
        throw Faults.broken(
            table.file(), 0, "two items have the label " + Faults.quote(labels.get(v)));
      }
    }
    draft.markListsAllVertices();
  }
}
