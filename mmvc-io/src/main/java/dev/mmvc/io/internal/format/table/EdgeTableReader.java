package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.EdgeLayout;
import dev.mmvc.io.internal.layout.Heading;
import dev.mmvc.io.internal.layout.Preamble;
import dev.mmvc.io.internal.layout.Widths;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge in each row: a plain edge list, CSV or TSV. */
public final class EdgeTableReader {
  private final String file;
  private final Items items;
  private final EdgeLayout layout;
  private final Heading heading;
  private final Preamble preamble;
  private final List<Row> body;
  private final int first;
  private final int second;

  private final Widths widths;

  /** Among country codes, NA is Namibia. */
  private final boolean countryCodes;

  /** Whether a further column has numbers. */
  private final boolean valued;

  private long isolated;
  private @Nullable String firstMarker;
  private @Nullable String firstRemark;

  private EdgeTableReader(EdgeLayout layout, Items items) throws GraphFileException {
    this.items = items;
    this.layout = layout;
    file = layout.table().file();
    preamble = layout.preamble();
    heading = layout.heading();
    Columns columns = layout.columns();
    body = columns.body;
    Row header = heading.header();
    List<Integer> ends = layout.ends();
    first = ends.get(0);
    second = ends.get(1);
    widths = layout.widths();
    items.key(null, file);
    countryCodes =
        ends.stream()
                .flatMap(end -> columns.values(end).stream())
                .allMatch(label -> label.matches("[A-Z]{2}"))
            && !layout.table().sample().text().contains("\"");
    for (Row title : heading.titles()) {
      items.notes.leaveOut(file, title.line(), "it is a title");
      items.warn(
          "line "
              + title.line()
              + " was skipped as a title: "
              + Faults.quote(String.join(" ", title.cells()).strip()));
    }
    if (header != null && layout.headerGuessed()) {
      items.warn(
          "line "
              + header.line()
              + " was taken as a header; Options.header(false) reads it as an edge");
    }
    warnOfIgnoredColumns(columns.used());
    valued =
        columns.used().stream()
            .filter(column -> !ends.contains(column))
            .anyMatch(columns::isNumeric);

    int type = header == null ? -1 : header.find("type");
    if (preamble.directed()
        || (type >= 0
            && body.stream().anyMatch(row -> row.cell(type).equalsIgnoreCase("directed")))) {
      items.markDirected();
    }
  }

  public static void read(Input text, EdgeLayout layout, Items items) throws GraphFileException {
    new EdgeTableReader(layout, items).readRows(layout.table().rowsAfter(0, text));
  }

  private void warnOfIgnoredColumns(List<Integer> used) {
    List<Integer> ignored =
        used.stream().filter(column -> column != first && column != second).toList();
    if (ignored.isEmpty()) return;
    if (ignored.get(0) == 2 && Decimals.isNumber(body.get(0).cell(2))) {
      items.warn(
          "the third column is an edge weight, and was ignored"
              + (ignored.size() > 1 ? " like those after it" : "")
              + "; vertex weights come from Options.weights");
    } else {
      items.warn(
          "the ends of the edges were read from columns "
              + (first + 1)
              + " and "
              + (second + 1)
              + "; "
              + Faults.count(ignored.size(), "other was", "others were")
              + " ignored");
    }
  }

