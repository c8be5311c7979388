package dev.mmvc.io.internal.format.arrays;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.stream.Stream;

/** Passes an array's entries on as the values of pairs, or without a threshold as edges. */
final class Entries implements Cells {
  private final String file;
  private final Items items;
  private double[] values = new double[1];

  Entries(String file, boolean singlePrecision, String layout, Items items)
      throws GraphFileException {
    this(file, layout, items);
    if (items.pairs != null) {
      items.pairs.beginMatrix(file, new Values(file, Stream.empty()), singlePrecision);
    }
  }

  /** For a caller that announces the values itself. */
  Entries(String file, String layout, Items items) {
    this.file = file;
    this.items = items;
    items.notes.put("layout", layout);
    items.expectRepeats();
  }

  void add(int u, int v, double value) throws GraphFileException {
    if (Double.isNaN(value)) {
      throw Faults.broken(
          file, 0, "row " + u + ", column " + v + ", counted from 0: the value is NaN");
    }
    if (items.pairs != null) {
      items.pairs.entry(u, v, showing(value), 0);
    } else if (value == 1) {
      items.edge(u, v);
    } else if (value != 0) {
      throw Faults.broken(
          file,
          0,
          "this matrix has other values than 0 and 1; say which pairs are neighbours with "
              + Faults.THRESHOLDS);
    }
  }

  private Cells showing(double value) {
    values[0] = value;
    return this;
  }

  Cells showing(double[] row) {
    values = row;
    return this;
  }

  void finish(int size) {
    items.number(0, size);
  }

  @Override
  public long line() {
    return 0;
  }

  @Override
  public String text(int column) {
    return Double.toString(values[column]);
  }

  @Override
  public double plain(int column) {
    return values[column];
  }
}
