package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.layout.ListLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.LookAlikes;
import dev.mmvc.io.internal.text.Markers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads the items that may be in no pair, and keeps their columns. */
public final class VerticesReader {
  private final Items items;
  private final Set<String> known = new HashSet<>();
  private final ListLayout layout;

  private VerticesReader(Sample sample, Items items) throws GraphFileException {
    this.items = items;
    KeyedNames keyed = items.keyed();
    for (int v = 0; v < items.size(); v++) {
      String label = items.labels().get(v);
      known.addAll(keyed == null ? List.of(label) : keyed.spellings(label));
    }
    layout = ListLayout.of(sample, known::contains, keyed == null ? List.of() : keyed.columns());
  }

  public static void read(Input text, Items items) throws GraphFileException {
    new VerticesReader(Sample.of(text), items).readRows(text);
  }

  private void readRows(Input text) throws GraphFileException {
    Columns columns = layout.columns();
    if (columns.body.isEmpty()) {
      throw Faults.broken(text.name(), 0, "the file has no data: it lists no item");
    }
    if (layout.keys().isEmpty()) items.resolveKeys();
    int before = items.size();
    TextTable kept = new TextTable();
    IntList lines = new IntList();
    Map<Integer, Integer> rowOf = new HashMap<>();
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine(), text); rows.next(); ) {
      rows.requireWidth(columns.width());
      Row row = rows.copy();
      String name = row.cell(layout.label());
      if (columns.width() > 1 && Row.isTotal(name) && !known.contains(name)) {
        items.leaveOutTotals(text.name(), row.line());
        continue;
      }
      lines.add((int) row.line());
      if (rowOf.putIfAbsent(vertex(rows), kept.add(row.cells())) != null && columns.width() > 1) {
        throw rows.broken(
            Faults.quote(name)
                + " is listed twice"
                + (layout.titles().contains("FID") && layout.keys().size() < 2
                    ? ", and the pairs name no families to tell the two apart"
                    : ""));
      }
    }
    items.resolveKeys();
    int[] rows = IntStream.range(0, items.size()).map(v -> rowOf.getOrDefault(v, -1)).toArray();
    if (columns.width() > 1) {
      items.notes.keep(
          new Records(
              text.name(),
              layout.titles(),
              kept,
              lines,
              rows,
              Set.of(layout.label()),
              new TreeMap<>()));
    }
    int[] unlisted =
        IntStream.range(0, before).filter(v -> rows[v] < 0 && !items.demand().get(v)).toArray();
    if (unlisted.length > 0) {
      items.warn(
          Faults.count(unlisted.length, "vertex is", "vertices are")
              + " not in the list of Options.vertices, such as "
              + Faults.quote(items.labels().get(unlisted[0]))
              + "; the list adds items, and removes none");
    }
  }

  private int vertex(Rows rows) throws GraphFileException {
    String name = rows.text(layout.label());
    if (name.isEmpty()) throw rows.broken("this row names no item");
    Markers.refuseError(name, "item", rows.file(), rows.line());
    if (items.keyed() != null) {
      return items.table().add(KeyedNames.key(layout.keys().stream().map(rows::text).toList()));
    }
    int v = LookAlikes.find(items.labels(), name);
    if (v >= 0) return v;
    if (items.hasPoints()) {
      throw rows.broken(
          "the input has no item "
              + Faults.quote(name)
              + "; rows without names are numbered from 0");
    }
    if (!items.isLabelled()) {
      throw rows.broken(
          "the graph has no vertex " + Faults.quote(name) + ", and numbers all that it has");
    }
    if (known.contains(name)) {
      throw rows.broken(
          Faults.quote(name)
              + " is not how the pairs name anyone; give a table with all their key columns, or the"
              + " labels of the answer");
    }
    return items.table().add(name);
  }
}
