package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.PairSink;
import dev.mmvc.io.internal.layout.PhylipLayout;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.regex.Pattern;

/** Reads a matrix with a name in front of each row. It may be square or either triangle. */
public final class PhylipReader {
  private final String file;
  private final Items items;
  private final PairSink pairs;
  private int size;
  private int firstLength;
  private boolean upper;

  private PhylipReader(String file, Items items) {
    this.file = file;
    this.items = items;
    pairs = requireNonNull(items.pairs);
  }

  public static void read(Input text, PhylipLayout layout, Items items) throws GraphFileException {
    PhylipReader reader = new PhylipReader(text.name(), items);
    reader.pairs.beginMatrix(
        text.name(),
        new Values(text.name(), Pattern.compile("\\s+").splitAsStream(layout.sample().text())),
        null);
    Lines lines = new Lines(text);
    reader.size = layout.size(lines);
    layout.forEach(lines, reader::add);
    if (items.size() != reader.size) {
      throw Faults.broken(
          text.name(),
          0,
          "the first line declares "
              + Math.max(0, reader.size)
              + " items, but the file has "
              + items.size());
    }
    items.markListsAllVertices();
  }

  private void add(String label, Row row) throws GraphFileException {
    int v = items.size();
    int length = row.cells().size();
    if (size < 0) size = length;
    if (v == size) {
      throw Faults.broken(
          file, row.line(), "the first line declares " + size + " items, but more follow");
    }
    if (items.table().add(label) != v) {
      throw Faults.broken(file, row.line(), "two items have the label " + Faults.quote(label));
    }
    if (v == 0) firstLength = length;
    boolean lower = firstLength == 0 || (firstLength == 1 && size > 2);
    if (v <= 1) upper = !lower && length < size;
    int expected = lower ? firstLength + v : upper ? Math.max(firstLength, size - 1) - v : size;
    if (length != expected || length > size) {
      throw Faults.broken(
          file,
          row.line(),
          "the row of "
              + Faults.quote(label)
              + " has "
              + length
              + " values, where "
              + Math.min(size, expected)
              + " are due");
    }
    int from = lower ? 0 : size - length;
    for (int i = 0; i < length; i++) pairs.entry(v, from + i, row, i);
  }
}
