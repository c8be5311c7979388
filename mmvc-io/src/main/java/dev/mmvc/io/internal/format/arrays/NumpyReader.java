package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads .npy and .npz files: vectors, sites, or the values of pairs. */
public final class NumpyReader {
  /** So many condensed distances are looked at to tell their order. */
  private static final int SAMPLED = 1 << 20;

  private static final int SAMPLED_ITEMS = 30;

  private final Wishes wishes;
  private final Items items;

  private NumpyReader(Wishes wishes, Items items) {
    this.wishes = wishes;
    this.items = items;
  }

  public static boolean recognises(Input input) throws GraphFileException {
    return new String(input.peek(Npy.MAGIC.length()), ISO_8859_1).equals(Npy.MAGIC)
        || Unpacker.holdsArrays(input);
  }

  public static void read(Input input, Wishes wishes, Items items) throws IOException {
    NumpyReader reader = new NumpyReader(wishes, items);
    if (!Unpacker.holdsArrays(input)) {
      reader.readDense(new Npy(input, input.name()));
      return;
    }
    Map<String, Npy> arrays = unzip(input);
    Npy labels = null;
    if (arrays.containsKey("format") && arrays.containsKey("shape")) {
      SparseArray.read(arrays, input.name(), wishes, items);
    } else {
      List<Npy> numbers = arrays.values().stream().filter(array -> !array.isText()).toList();
      List<Npy> texts = arrays.values().stream().filter(Npy::isText).toList();
      if (numbers.size() != 1) {
        throw Faults.broken(
            input.name(),
            0,
            "the archive must hold one array of numbers, and perhaps one of names, but it has "
                + arrays.keySet().stream()
                    .map(Faults::shortWord)
                    .collect(Collectors.joining(", ")));
      }
      if (texts.size() == 1) labels = texts.get(0);
      reader.readDense(numbers.get(0));
    }
    if (labels != null) reader.name(labels);
  }

