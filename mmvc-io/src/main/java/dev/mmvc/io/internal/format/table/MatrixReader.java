package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.LookAlikes;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an adjacency matrix, in which every entry but 0 or a blank is an edge. Without labels, the
 * vertices count from 0.
 */
final class MatrixReader {
  private MatrixReader() {}

  /** Which margins hold labels, and the rows of the sample below any header. */
  private record Layout(@Nullable Row header, boolean rowLabels, List<Row> body, int titles) {
    static @Nullable Layout of(List<Row> sampled) {
      int titles = 0;
      while (titles < sampled.size() - 1
          && sampled.get(titles).filled() < 2
          && !isEntry(sampled.get(titles).cell(0))) {
        titles++;
      }
      List<Row> rows = sampled.subList(titles, sampled.size());
      if (rows.isEmpty()) return null;
      Row first = rows.get(0);
      List<Row> rest = rows.subList(1, rows.size());
      int width = first.cells().size();
      boolean shortHeader =
          !rest.isEmpty() && rest.stream().allMatch(row -> row.cells().size() == width + 1);
      boolean corner =
          !rest.isEmpty()
              && first.cell(0).isEmpty()
              && first.filled() == width - 1
              && !rest.get(0).cell(0).isEmpty();
      boolean words = first.cells().stream().skip(1).anyMatch(cell -> !isEntry(cell));
      boolean counts = width > 2 && first.countsUp() && rest.size() != width - 1;
      boolean mirrored =
          !isEntry(first.cell(0))
              && !rest.isEmpty()
              && rest.stream().allMatch(row -> first.cells().contains(row.cell(0)));
      boolean rowLabels =
          shortHeader || corner || mirrored || rest.stream().anyMatch(row -> !isEntry(row.cell(0)));
      boolean header = shortHeader || corner || words || counts || mirrored;
      return new Layout(header ? first : null, rowLabels, header ? rest : rows, titles);
    }

    int offset() {
      return rowLabels ? 1 : 0;
    }

    int size() {
      int widest = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0) - offset();
      return header == null ? widest : Math.max(widest, header.cells().size() - offset());
    }

    List<String> columnLabels() {
      List<String> cells = requireNonNull(header).cells();
      return cells.subList(Math.max(0, cells.size() - size()), cells.size());
    }

    String entry(int row, int column) {
      return body.get(row).cell(column + offset());
    }

