package dev.mmvc.io.internal.format.table.edges;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.LookAlikes;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge in each row: a plain edge list, CSV or TSV. */
public final class EdgeTableReader {
  private final String file;
  private final Draft draft;
  private final Dialect dialect;
  private final Heading heading;
  private final Preamble preamble;
  private final List<Row> body;
  private final int first;
  private final int second;

  private final Widths widths;

  /** Among country codes, NA is Namibia. */
  private final boolean countryCodes;

  /**
   * Whether a further column has numbers, and whether those look like similarities or distances.
   */
  private final boolean valued;

  private final boolean alike;
  private long isolated;
  private @Nullable String firstMarker;
  private @Nullable String firstRemark;

  private EdgeTableReader(Table table, Draft draft) throws GraphFileException {
    this.draft = draft;
    dialect = table.dialect();
    Sample sample = table.sample();
    List<Row> head = table.head();
    file = sample.name();
    preamble = Preamble.of(sample);
    heading = Heading.of(head, draft.options);
    body = head.subList(heading.rows(), head.size());
    Row header = heading.header();
    if (body.isEmpty()) throw Faults.broken(file, 0, "the file has no data, only a header");
    Columns columns = new Columns(file, header, body);
    Widths.checkSample(file, head, columns, dialect);

    List<Integer> ends =
        new EdgeColumns(columns, dialect, table.isWhole()).find(draft.options.columns());
    first = ends.get(0);
    second = ends.get(1);
    draft.notes.put("ends", ends.stream().map(columns::title).toList());
    if (draft.options.columns().isEmpty()) OtherTables.refuseFractions(columns, ends);
    widths = new Widths(head, columns, dialect, Math.max(first, second));
    countryCodes =
        ends.stream()
                .flatMap(end -> columns.values(end).stream())
                .allMatch(label -> label.matches("[A-Z]{2}"))
            && !sample.text().contains("\"");
    for (Row title : head.subList(0, heading.rows() - (header == null ? 0 : 1))) {
      draft.warn(
          "line "
              + title.line()
              + " was skipped as a title: "
              + Faults.quote(String.join(" ", title.cells()).strip()));
    }
    if (header != null
        && draft.options.header() == null
        && draft.options.columns().isEmpty()
        && Heading.namedEnds(header).isEmpty()) {
      draft.warn(
          "line " + header.line() + " was taken as a header; --no-header reads it as an edge");
    }
    warnOfIgnoredColumns(columns.used());
    valued =
        columns.used().stream()
            .filter(column -> !ends.contains(column))
            .anyMatch(columns::isNumeric);
    alike = OtherTables.hasSimilarities(columns, ends);
    int type = header == null ? -1 : header.find("type");
    if (preamble.directed()
        || (type >= 0
            && body.stream().anyMatch(row -> row.cell(type).equalsIgnoreCase("directed")))) {
      draft.markDirected();
    }
  }

  public static void read(Input text, Table table, Draft draft) throws GraphFileException {
    Rows rows = table.rowsAfter(0, text);
    if (table.head().isEmpty()) {
      throw rows.next()
          ? rows.broken("no edge is near the top of the file; shorten the comments above it")
          : Faults.broken(text.name(), 0, "the file has no data");
    }
    new EdgeTableReader(table, draft).readRows(rows);
  }

  private void warnOfIgnoredColumns(List<Integer> used) {
    List<Integer> ignored =
        used.stream().filter(column -> column != first && column != second).toList();
    if (ignored.isEmpty()) return;
    if (ignored.get(0) == 2 && Decimals.isNumber(body.get(0).cell(2))) {
      draft.warn(
          "the third column is an edge weight, and was ignored"
              + (ignored.size() > 1 ? " like those after it" : "")
              + "; vertex weights come from --weights");
    } else {
      draft.warn(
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
    LabelTable labels = draft.table();
    Row header = heading.header();
    for (int i = 0; i < heading.rows(); i++) rows.next();
    boolean terminated = true;
    NumberedEdges numbered = new NumberedEdges(draft);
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
        draft.edge(labels.add("L" + rows.text(first)), labels.add("R" + rows.text(second)));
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
        draft.edge(u, v);
      }
    }
    numbered.flush();
    if (preamble.edges() >= 0) draft.checkEdgeCount(preamble.edges(), rows.line(), terminated);
    report(rows);
    FirstRow.check(file, heading, body, dialect, first, second, draft);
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
    if (Row.isTotal(rows.text(column)) && draft.table().find(rows.text(column)) < 0) {
      throw rows.broken("this looks like a row of totals; remove it");
    }
    rows.vertex(column, draft.table());
    isolated++;
  }

  private void report(Rows rows) throws GraphFileException {
    if (isolated > 0 && draft.records() == 0) {
      throw Faults.broken(
          file, 0, "no row has both ends of an edge; name the two columns with --columns");
    }
    if (isolated > 0) {
      draft.warn(
          Faults.count(
                  isolated, "row has one end only, and gives", "rows have one end only, and give")
              + " a vertex but no edge");
    }
    long allPairs = draft.size() * (draft.size() - 1L) / 2;
    if (alike
        || (valued
            && draft.size() > 3
            && draft.records() >= allPairs
            && draft.distinctEdges() == allPairs)) {
      draft.warn(
          "every row was read as an edge; if its values are similarities or distances, choose the"
              + " pairs with "
              + Condition.OPTIONS);
    }
    if (firstMarker != null) draft.warn(firstMarker);
    if (firstRemark != null) draft.warn(firstRemark);
    if (preamble.bipartite()) {
      draft.warn(
          "the two sides of this bipartite network are numbered apart, so their labels got the"
              + " prefixes L and R");
    }
    if (preamble.vertices() >= 0 && preamble.vertices() != draft.size()) {
      draft.warn(
          "the header declares "
              + preamble.vertices()
              + " vertices, but the edges name "
              + draft.size());
    }
    if (rows.doubtfulComments() > 0) {
      draft.warn(
          Faults.count(rows.doubtfulComments(), "line that starts", "lines that start")
              + " with # or % went unread as a comment; quote a label that starts so");
    }
    LookAlikes.warn(draft);
  }
}
