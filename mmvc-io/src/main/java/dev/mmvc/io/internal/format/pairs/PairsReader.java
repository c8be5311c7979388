package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.LookAlikes;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a table with two items and their values in each row. Every item that it names is a vertex.
 */
public final class PairsReader {
  private final Table table;
  private final Draft draft;
  private final PairColumns layout;
  private final Columns columns;

  /** Among country codes, NA is Namibia. */
  private final boolean countryCodes;

  private boolean warned;

  private PairsReader(Table table, Draft draft) throws GraphFileException {
    this.table = table;
    this.draft = draft;
    layout = PairColumns.of(table, draft.options);
    columns = layout.columns();
    countryCodes =
        layout.ends().stream()
            .flatMap(end -> columns.values(end).stream())
            .allMatch(label -> label.matches("[A-Z]{2}"));
  }

  /** Whether the header is one of PLINK's or KING's. */
  public static boolean isKnown(Table table) throws GraphFileException {
    return PairColumns.known(table) != null;
  }

  public static void read(Input text, Table table, Draft draft) throws GraphFileException {
    new PairsReader(table, draft).read(text);
  }

  private void read(Input text) throws GraphFileException {
    List<Condition> conditions = draft.options.linking().conditions();
    int[] tested = new int[conditions.size()];
    for (int c = 0; c < tested.length; c++) tested[c] = layout.tested(conditions.get(c));
    Links links =
        new Links(
            table.file(),
            draft,
            Arrays.stream(tested).boxed().flatMap(column -> columns.values(column).stream()));
    draft.hasFamilies = !layout.families().isEmpty();
    Row header = columns.header;
    long top = header != null ? header.line() : firstData().line() - 1;
    int width = header != null ? columns.width() : firstData().cells().size();

    for (Rows rows = table.rowsAfter(top, text); rows.next(); ) {
      if (header != null && isHeaderAgain(rows, header)) continue;
      rows.requireWidth(width);
      int u = item(rows, 0);
      int v = item(rows, 1);
      if (u >= 0 && v >= 0) links.offer(u, v, rows, tested);
    }
    if (draft.size() == 0 && draft.options.vertices() == null) {
      throw Faults.broken(
          table.file(),
          0,
          "the file has no data, only a header; --vertices adds items that are in no pair");
    }
    if (!draft.hasFamilies) LookAlikes.warn(draft);
    draft.notes.put("ends", layout.ends().stream().map(columns::title).toList());
    links.finish(Arrays.stream(tested).mapToObj(columns::title).toList());
    if (conditions.isEmpty()) {
      draft.warn(
          "every pair that the table lists was linked, whatever its values; choose among them with "
              + Condition.OPTIONS);
    }
  }

  private int oneEnded(Rows rows) {
    if (!warned) {
      draft.warn(
          "line "
              + rows.line()
              + " lacks an item, so it links nothing, like any such row; quote NA if it is a name");
    }
    warned = true;
    return -1;
  }

  /** Titles may stand above a table that has no header. */
  private Row firstData() {
    return columns.body.stream()
        .limit(Table.MOST_TITLES)
        .filter(row -> row.filled() >= 2)
        .findFirst()
        .orElse(columns.body.get(0));
  }

  /** Files that were joined end to end repeat their header. */
  private static boolean isHeaderAgain(Rows rows, Row header) {
    int last = header.cells().size() - 1;
    return Double.isNaN(rows.plain(last))
        && rows.text(last).equals(header.cell(last))
        && rows.text(1).equals(header.cell(1));
  }

  /** The vertex at one end of the row's pair, or -1 if that is missing. */
  private int item(Rows rows, int side) throws GraphFileException {
    int column = layout.ends().get(side);
    if (rows.isEmpty(column)) return oneEnded(rows);
    if (rows.mayBeMarker(column)) {
      String cell = rows.text(column);
      Markers.refuseError(cell, "item", table.file(), rows.line());
      if (Markers.isMissing(cell)
          && !rows.isQuoted(column)
          && !(countryCodes && cell.equals("NA"))) {
        return oneEnded(rows);
      }
    }
    if (layout.known() && rows.text(column).equals(".")) {
      throw rows.broken(
          "this variant has no id; give each one an id, as PLINK's --set-missing-var-ids does");
    }
    if (!draft.hasFamilies) return rows.vertex(column, draft.table());
    return draft
        .table()
        .add(Individuals.key(rows.text(layout.families().get(side)), rows.text(column)));
  }
}