    Stream<String> entries() {
      return body.stream().flatMap(row -> row.cells().stream().skip(offset()));
    }
  }

  private static boolean isEntry(String cell) {
    return cell.isEmpty()
        || Markers.isMissing(cell)
        || Markers.isError(cell)
        || Decimals.isNumber(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  private static boolean isEdge(String entry) {
    return entry.equalsIgnoreCase("true") || !Decimals.isZero(entry);
  }

  private static boolean isOne(String entry) {
    return entry.equals("1") || entry.matches("(?i)1[.,]0*(e\\+00)?|true");
  }

  static boolean recognises(Table table) {
    Layout layout = Layout.of(table.head());
    if (layout == null || layout.body().isEmpty() || layout.size() < 2) return false;
    int size = layout.size();
    Row header = layout.header();
    if (size == 2 && header == null) return false;
    if (!layout.entries().allMatch(MatrixReader::isEntry)) return false;
    int rows = layout.body().size();
    boolean zeroDiagonal =
        IntStream.range(0, Math.min(size, rows)).noneMatch(i -> isEdge(layout.entry(i, i)));
    if (header != null && layout.rowLabels()) {
      boolean mirrored =
          layout.body().stream().allMatch(row -> layout.columnLabels().contains(row.cell(0)));
      if (mirrored && (size > 3 || !Decimals.isNumber(layout.body().get(0).cell(0)))) return true;
    }
    if (header != null && ColumnNames.pairs(header).stream().anyMatch(ColumnNames.Pair::known)) {
      return false;
    }
    boolean binary = layout.entries().allMatch(cell -> !isEdge(cell) || isOne(cell));
    boolean square = table.isWhole() ? rows == size : size >= Math.max(8, rows);
    boolean symmetric =
        square
            && IntStream.range(0, rows)
                .allMatch(
                    i ->
                        IntStream.range(0, i)
                            .allMatch(j -> layout.entry(i, j).equals(layout.entry(j, i))));
    if (size <= 3) return square && (zeroDiagonal ? symmetric || binary : binary && size == 3);
    return (binary && size > 4) || (square && (binary || zeroDiagonal || (symmetric && size > 4)));
  }

  static void read(Input text, Table table, Draft draft) throws GraphFileException {
    Layout layout = Layout.of(table.head());
    if (layout == null) throw Faults.broken(text.name(), 0, "the file has no data");
    Rows rows = table.rowsAfter(0, text);
    for (int i = layout.titles() + (layout.header() == null ? 0 : 1); i > 0; i--) rows.next();
    LabelTable labels = draft.table();
    for (int i = 0; layout.header() != null && i < layout.columnLabels().size(); i++) {
      String label = layout.columnLabels().get(i);
      if (labels.add(label) != i) {
        throw rows.broken("two columns have the label " + Faults.quote(label));
      }
    }
    int size = layout.header() == null ? -1 : labels.size();
    boolean byLabel = size >= 0 && layout.rowLabels() && !isNumberedApart(layout);
    BitSet seen = new BitSet();
    long weighted = 0;
    for (int count = 0; rows.next(); count++) {
      if (size < 0) size = rows.size() - layout.offset();
      int v = byLabel ? LookAlikes.find(labels, rows.text(0)) : count;
      if (layout.header() == null
          && labels.add(layout.rowLabels() ? rows.text(0) : Integer.toString(v)) != v) {
        v = -1;
      }
      if (v < 0 || v >= size || seen.get(v)) {
        throw rows.broken(
            "this row matches no column, but the adjacency matrix of a graph is square, with the"
                + " same labels both ways");
      }
      seen.set(v);
      weighted += readRow(rows, v, size, layout.offset(), layout.header() != null, draft);
    }
    finish(text.name(), seen.cardinality(), Math.max(0, size), weighted, draft);
  }

  /** R and pandas number the rows where only the columns have names. */
  private static boolean isNumberedApart(Layout layout) {
    Row margin = new Row(0, layout.body().stream().map(row -> row.cell(0)).toList());
    return margin.countsUp() && !layout.columnLabels().containsAll(margin.cells());
  }

  /** Returns how many entries are neither 0 nor 1. */
  private static int readRow(
      Rows rows, int v, int size, int offset, boolean mayBeShort, Draft draft)
      throws GraphFileException {
    boolean tooLong = !IntStream.range(size + offset, rows.size()).allMatch(rows::isEmpty);
    if (tooLong || (rows.size() < size + offset && (!mayBeShort || rows.isUnterminated()))) {
      throw rows.broken(
          "this row has "
              + (rows.size() - offset)
              + " entries, where the adjacency matrix has "
              + size);
    }
    int weighted = 0;
    for (int u = 0; u < size; u++) {
      String entry = rows.text(u + offset);
      Markers.refuseError(entry, "number", rows.file(), rows.line());
      if (!isEntry(entry)) throw rows.broken(Faults.quote(entry) + " is not a number");
      if (!isEdge(entry)) continue;
      draft.edge(v, u);
      if (!isOne(entry)) weighted++;
    }
    return weighted;
  }

  private static void finish(String file, int rows, int size, long weighted, Draft draft)
      throws GraphFileException {
    if (rows != size) {
      throw Faults.broken(
          file,
          0,
          "this looks like an adjacency matrix, but has "
              + rows
              + " rows and "
              + size
              + " columns");
    }
    long entries = draft.records() - draft.loops();
    if (size > 3
        && weighted > 0
        && entries == size * (size - 1L)
        && draft.options.format() == null) {
      throw Faults.broken(
          file,
          0,
          "this matrix has no 0 off its diagonal, so it may hold distances or correlations; say"
              + " which pairs are neighbours with "
              + Condition.OPTIONS);
    }
    draft.markListsAllVertices();
    draft.expectRepeats();
    long oneWay = 2 * draft.distinctEdges() - entries;
    if (oneWay > 0) {
      draft.warn(
          Faults.count(oneWay, "directed edge was", "directed edges were") + " made undirected");
    }
    if (weighted > 0) {
      draft.warn(
          "the entries of the matrix are edge weights, and were ignored: all but 0 is an edge. For"
              + " similarities or distances use "
              + Condition.OPTIONS);
    }
  }
}
