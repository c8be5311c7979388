package dev.mmvc.io.internal.format.numeric;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.PairSink;
import dev.mmvc.io.internal.items.Sizes;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Values;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square Matrix Market matrix. In coordinate form every stored entry is an edge, whatever
 * its value. In array form every entry but 0 is. With conditions on links, the values decide.
 */
public final class MatrixMarketReader implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.MATRIX_MARKET);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return sample.text().contains("%") && sample.startsWith("(?i)%%? ?MatrixMarket");
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    Lines lines = new Lines(text);
    String banner = "";
    String lastComment = "";
    boolean found = lines.nextRecord("");
    for (; found && lines.startsWithAny("%#"); found = lines.nextRecord("")) {
      lastComment = lines.text().toLowerCase(Locale.ROOT);
      if (lastComment.contains("matrixmarket") && banner.isEmpty()) banner = lastComment;
    }
    if (!found) throw Faults.broken(lines.name(), 0, "there is no line with the matrix's size");
    PairSink links = items.pairs;
    if (links != null) {
      if (banner.matches(".*(pattern|complex|skew).*")) {
        throw Faults.broken(
            lines.name(),
            0,
            "this matrix has no one real value for each pair, so a threshold has nothing to"
                + " test");
      }
      links.beginMatrix(lines.name(), new Values(lines.name(), Stream.empty()), null);
    } else if (banner.contains(" general")) {
      items.markDirected();
    }
    readBody(lines, banner, lastComment, links, items);
  }

  @Override
  public boolean hasValues() {
    return true;
  }

  private static void readBody(
      Lines lines, String banner, String lastComment, @Nullable PairSink links, Items items)
      throws GraphFileException {
    if (banner.contains(" array")) {
      readArray(lines, banner, links, items);
      return;
    }
    // Network Repository turns the size into a comment, so that readers of edge lists pass it.
    Matcher commented =
        Pattern.compile("\\s*%+\\s*(\\d{1,8})\\s+\\1\\s+(\\d{1,9})\\s*").matcher(lastComment);
    if (commented.matches() && !isSize(lines, Integer.parseInt(commented.group(1)))) {
      readEntries(
          lines,
          true,
          Integer.parseInt(commented.group(1)),
          Integer.parseInt(commented.group(2)),
          links,
          items);
    } else if (lines.fields() != 3) {
      throw lines.incomplete(
          "the numbers of rows, columns and entries (for a plain list of edges use"
              + " Options.format(edge-list))");
    } else {
      int size = squareSize(lines);
      int declared = lines.count(2, "entries", 2 * Limits.EDGES);
      readEntries(lines, lines.nextRecord("%#"), size, declared, links, items);
    }
  }

  private static boolean isSize(Lines lines, int least) {
    return lines.fields() == 3 && lines.whole(0) == lines.whole(1) && lines.whole(0) >= least;
  }

  private static int squareSize(Lines lines) throws GraphFileException {
    int size = lines.count(0, "rows", Limits.VERTICES);
    if (lines.count(1, "columns", Limits.VERTICES) != size) {
      throw lines.broken(
          "the matrix is " + size + " by " + lines.field(1) + ", but that of a graph is square");
    }
    return size;
  }

  private static void readEntries(
      Lines lines, boolean any, int size, int declared, @Nullable PairSink links, Items items)
      throws GraphFileException {
    items.number(1, size);
    long values = 0;
    boolean terminated = true;
    for (boolean more = any; more; more = lines.nextRecord("%#")) {
      terminated = lines.isTerminated();
      if (lines.fields() < 2 || (lines.fields() == 2 && values > 0 && !terminated)) {
        throw lines.incomplete("a whole entry");
      }
      if (lines.fields() > 4) {
        throw lines.broken("expected one entry, but found " + Faults.quote(lines.text()));
      }
      if (links == null) {
        items.edge(lines.vertex(0, size), lines.vertex(1, size));
      } else {
        if (lines.fields() != 3) throw lines.incomplete("an entry with its value");
        links.entry(lines.vertex(0, size), lines.vertex(1, size), cell(lines, 2), 0);
      }
      if (lines.fields() > 2) values++;
    }
    if (links != null) {
      if (values != declared) {
        throw Faults.broken(
            lines.name(),
            0,
            "the header declares " + declared + " entries, but the file has " + values);
      }
      return;
    }
    Sizes.checkEdgeCount(items, declared, lines.number(), terminated);
    if (values > 0) {
      items.warn(
          Faults.count(
                  values,
                  "entry's value is an edge weight, and was",
                  "entries' values are edge weights, and were")
              + " ignored; for similarities or distances use "
              + Faults.THRESHOLDS);
    }
  }

  private static Row cell(Lines lines, int field) {
    return new Row(lines.number(), List.of(lines.field(field)));
  }

  /** Column by column. A symmetric matrix stores its lower triangle, and a skew one no diagonal. */
  private static void readArray(Lines lines, String banner, @Nullable PairSink links, Items items)
      throws GraphFileException {
    if (lines.fields() != 2) throw lines.incomplete("the numbers of rows and columns");
    int size = squareSize(lines);
    items.number(1, size);
    boolean general = !banner.contains("symmetric") && !banner.contains("hermitian");
    int parts = banner.contains("complex") ? 2 : 1;
    for (int column = 0; column < size; column++) {
      for (int row = general ? 0 : column + (banner.contains("skew") ? 1 : 0); row < size; row++) {
        if (!lines.nextRecord("%#")) throw lines.broken("the file ends before the matrix does");
        if (lines.fields() != parts) throw lines.incomplete("one entry");
        if (links != null) {
          links.entry(row, column, cell(lines, 0), 0);
          continue;
        }
        boolean edge = false;
        for (int part = 0; part < parts; part++) {
          if (!Decimals.isNumber(lines.field(part))) throw lines.incomplete("a number");
          edge |= !Decimals.isZero(lines.field(part));
        }
        if (edge) items.edge(row, column);
      }
    }
    if (lines.nextRecord("%#")) throw lines.broken("there are more entries than the matrix has");
  }
}
