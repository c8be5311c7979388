package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads .npy and .npz files: vectors, sites, or the values of pairs. */
public final class NumpyReader {
  private static final String ADVICE = "; Options.metric makes its rows vectors";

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
    Npy named = arrays.get("items");
    Npy table =
        named != null && named.isText() && named.shape.length == 2 ? arrays.remove("items") : null;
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
    if (table != null) reader.describe(table);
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
  }

  /** A table of text, from the Python package: a header, and for each item its name and columns. */
  private void describe(Npy table) throws IOException {
    if (table.shape[0] != items.size() + 1L || table.shape[1] == 0 || table.fortran) {
      throw table.broken("this table needs a header, and a row for each item");
    }
    List<String> cells = table.texts();
    int width = (int) table.shape[1];
    List<String> header = cells.subList(0, width);
    ItemRows rows = new ItemRows(items.name, items, header);
    for (int from = width; from < cells.size(); from += width) {
      rows.add(cells.subList(from, from + width), true, 0);
    }
    items.relabel(new LabelTable());
    rows.finish(
        new ItemRows.Roles(
            List.of(0), items.weighing.wanted() ? header.indexOf("weight") : -1, List.of(), 0),
        new Decimals(false));
  }

  private void readDense(Npy array) throws IOException {
    if (array.isText()) throw array.broken("the array holds text, and not numbers");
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
      readSquare(array);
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

  private void readSquare(Npy array) throws IOException {
    if (array.shape[0] != array.shape[1]) {
      throw array.broken(
          "the array is " + array.describeShape() + ", and so no matrix of pairs" + ADVICE);
    }
    if (array.shape[0] > Limits.VERTICES) throw tooLarge(array);
    int size = (int) array.shape[0];
    Entries entries = new Entries(array.name, array.isSinglePrecision(), "matrix", items);
    for (int outer = 0; outer < size; outer++) {
      for (int inner = 0; inner < size; inner++) {
        entries.add(array.fortran ? inner : outer, array.fortran ? outer : inner, array.next());
      }
    }
    entries.finish(size);
  }

  /** SciPy's form: the upper triangle by rows, without its diagonal. */
  private void readCondensed(Npy array) throws IOException {
    long size = Math.round((1 + Math.sqrt(1 + 8.0 * (double) array.count())) / 2);
    if (size > Limits.VERTICES) throw tooLarge(array);
    if (size * (size - 1) / 2 != array.count()) {
      throw array.broken(
          array.count() + " values are not those of all pairs of any number of items");
    }
    Entries entries = new Entries(array.name, array.isSinglePrecision(), "condensed matrix", items);
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) entries.add(u, v, array.next());
    }
    entries.finish((int) size);
  }
}
