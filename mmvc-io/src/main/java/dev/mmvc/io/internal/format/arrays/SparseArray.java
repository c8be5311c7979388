package dev.mmvc.io.internal.format.arrays;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Metric;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What SciPy's {@code save_npz} writes. An absent entry links nothing, and a stored 0 is a value.
 */
final class SparseArray {
  private final Map<String, Npy> arrays;
  private final String file;
  private final String format;
  private final int height;
  private final int width;
  private final double[] data;
  private final int[] rows;
  private final int[] columns;

  private SparseArray(Map<String, Npy> arrays, String file) throws IOException {
    this.arrays = arrays;
    this.file = file;
    format = String.join("", array("format").texts());
    if (!format.matches("cs[rc]|coo")) {
      throw Faults.broken(
          file,
          0,
          "the sparse format "
              + Faults.quote(format)
              + " is not read; save the matrix after tocsr()");
    }
    int[] shape = indices("shape", Limits.VERTICES);
    if (shape.length != 2) throw damaged();
    height = shape[0];
    width = shape[1];
    data = array("data").numbers();
    rows =
        format.equals("csr")
            ? expanded(height)
            : indices(format.equals("csc") ? "indices" : "row", height);
    columns =
        format.equals("csc")
            ? expanded(width)
            : indices(format.equals("csr") ? "indices" : "col", width);
    if (rows.length != columns.length
        || array("data").shape.length == 0
        || array("data").shape[0] != rows.length) {
      throw damaged();
    }
  }

  static void read(Map<String, Npy> arrays, String file, Wishes wishes, Items items)
      throws IOException {
    SparseArray matrix = new SparseArray(arrays, file);
    if (items.features() != null) {
      matrix.readVectors(wishes, items);
    } else if (wishes.sought() == Wishes.Sought.SITES) {
      throw Faults.broken(
          file, 0, "a sparse matrix holds no sites; Options.metric makes its rows vectors");
    } else {
      matrix.readEntries(items);
    }
  }

  private Npy array(String name) throws GraphFileException {
    Npy array = arrays.get(name);
    if (array == null) throw Faults.broken(file, 0, "the sparse matrix lacks its array " + name);
    return array;
  }

  private GraphFileException damaged() {
    return Faults.broken(
        file, 0, "the arrays of this sparse matrix do not fit each other, or it is too large");
  }

  private int[] indices(String name, int limit) throws IOException {
    double[] numbers = array(name).numbers();
    if (Arrays.stream(numbers).anyMatch(index -> !(index >= 0 && index < limit))) throw damaged();
    return Arrays.stream(numbers).mapToInt(index -> (int) index).toArray();
  }

  /** Each entry's row or column, from where each starts. */
  private int[] expanded(int count) throws IOException {
    int[] starts = indices("indptr", data.length + 1);
    if (starts.length != count + 1 || starts[0] != 0 || starts[count] != data.length) {
      throw damaged();
    }
    int[] owners = new int[data.length];
    for (int i = 0; i < count; i++) {
      if (starts[i] > starts[i + 1]) throw damaged();
      Arrays.fill(owners, starts[i], starts[i + 1], i);
    }
    return owners;
  }

  /** SciPy adds up the entries of one place. */
  private void readEntries(Items items) throws GraphFileException {
    LongIndex places = new LongIndex();
    double[] sums = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sums[places.add((long) rows[i] << 32 | columns[i])] += data[i];
    }
    Entries entries = new Entries(array("data"), height, width, "sparse matrix", items);
    for (int i = 0, seen = 0; i < rows.length; i++) {
      if (places.find((long) rows[i] << 32 | columns[i]) == seen) {
        entries.add(rows[i], columns[i], sums[seen++]);
      }
    }
  }

  /** The join wants them dense. */
  private void readVectors(Wishes wishes, Items items) throws GraphFileException {
    if (height == 0) throw Faults.broken(file, 0, "the file has no data");
    if (width > Features.MOST_DIMENSIONS
        || (requireNonNull(items.features()).metric == Metric.TANIMOTO ? 0.125 : 12.0)
                * height
                * width
            > (double) Runtime.getRuntime().maxMemory()) {
      throw Faults.pastLimit(
          file,
          0,
          "as dense vectors, "
              + height
              + " x "
              + width
              + " values do not fit the memory; reduce the columns first");
    }
    long[] byRow =
        IntStream.range(0, rows.length).mapToLong(i -> (long) rows[i] << 32 | i).sorted().toArray();
    ArrayRows vectors = new ArrayRows(file, width, wishes, items);
    double[] row = new double[width];
    for (int v = 0, at = 0; v < height; v++) {
      Arrays.fill(row, 0);
      for (; at < byRow.length && rows[(int) byRow[at]] == v; at++) {
        row[columns[(int) byRow[at]]] += data[(int) byRow[at]];
      }
      vectors.add(row);
    }
    vectors.finish();
  }
}
