package dev.mmvc.io.internal.format.numeric;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells apart the formats that are nothing but rows of whole numbers: METIS, edge lists, and Matrix
 * Market without its banner.
 */
public final class NumberRows implements Format {
  private final boolean forced;

  /** If forced, the user has said that the text is METIS. */
  public NumberRows(boolean forced) {
    this.forced = forced;
  }

  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.METIS);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
    return !wishes.impliesTable() && detect(sample) != GraphFormat.EDGE_LIST;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    if (!forced && detect(sample) == GraphFormat.MATRIX_MARKET) {
      new MatrixMarketReader().read(text, sample, items);
    } else {
      new MetisReader(new Lines(text), items).read();
    }
  }

  private static GraphFormat detect(Sample sample) throws GraphFileException {
    boolean named = sample.isNamed("graph|metis|chaco");
    Lines lines = sample.lines();
    if (!lines.nextRecord("%#") || lines.fields() < 2 || lines.fields() > 4) {
      return GraphFormat.EDGE_LIST;
    }
    long[] header = numbers(lines);
    List<long[]> rows = new ArrayList<>();
    while (lines.next()) {
      if (lines.split(Lines.BLANKS) == 0 || !lines.startsWithAny("%#")) rows.add(numbers(lines));
    }
    if (Arrays.stream(header).anyMatch(value -> value < 0)) return GraphFormat.EDGE_LIST;
    List<long[]> filled = rows.stream().filter(row -> row.length > 0).toList();
    if (header.length == 3
        && header[0] == header[1]
        && !filled.isEmpty()
        && filled.stream().allMatch(row -> row.length == 2)
        && header[2] > 0
        && (!sample.complete() || header[2] == filled.size())
        && !named) {
      return GraphFormat.MATRIX_MARKET;
    }
    boolean rectangular = filled.stream().allMatch(row -> row.length == header.length);
    boolean matrix = header.length > 2 && header[0] == 0 && filled.size() == header.length - 1;
    if (matrix || (header.length > 2 && !Long.toString(header[2]).matches("[01]{1,3}"))) {
      return GraphFormat.EDGE_LIST;
    }
    boolean fits = fitsMetis(header, rows, sample.complete());
    if (!rectangular) {
      boolean mixed =
          filled.stream().allMatch(row -> row.length == 2 || row.length == 3) && header.length <= 3;
      return fits || (named && !mixed) ? GraphFormat.METIS : GraphFormat.EDGE_LIST;
    }
    // Rows of equal length are an edge list, unless the counts are exactly those of a regular
    // graph.
    boolean regular =
        fits
            && ((header.length > 2 || filled.size() < header[0])
                ? sample.complete()
                : header[0] == header[1]);
    if (!regular && !(fits && named && sample.complete())) return GraphFormat.EDGE_LIST;
    if (named) return GraphFormat.METIS;
    throw Faults.broken(
        sample.name(),
        0,
        "this could be METIS or an edge list; say which with Options.format(metis) or"
            + " Options.format(edge-list)");
  }

  private static long[] numbers(Lines lines) {
    long[] row = new long[lines.fields()];
    for (int i = 0; i < row.length; i++) row[i] = lines.whole(i);
    return row;
  }

  /**
   * Whether the rows are adjacency lists for this header: mutual, or else just as many as it says.
   */
  private static boolean fitsMetis(long[] header, List<long[]> rows, boolean complete) {
    long size = header[0];
    MetisReader.Layout layout =
        MetisReader.Layout.of(header.length > 2 ? header[2] : 0, header.length > 3 ? header[3] : 1);
    Set<Long> arcs = new HashSet<>();
    long loops = 0;
    for (int v = 1; v <= rows.size(); v++) {
      long[] row = rows.get(v - 1);
      if (row.length > 0 && v > size) return false;
      for (long at = layout.firstNeighbour(); at < row.length; at += layout.stride()) {
        long u = row[(int) at];
        if (u < 1 || u > size) return false;
        if (u == v) {
          loops++;
        } else {
          arcs.add((long) v << 32 | u);
        }
      }
    }
    if (!complete) {
      long known = arcs.stream().filter(arc -> arc.intValue() <= rows.size()).count();
      return 2 * arcs.stream().filter(arc -> arcs.contains(Long.rotateLeft(arc, 32))).count()
              >= known
          || rows.stream().anyMatch(row -> row.length == 1 || row.length > 4);
    }
    if (arcs.isEmpty()) return header[1] == loops && rows.size() >= size;
    boolean mutual = arcs.stream().allMatch(arc -> arcs.contains(Long.rotateLeft(arc, 32)));
    long distinct =
        arcs.stream()
            .filter(
                arc -> arc < Long.rotateLeft(arc, 32) || !arcs.contains(Long.rotateLeft(arc, 32)))
            .count();
    boolean counted = distinct == header[1] || arcs.size() == header[1];
    return mutual ? counted || rows.size() >= size : counted && loops == 0 && rows.size() >= size;
  }
}
