package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.items.Sides;
import dev.mmvc.io.internal.items.Sizes;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.layout.Preamble;
import dev.mmvc.io.internal.layout.Widths;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import dev.mmvc.io.internal.text.Values;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with two items in each row: an edge list, or pairs with values. Every item that it
 * names is a vertex.
 */
public final class PairsReader {
  private final PairLayout layout;
  private final Items items;
  private final Rows rows;
  private final Preamble preamble;
  private final int[][] ends;
  private final int main;
  private final boolean sided;

  /** Among country codes, NA is Namibia. */
  private final boolean countryCodes;

  /** Searches for neighbours pad their lists of numbered items with -1. */
  private final boolean numbered;

  /** The items at each end, by which a table of two sides is told. */
  private final BitSet[] seen = {new BitSet(), new BitSet()};

  private long whole;
  private long halves;
  private @Nullable String marker;
  private @Nullable String remark;

  private PairsReader(PairLayout layout, Items items) {
    this.layout = layout;
    this.items = items;
    rows = layout.table().rowsAfter(layout.heading().lastLine());
    preamble = Preamble.of(layout.table().sample());
    ends =
        Stream.of(layout.first(), layout.second())
            .map(side -> side.stream().mapToInt(column -> column).toArray())
            .toArray(int[][]::new);
    KeyedNames keyed = layout.keyed();
    main = keyed == null ? 0 : keyed.main();
    sided = items.given.from() != null;
    List<String> labels =
        Stream.of(ends).flatMap(end -> layout.columns().values(end[main]).stream()).toList();
    countryCodes =
        labels.stream().allMatch(label -> label.matches("[A-Z]{2}"))
            && !layout.table().sample().text().contains("\"");
    numbered = items.pairs != null && labels.stream().allMatch(label -> label.matches("\\d+|-1"));
  }

  public static void read(PairLayout layout, Items items) throws GraphFileException {
    PairsReader reader = new PairsReader(layout, items);
    items.key(layout.keyed(), reader.rows.file());
    reader.announce();
    boolean terminated = reader.readRows();
    if (reader.preamble.edges() >= 0 && layout.isEdges()) {
      Sizes.checkEdgeCount(items, reader.preamble.edges(), reader.rows.line(), terminated);
    }
    reader.report();
  }

