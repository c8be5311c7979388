package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.items.PairSink;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import dev.mmvc.io.internal.text.Values;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a table with two items and their values in each row. Every item that it names is a vertex.
 */
public final class PairsReader {
  private final PairLayout layout;
  private final Items items;
  private final String file;
  private final int[][] ends;
  private final int main;

  /** Among country codes, NA is Namibia. */
  private final boolean countryCodes;

  private boolean warned;

  private PairsReader(PairLayout layout, Items items) {
    this.layout = layout;
    this.items = items;
    file = layout.table().file();
    ends =
        Stream.of(layout.first(), layout.second())
            .map(side -> side.stream().mapToInt(column -> column).toArray())
            .toArray(int[][]::new);
    KeyedNames keyed = layout.keyed();
    main = keyed == null ? 0 : keyed.main();
    countryCodes =
        Stream.of(ends)
            .flatMap(end -> layout.columns().values(end[main]).stream())
            .allMatch(label -> label.matches("[A-Z]{2}"));
  }

  public static void read(Input text, PairLayout layout, Items items) throws GraphFileException {
    new PairsReader(layout, items).read(text);
  }

  private void read(Input text) throws GraphFileException {
    Columns columns = layout.columns();
    PairSink pairs = items.pairs;
    if (pairs == null) {
      items.expectRepeats();
      items.warn(
          "every pair that the table lists was linked, whatever its values; choose among them with "
              + Faults.THRESHOLDS);
    } else {
      pairs.beginTable(
          new Values(
              file,
              Stream.of(layout.values())
                  .flatMapToInt(Arrays::stream)
                  .boxed()
                  .flatMap(column -> columns.values(column).stream())),
          Stream.of(layout.values())
              .map(
                  some ->
                      Arrays.stream(some)
                          .mapToObj(columns::title)
                          .collect(Collectors.joining(" or ")))
              .toList());
    }
    items.key(layout.keyed(), file);
    Row header = columns.header;
    int width = columns.width();
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine(), text); rows.next(); ) {
      if ((header != null && isHeaderAgain(rows, header)) || isTotals(rows)) continue;
      rows.requireWidth(width);
      int u = item(rows, ends[0]);
      int v = item(rows, ends[1]);
      if (u < 0 || v < 0) {
        leaveOut(rows);
      } else if (pairs != null) {
        pairs.pair(u, v, rows, layout.values());
      } else if (u != v) {
        items.edge(u, v);
      }
    }
    items.warnOfLookAlikes();
  }

  private void leaveOut(Rows rows) {
    if (!warned) {
      items.warn(
          "line "
              + rows.line()
              + " lacks an item, so it links nothing, like any such row; quote NA if it is a name");
    }
    warned = true;
    items.notes.leaveOut(file, rows.line(), "it lacks an item");
  }

  /** Such a row has a word for a sum at one end, and no item of the table at the other. */
  private boolean isTotals(Rows rows) {
    for (int side = 0; side < 2; side++) {
      int own = ends[side][0];
      if (!rows.mayBeTotal(own)
          || !Row.isTotal(rows.text(own))
          || items.table().find(rows.text(own)) >= 0) {
        continue;
      }
      String other = rows.text(ends[1 - side][main]);
      if (Values.isAbsent(other)
          || Row.isTotal(other)
          || (Values.isNumber(other) && items.size() > 0 && items.table().find(other) < 0)) {
        items.leaveOutTotals(file, rows.line());
        return true;
      }
    }
    return false;
  }

  /** Files that were joined end to end repeat their header. */
  private static boolean isHeaderAgain(Rows rows, Row header) {
    int last = header.cells().size() - 1;
    return Double.isNaN(rows.plain(last))
        && rows.text(last).equals(header.cell(last))
        && rows.text(1).equals(header.cell(1));
  }

  /** The vertex at one end of the row's pair, or -1 if that is missing. */
  private int item(Rows rows, int[] keys) throws GraphFileException {
    int column = keys[main];
    if (rows.isEmpty(column)) return -1;
    if (rows.mayBeMarker(column)) {
      String cell = rows.text(column);
      Markers.refuseError(cell, "item", file, rows.line());
      if (Markers.isMissing(cell)
          && !rows.isQuoted(column)
          && !(countryCodes && cell.equals("NA"))) {
        return -1;
      }
    }
    if (layout.keyed() != null && rows.text(column).equals(".")) {
      throw rows.broken(
          "this variant has no id; give each one an id, as PLINK's --set-missing-var-ids does");
    }
    if (keys.length == 1) return rows.vertex(column, items.table());
    StringBuilder key = new StringBuilder(rows.text(keys[0]));
    for (int i = 1; i < keys.length; i++) key.append(Keys.BETWEEN).append(rows.text(keys[i]));
    return items.table().add(key.toString());
  }
}
