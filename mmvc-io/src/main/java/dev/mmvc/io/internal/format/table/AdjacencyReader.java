package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.AdjacencyLayout;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.LookAlikes;
import dev.mmvc.io.internal.text.Markers;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads an adjacency matrix, in which every entry but 0 or a blank is an edge. Without labels, the
 * vertices count from 0.
 */
public final class AdjacencyReader {
  private AdjacencyReader() {}

  public static void read(Input text, AdjacencyLayout layout, Items items)
      throws GraphFileException {
    Rows rows = layout.table().rowsAfter(0, text);
    Map<Long, Integer> copies = new HashMap<>();
    for (int i = layout.titles() + (layout.header() == null ? 0 : 1); i > 0; i--) rows.next();
    LabelTable labels = items.table();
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
      copies.merge(
          IntStream.range(layout.offset(), rows.size())
              .mapToLong(u -> rows.text(u).hashCode())
              .reduce(0, (hash, cell) -> LongIndex.mix(hash + cell)),
          1,
          Integer::sum);
      weighted += readRow(rows, v, size, layout.offset(), layout.header() != null, items);
    }
    if (weighted > 0 && size > 3 && !layout.given()) {
      refuseDistances(text.name(), size, copies.values(), items);
    }
    finish(text.name(), seen.cardinality(), Math.max(0, size), weighted, items);
  }

  /** R and pandas number the rows where only the columns have names. */
  private static boolean isNumberedApart(AdjacencyLayout layout) {
    Row margin = new Row(0, layout.body().stream().map(row -> row.cell(0)).toList());
    return margin.countsUp() && !layout.columnLabels().containsAll(margin.cells());
  }

  /** Returns how many entries are neither 0 nor 1. */
  private static int readRow(
      Rows rows, int v, int size, int offset, boolean mayBeShort, Items items)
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
      if (!AdjacencyLayout.isEntry(entry)) {
        throw rows.broken(Faults.quote(entry) + " is not a number");
      }
      if (!AdjacencyLayout.isEdge(entry)) continue;
      items.edge(v, u);
      if (!AdjacencyLayout.isOne(entry)) weighted++;
    }
    return weighted;
  }

  private static void finish(String file, int rows, int size, long weighted, Items items)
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
    long entries = items.records() - items.loops();
    items.markListsAllVertices();
    items.expectRepeats();
    long oneWay = 2 * items.distinctEdges() - entries;
    if (oneWay > 0) {
      items.warn(
          Faults.count(oneWay, "directed edge was", "directed edges were") + " made undirected");
    }
    if (weighted > 0) {
      items.warn(
          "the entries of the matrix are edge weights, and were ignored: all but 0 is an edge. For"
              + " similarities or distances use "
              + Faults.THRESHOLDS);
    }
  }

  /** Among distances, a 0 is rare, or stands between items whose rows are the same. */
  private static void refuseDistances(
      String file, int size, Collection<Integer> copies, Items items) throws GraphFileException {
    long all = size * (size - 1L);
    long zeros = all - (items.records() - items.loops());
    long amongCopies = copies.stream().mapToLong(count -> count * (count - 1L)).sum();
    if (10 * zeros <= all || (zeros == amongCopies && copies.size() > 2)) {
      throw Faults.broken(
          file,
          0,
          "this matrix has hardly a 0 off its diagonal, so it may hold distances or correlations;"
              + " say which pairs are neighbours with "
              + Faults.THRESHOLDS
              + ", or take all but 0 for an edge with Options.format(adjacency-matrix)");
    }
  }
}
