package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Limits;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a matrix in PHYLIP's form, as fastANI and Mash write it too: the number of items, and then
 * each one's name and values. It may be square or either triangle, and long rows may wrap.
 */
public final class PhylipReader {
  private final Lines lines;
  private final Draft draft;
  private final Links links;
  private final Halves halves = new Halves();
  private int size;
  private int firstLength;
  private boolean upper;

  private PhylipReader(Input text, Sample sample, Draft draft) throws GraphFileException {
    this.draft = draft;
    lines = new Lines(text);
    links =
        Links.ofMatrix(text.name(), draft, Pattern.compile("\\s+").splitAsStream(sample.text()));
  }

  public static boolean recognises(Sample sample) throws GraphFileException {
    Lines lines = sample.lines();
    if (!lines.nextRecord("#") || lines.fields() != 1 || lines.whole(0) < 2) return false;
    long size = lines.whole(0);
    int rows = 0;
    boolean fractions = false;
    boolean pairs = true;
    for (; rows < 50 && lines.nextRecord(""); rows++) {
      String last = lines.field(lines.fields() - 1);
      if (rows > 0 && !Values.fits(last) && rows != size - 1) return false;
      fractions |= Values.isFraction(last) || !Values.fits(lines.field(0));
      pairs &= lines.fields() == 2 || (lines.fields() == 3 && size != 2);
    }
    return rows > 1 && fractions && !pairs;
  }

  public static void read(Input text, Sample sample, Draft draft) throws GraphFileException {
    new PhylipReader(text, sample, draft).read();
  }

  private void read() throws GraphFileException {
    lines.nextRecord("#");
    size = lines.count(0, "items", Limits.VERTICES);
    for (boolean more = lines.nextRecord(""); more; ) {
      long line = lines.number();
      int named = nameLength();
      String label = String.join(" ", fields(0, named));
      List<String> entries = fields(named, lines.fields());
      for (more = lines.nextRecord(""); more && continues(); more = lines.nextRecord("")) {
        entries.addAll(fields(0, lines.fields()));
      }
      add(label, new Row(line, entries));
    }
    if (draft.size() != size) {
      throw Faults.broken(
          lines.name(),
          0,
          "the first line declares " + size + " items, but the file has " + draft.size());
    }
    draft.markListsAllVertices();
    halves.check(lines.name(), draft.options.linking());
    links.finish();
  }

  /** A name ends at a tab, or else before the first value. */
  private int nameLength() {
    String text = lines.text().strip();
    int tab = text.indexOf('\t');
    if (tab > 0 && text.lastIndexOf(' ') < tab) {
      return text.substring(0, tab).strip().split(" +").length;
    }
    int length = 1;
    while (length < lines.fields() && !Values.fits(lines.field(length))) length++;
    return length;
  }

  private boolean continues() {
    return Values.isFraction(lines.field(0))
        && lines.field(0).contains(".")
        && (lines.text().startsWith(" ") || lines.text().startsWith("\t"));
  }

  private List<String> fields(int from, int to) {
    List<String> fields = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) fields.add(lines.field(i));
    return fields;
  }

  private void add(String label, Row row) throws GraphFileException {
    int v = draft.size();
    int length = row.cells().size();
    if (v == size) {
      throw Faults.broken(
          lines.name(), row.line(), "the first line declares " + size + " items, but more follow");
    }
    if (draft.table().add(label) != v) {
      throw Faults.broken(
          lines.name(), row.line(), "two items have the label " + Faults.quote(label));
    }
    if (v == 0) firstLength = length;
    boolean lower = firstLength == 0 || (firstLength == 1 && size > 2);
    if (v <= 1) upper = !lower && length < size;
    int expected = lower ? firstLength + v : upper ? Math.max(firstLength, size - 1) - v : size;
    if (length != expected || length > size) {
      throw Faults.broken(
          lines.name(),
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
    for (int i = 0; i < length; i++) halves.add(v, from + i, links.offer(v, from + i, row, i));
  }
}
