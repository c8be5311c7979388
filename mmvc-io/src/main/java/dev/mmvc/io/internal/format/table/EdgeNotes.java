package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.EdgeHeading;
import dev.mmvc.io.internal.layout.OtherTables;
import dev.mmvc.io.internal.layout.PairLayout;
import dev.mmvc.io.internal.layout.Preamble;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;

/** Says what reading a table as plain edges has left unused. */
final class EdgeNotes {
  private EdgeNotes() {}

  static void before(PairLayout layout, Preamble preamble, Items items) {
    for (Row title : layout.heading().titles()) {
      items.notes.leaveOut(layout.table().file(), title.line(), "it is a title");
      items.warn(
          "line "
              + title.line()
              + " was skipped as a title: "
              + Faults.quote(String.join(" ", title.cells()).strip()));
    }
    Columns columns = layout.columns();
    Row header = columns.header;
    if (header != null
        && layout.table().typed() == null
        && layout.wishes().header() == null
        && layout.wishes().columns().isEmpty()
        && EdgeHeading.namedEnds(header).isEmpty()) {
      items.warn(
          "line "
              + header.line()
              + " was taken as a header; Options.header(false) reads it as an edge");
    }
    List<Integer> ignored = others(layout);
    if (!ignored.isEmpty()
        && ignored.get(0) == 2
        && Decimals.isNumber(columns.body.get(0).cell(2))) {
      items.warn(
          "the third column is an edge weight, and was ignored"
              + (ignored.size() > 1 ? " like those after it" : "")
              + "; vertex weights come from Options.weights");
    } else if (!ignored.isEmpty()) {
      items.warn(
          "the ends of the edges were read from columns "
              + (layout.first().get(0) + 1)
              + " and "
              + (layout.second().get(0) + 1)
              + "; "
              + Faults.count(ignored.size(), "other was", "others were")
              + " ignored");
    }
    int type = header == null ? -1 : header.find("type");
    if (preamble.directed()
        || (type >= 0
            && columns.body.stream()
                .anyMatch(row -> row.cell(type).equalsIgnoreCase("directed")))) {
      items.markDirected();
    }
  }

  private static List<Integer> others(PairLayout layout) {
    return layout.columns().used().stream()
        .filter(column -> !layout.first().contains(column) && !layout.second().contains(column))
        .filter(
            column ->
                layout.table().typed() == null
                    || layout.columns().among(layout.wishes().otherUses()).stream()
                        .noneMatch(column::equals))
        .toList();
  }

  static void after(PairLayout layout, Preamble preamble, Rows rows, Items items)
      throws GraphFileException {
    long allPairs = items.size() * (items.size() - 1L) / 2;
    boolean complete =
        others(layout).stream().anyMatch(layout.columns()::isNumeric)
            && items.size() > 3
            && items.records() >= allPairs
            && items.distinctEdges() == allPairs;
    if (complete
        || OtherTables.hasSimilarities(
            layout.columns(), List.of(layout.first().get(0), layout.second().get(0)))) {
      items.warn(
          "every row was read as an edge; if its values are similarities or distances, choose the"
              + " pairs with "
              + Faults.THRESHOLDS);
    }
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
    if (layout.table().typed() == null && items.given.from() == null) FirstRow.check(layout, items);
  }
}