  private void readRows(Rows rows) throws GraphFileException {
    LabelTable labels = items.table();
    Row header = heading.header();
    for (int i = heading.titles().size() + (header == null ? 0 : 1); i > 0; i--) rows.next();
    boolean terminated = true;
    NumberedEdges numbered = new NumberedEdges(items);
    boolean pairs = widths.usual == 2 && first == 0 && second == 1 && !preamble.bipartite();
    while (true) {
      for (long pair = pairs ? rows.skipPair() : -1; pair >= 0; pair = rows.skipPair()) {
        numbered.offer((int) (pair >> 32), (int) pair);
      }
      if (!rows.next()) break;
      terminated = !rows.isUnterminated();
      widths.check(rows);
      if (!preamble.bipartite() && numbered.offer(rows.number(first), rows.number(second))) {
        continue;
      }
      if (isMissing(rows, first) || isMissing(rows, second)) {
        readLoneVertex(rows);
      } else if (preamble.bipartite()) {
        items.edge(labels.add("L" + rows.text(first)), labels.add("R" + rows.text(second)));
      } else {
        int known = labels.size();
        int u = rows.vertex(first, labels);
        int v = rows.vertex(second, labels);
        if (header != null
            && labels.size() == known + 2
            && rows.text(first).equals(header.cell(first))
            && rows.copy().cells().equals(header.cells())) {
          throw rows.broken("the header is repeated here; remove this line");
        }
        if (firstRemark == null && u >= known && labels.get(u).startsWith("# ")) {
          firstRemark =
              "line "
                  + rows.line()
                  + " starts with #, but was read as an edge; if it is a comment, remove it";
        }
        items.edge(u, v);
      }
    }
    numbered.flush();
    if (preamble.edges() >= 0) items.checkEdgeCount(preamble.edges(), rows.line(), terminated);
    report(rows);
    FirstRow.check(layout, items);
  }

  private boolean isMissing(Rows rows, int column) throws GraphFileException {
    if (!rows.mayBeMarker(column)) return rows.isEmpty(column);
    String cell = rows.text(column);
    Markers.refuseError(cell, "vertex", file, rows.line());
    if (!Markers.isMissing(cell) || rows.isQuoted(column) || (countryCodes && cell.equals("NA"))) {
      return false;
    }
    if (firstMarker == null) {
      firstMarker =
          cell
              + " in line "
              + rows.line()
              + " was taken for an empty cell; quote it if it is a label";
    }
    return true;
  }

  private void readLoneVertex(Rows rows) throws GraphFileException {
    if (rows.isUnterminated() && (rows.isEmpty(first) || rows.isEmpty(second))) {
      throw rows.broken("the file ends in the middle of a record");
    }
    if (isMissing(rows, first) && isMissing(rows, second)) {
      throw rows.broken("both ends of the edge are missing");
    }
    int column = isMissing(rows, first) ? second : first;
    if (Row.isTotal(rows.text(column)) && items.table().find(rows.text(column)) < 0) {
      items.leaveOutTotals(file, rows.line());
      return;
    }
    rows.vertex(column, items.table());
    isolated++;
  }

  private void report(Rows rows) throws GraphFileException {
    if (isolated > 0 && items.records() == 0) {
      throw Faults.broken(
          file, 0, "no row has both ends of an edge; name the two columns with Options.columns");
    }
    if (isolated > 0) {
      items.warn(
          Faults.count(
                  isolated, "row has one end only, and gives", "rows have one end only, and give")
              + " a vertex but no edge");
    }
    long allPairs = items.size() * (items.size() - 1L) / 2;
    if (layout.alike()
        || (valued
            && items.size() > 3
            && items.records() >= allPairs
            && items.distinctEdges() == allPairs)) {
      items.warn(
          "every row was read as an edge; if its values are similarities or distances, choose the"
              + " pairs with "
              + Faults.THRESHOLDS);
    }
    if (firstMarker != null) items.warn(firstMarker);
    if (firstRemark != null) items.warn(firstRemark);
    if (preamble.bipartite()) {
      items.warn(
          "the two sides of this bipartite network are numbered apart, so their labels got the"
              + " prefixes L and R");
    }
    if (preamble.vertices() >= 0 && preamble.vertices() != items.size()) {
      items.warn(
          "the header declares "
              + preamble.vertices()
              + " vertices, but the edges name "
              + items.size());
    }
    if (rows.doubtfulComments() > 0) {
      items.warn(
          Faults.count(rows.doubtfulComments(), "line that starts", "lines that start")
              + " with # or % went unread as a comment; quote a label that starts so");
    }
    items.warnOfLookAlikes();
  }
}
