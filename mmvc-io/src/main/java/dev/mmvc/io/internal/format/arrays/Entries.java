package dev.mmvc.io.internal.format.arrays;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.Sides;
import dev.mmvc.io.internal.layout.SidedMatrixLayout;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.stream.Stream;

/** Passes an array's entries on as the values of pairs, or without a threshold as edges. */
final class Entries implements Cells {
  private final Npy array;
  private final Items items;
  private final int firstRow;
  private final int firstColumn;
  private double value;

  /** With two sides, the candidates come first. Else the array must be square. */
  Entries(Npy array, int height, int width, String layout, Items items) throws GraphFileException {
    this.array = array;
    this.items = items;
    String from = items.given.from();
    if (from == null && height != width) {
      throw array.broken(
          "the array is "
              + height
              + " x "
              + width
              + ". Say what it holds:\n"
              + "  Options.metric if each row is a vector\n"
              + "  Options.from(rows) if its rows serve its columns\n"
              + "  Options.from(columns) for the reverse");
    }
    boolean rowsServe = from == null || SidedMatrixLayout.rowsServe(items.given, array.name);
    firstRow = rowsServe ? 0 : width;
    firstColumn = from != null && rowsServe ? height : 0;
    if (from == null) items.number(0, height);
    for (int v = 0, candidates = rowsServe ? height : width;
        from != null && v < height + width;
        v++) {
      Sides.add(items, Integer.toString(v < candidates ? v : v - candidates), v >= candidates);
    }
    items.notes.put("layout", layout);
    items.expectRepeats();
    if (items.pairs != null) {
      items.pairs.beginMatrix(
          array.name, new Values(array.name, Stream.empty()), array.precision());
    }
  }

  void add(int row, int column, double entry) throws GraphFileException {
    if (Double.isNaN(entry) && !"nan".equalsIgnoreCase(items.given.missing())) {
      throw array.broken(
          "row "
              + row
              + ", column "
              + column
              + ", counted from 0: the value is NaN; Options.missing(nan) takes it for none");
    }
    value = entry;
    if (items.pairs != null) {
      items.pairs.entry(firstRow + row, firstColumn + column, this, 0);
    } else if (entry == 1) {
      items.edge(firstRow + row, firstColumn + column);
    } else if (entry != 0 && !Double.isNaN(entry)) {
      throw array.broken(
          "this matrix has other values than 0 and 1; say which pairs are neighbours with "
              + Faults.THRESHOLDS);
    }
  }

  @Override
  public long line() {
    return 0;
  }

  @Override
  public String text(int column) {
    return Double.toString(value);
  }

  @Override
  public double plain(int column) {
    return value;
  }
}
