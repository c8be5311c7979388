package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.MatrixSink;
import dev.mmvc.io.internal.layout.AdjacencyLayout;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import dev.mmvc.io.internal.text.Values;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Links a matrix at "not 0", which makes it an adjacency matrix. */
final class AdjacencySink implements MatrixSink {
  private final Items items;

  /** A hash of each row, by which copies of an item are told. */
  private final Map<Integer, Long> rows = new HashMap<>();

  private long weighted;

  AdjacencySink(Items items) {
    this.items = items;
  }

  @Override
  public void beginMatrix(String file, Values values, @Nullable DoubleUnaryOperator precision) {
    items.expectRepeats();
  }

  @Override
  public void entry(int row, int column, Cells cells, int cell) throws GraphFileException {
    String entry = cells.text(cell);
    Markers.refuseError(entry, "number", items.name, cells.line());
    if (!AdjacencyLayout.isEntry(entry)) {
      throw Faults.broken(items.name, cells.line(), Faults.quote(entry) + " is not a number");
    }
    if (!AdjacencyLayout.isEdge(entry)) return;
    items.edge(row, column);
    rows.merge(row, LongIndex.mix((long) column << 32 ^ entry.hashCode()), Long::sum);
    if (!AdjacencyLayout.isOne(entry)) weighted++;
  }

  /** Unless the user has said that it is one, a matrix that may hold distances is refused. */
  void finish(boolean given) throws GraphFileException {
    long entries = items.records() - items.loops();
    if (weighted > 0 && items.size() > 3 && !given) refuseDistances(entries);
    long oneWay = 2 * items.distinctEdges() - entries;
    if (oneWay > 0 && !items.given.directed()) {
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
  private void refuseDistances(long entries) throws GraphFileException {
    Collection<Long> copies =
        rows.values().stream()
            .collect(Collectors.groupingBy(hash -> hash, Collectors.counting()))
            .values();
    long all = items.size() * (items.size() - 1L);
    long zeros = all - entries;
    if (10 * zeros <= all
        || (zeros == copies.stream().mapToLong(count -> count * (count - 1)).sum()
            && copies.size() > 2)) {
      throw Faults.broken(
          items.name,
          0,
          "this matrix has hardly a 0 off its diagonal, so it may hold distances or correlations;"
              + " say which pairs are neighbours with "
              + Faults.THRESHOLDS
              + ", or take all but 0 for an edge with Options.format(adjacency-matrix)");
    }
  }
}