  private void announce() throws GraphFileException {
    Columns columns = layout.columns();
    if (layout.isEdges()) {
      EdgeNotes.before(layout, preamble, items);
    } else if (items.pairs == null) {
      items.expectRepeats();
      items.warn(
          "every pair that the table lists was linked, whatever its values; choose among them with "
              + Faults.THRESHOLDS);
    } else {
      items.pairs.beginTable(
          new Values(
              rows.file(),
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
  }

  /** Returns whether the last row has its line end. */
  private boolean readRows() throws GraphFileException {
    Columns columns = layout.columns();
    int first = ends[0][0];
    int second = ends[1][0];
    Widths widths =
        layout.isEdges() && layout.table().typed() == null
            ? new Widths(
                layout.table().head(), columns, layout.table().dialect(), Math.max(first, second))
            : null;
    boolean plain = widths != null && !sided && !preamble.bipartite();
    boolean bare = plain && requireNonNull(widths).usual == 2 && first == 0 && second == 1;
    NumberedEdges quick = new NumberedEdges(items);
    DemandWeights weights = DemandWeights.of(layout, items);
    int width = columns.width();
    boolean terminated = true;
    while (rows.next()) {
      terminated = !rows.isUnterminated();
      if (rows.repeats(columns.header)) continue;
      if (widths != null) widths.check(rows);
      if (!(plain && quick.offer(rows.number(first), rows.number(second))) && !isTotals()) {
        if (widths == null) rows.requireWidth(width);
        add(weights);
      }
      for (long pair = bare ? rows.skipPair() : -1; pair >= 0; pair = rows.skipPair()) {
        quick.offer((int) (pair >> 32), (int) pair);
      }
    }
    quick.flush();
    if (weights != null) weights.finish();
    return terminated;
  }

  private void add(@Nullable DemandWeights weights) throws GraphFileException {
    int known = items.size();
    int u = item(0);
    int v = item(1);
    if (weights != null && v >= 0) weights.add(v, rows);
    if (u < 0 || v < 0) {
      if (rows.isUnterminated() && (rows.isEmpty(ends[0][main]) || rows.isEmpty(ends[1][main]))) {
        throw rows.broken("the file ends in the middle of a record");
      }
      if (u < 0 && v < 0 && layout.isEdges()) {
        throw rows.broken("both ends of the edge are missing");
      }
      if (!layout.isEdges()) items.notes.leaveOut(rows.file(), rows.line(), "it lacks an item");
      halves++;
      return;
    }
    if (remark == null && u >= known && items.table().get(u).startsWith("# ")) {
      remark =
          "line "
              + rows.line()
              + " starts with #, but was read as an edge; if it is a comment, remove it";
    }
    whole++;
    if (items.pairs != null) {
      if (!seen[0].get(u)) seen[0].set(u);
      if (!seen[1].get(v)) seen[1].set(v);
      items.pairs.pair(u, v, rows, layout.values());
    } else if (u != v || layout.isEdges()) {
      items.edge(u, v);
    }
  }

  /** Such a row has a word for a sum at one end, and no item of the table at the other. */
  private boolean isTotals() {
    for (int side = 0; side < 2; side++) {
      int own = ends[side][0];
      if (!rows.mayBeTotal(own)
          || !Row.isTotal(rows.text(own))
          || items.table().find(rows.text(own)) >= 0) {
        continue;
      }
      String other = rows.text(ends[1 - side][main]);
      if (Values.isAbsent(other)
          || (!layout.isEdges()
              && (Row.isTotal(other)
                  || (Values.isNumber(other)
                      && !layout.columns().isNumeric(ends[1 - side][main]))))) {
        items.leaveOutTotals(rows.file(), rows.line());
        return true;
      }
    }
    return false;
  }

  /** The vertex at one end of the row's pair, or -1 if that is missing. */
  private int item(int side) throws GraphFileException {
    int[] keys = ends[side];
    int column = keys[main];
    if (rows.isEmpty(column)
        || (rows.mayBeMarker(column) && isMarker(column))
        || (numbered && rows.number(column) < 0 && isPadding(column))) {
      return -1;
    }
    if (sided) return Sides.add(items, rows.text(column), side == 1);
    if (preamble.bipartite()) return items.table().add((side == 0 ? "L" : "R") + rows.text(column));
    if (layout.keyed() != null && rows.text(column).equals(".")) {
      throw rows.broken(
          "this variant has no id; give each one an id, as PLINK's --set-missing-var-ids does");
    }
    if (keys.length == 1) return rows.vertex(column, items.table());
    StringBuilder key = new StringBuilder(rows.text(keys[0]));
    for (int i = 1; i < keys.length; i++) key.append(Keys.BETWEEN).append(rows.text(keys[i]));
    return items.table().add(key.toString());
  }

  private boolean isMarker(int column) throws GraphFileException {
    String cell = rows.text(column);
    Markers.refuseError(cell, "item", rows.file(), rows.line());
    if (!Markers.isMissing(cell) || rows.isQuoted(column) || (countryCodes && cell.equals("NA"))) {
      return false;
    }
    if (marker == null) {
      marker =
          cell
              + " in line "
              + rows.line()
              + " was taken for an empty cell; quote it if it is a label";
    }
    return true;
  }

  private boolean isPadding(int column) throws GraphFileException {
    if (!rows.text(column).equals("-1") || "none".equals(items.given.missing())) return false;
    if (items.given.missingNumber() == -1) return true;
    throw rows.broken(
        "an item is called -1. If that stands for no neighbour, give Options.missing(-1); if it is"
            + " a name, Options.missing(none)");
  }

  private void report() throws GraphFileException {
    if (halves > 0 && whole + items.records() == 0) {
      throw Faults.broken(
          rows.file(),
          0,
          "no row has both ends of an edge; name the two columns with Options.columns");
    }
    if (halves > 0) {
      items.warn(
          Faults.count(
                  halves, "row has one end only, and gives", "rows have one end only, and give")
              + " a vertex but no edge");
    }
    Stream.of(marker, remark).filter(Objects::nonNull).forEach(items::warn);
    if (layout.isEdges()) EdgeNotes.after(layout, preamble, rows, items);
    if (!sided) items.warnOfLookAlikes();
    int firsts = seen[0].cardinality();
    int seconds = seen[1].cardinality();
    boolean unsaid =
        !sided
            && !items.given.directed()
            && !items.given.hasDemand()
            && layout.wishes().columns().isEmpty();
    if (unsaid
        && Math.min(firsts, seconds) > 1
        && whole == (long) firsts * seconds
        && !seen[0].intersects(seen[1])) {
      items.notes.put("twoSided", true);
    }
  }
}