  private static Map<String, Npy> unzip(Input input) throws GraphFileException {
    Map<String, Npy> arrays = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(input, 1 << 16))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().replaceAll("\\p{Cc}", "?");
        arrays.put(
            name.replaceFirst("\\.npy$", ""), new Npy(zip, input.name() + ":" + name).load());
      }
      return arrays;
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw Faults.broken(input.name(), 0, "this .npz archive is damaged");
    }
  }

  private void name(Npy labels) throws IOException {
    if (labels.count() != items.size()) {
      throw labels.broken("there are " + labels.count() + " names for " + items.size() + " items");
    }
    LabelTable table = new LabelTable();
    for (String label : labels.texts()) {
      int before = table.size();
      if (table.add(label) < before) {
        throw labels.broken("two items have the name " + Faults.quote(label));
      }
    }
    items.relabel(table);
    items.notes.put("label", "names");
  }

  private void readDense(Npy array) throws IOException {
    if (array.isText() || array.isRecords()) {
      throw array.broken("the array holds text or records, and not numbers");
    }
    if (array.shape.length < 1 || array.shape.length > 2) {
      throw array.broken(
          "the array is " + array.describeShape() + ", and needs a row for each item");
    }
    if (array.count() == 0) {
      throw array.broken("the file has no data: the array is " + array.describeShape());
    }
    boolean rows = items.features() != null || wishes.sought() == Wishes.Sought.SITES;
    if (rows && array.shape.length == 1) {
      throw array.broken(
          "the array has one axis, and vectors need two; for condensed distances, leave out"
              + " Options.metric");
    }
    if (rows) {
      readRows(array);
    } else if (array.shape.length == 1) {
      readCondensed(array);
    } else {
      readMatrix(array);
    }
    array.requireEnd();
  }

  private void readRows(Npy array) throws IOException {
    if (array.shape[0] > Limits.VERTICES || array.shape[1] > Features.MOST_DIMENSIONS) {
      throw tooLarge(array);
    }
    int size = (int) array.shape[0];
    int width = (int) array.shape[1];
    double[] byColumn = array.fortran ? array.numbers() : null;
    ArrayRows rows = new ArrayRows(array.name, width, wishes, items);
    double[] row = new double[width];
    for (int v = 0; v < size; v++) {
      for (int k = 0; k < width; k++) {
        row[k] = byColumn == null ? array.next() : byColumn[k * size + v];
      }
      rows.add(row);
    }
    rows.finish();
  }

  /** Most often the header is wrong, which reading the data shows. */
  private static GraphFileException tooLarge(Npy array) throws IOException {
    for (long left = array.count(); left > 0; left--) array.next();
    return Faults.pastLimit(
        array.name, 0, "an array of " + array.describeShape() + " is too large");
  }

  private void readMatrix(Npy array) throws IOException {
    if (array.shape[0] + array.shape[1] > Limits.VERTICES) throw tooLarge(array);
    int height = (int) array.shape[0];
    int width = (int) array.shape[1];
    Entries entries = new Entries(array, height, width, "matrix", items);
    for (int outer = 0; outer < (array.fortran ? width : height); outer++) {
      for (int inner = 0; inner < (array.fortran ? height : width); inner++) {
        entries.add(array.fortran ? inner : outer, array.fortran ? outer : inner, array.next());
      }
    }
  }

  /**
   * A triangle by rows, without its diagonal: the upper one as SciPy has it, or the lower one as
   * RDKit does.
   */
  private void readCondensed(Npy array) throws IOException {
    long size = Math.round((1 + Math.sqrt(1 + 8.0 * (double) array.count())) / 2);
    if (size > Limits.VERTICES) throw tooLarge(array);
    if (size * (size - 1) / 2 != array.count()) {
      throw array.broken(
          array.count() + " values are not those of all pairs of any number of items");
    }
    double[] start = new double[(int) Math.min(SAMPLED, array.count())];
    for (int i = 0; i < start.length; i++) start[i] = array.next();
    Boolean given = wishes.particulars().lowerFirst();
    boolean lower = Boolean.TRUE.equals(given);
    // Among a few items, either order can break the inequality by chance.
    if ((given == null || size > 7)
        && !isMetric(start, size, lower)
        && isMetric(start, size, !lower)) {
      throw array.broken(
          "these distances obey the triangle inequality only in the order of the "
              + (lower
                  ? "upper triangle, as SciPy has it; give Options.triangle(upper)"
                  : "lower triangle, as RDKit has it; give Options.triangle(lower)"));
    }
    Entries entries = new Entries(array, (int) size, (int) size, "condensed matrix", items);
    long read = 0;
    for (int u = 0; u < size; u++) {
      for (int v = lower ? 0 : u + 1; v < (lower ? u : size); v++, read++) {
        entries.add(u, v, read < start.length ? start[(int) read] : array.next());
      }
    }
  }

  /**
   * Whether no three of the first items break the triangle inequality, as far as these values show.
   */
  private static boolean isMetric(double[] values, long size, boolean lower) {
    IntToDoubleFunction at = index -> index < values.length ? values[index] : Double.NaN;
    IntBinaryOperator place =
        (low, high) ->
            (int)
                Math.min(
                    values.length,
                    lower
                        ? high * (high - 1L) / 2 + low
                        : low * size - low * (low + 1L) / 2 + high - low - 1);
    for (int c = 2; c < Math.min(size, SAMPLED_ITEMS); c++) {
      for (int b = 1; b < c; b++) {
        for (int a = 0; a < b; a++) {
          double[] sides =
              IntStream.of(place.applyAsInt(a, b), place.applyAsInt(a, c), place.applyAsInt(b, c))
                  .mapToDouble(at)
                  .sorted()
                  .toArray();
          if (sides[2] > (sides[0] + sides[1]) * (1 + 1e-3)) return false;
        }
      }
    }
    return true;
  }
}
