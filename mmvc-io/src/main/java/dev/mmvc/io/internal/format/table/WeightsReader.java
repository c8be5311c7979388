package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.WeightLayout;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.LookAlikes;
import dev.mmvc.io.internal.text.Markers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of vertices and their weights. Every vertex of the graph must have exactly one. */
public final class WeightsReader {

  private final String file;
  private final Items items;
  private final WeightLayout layout;
  private final List<String> names;
  private final TextTable kept = new TextTable();
  private final IntList lines = new IntList();

  private record Entry(long line, String label, String weight) {}

  private WeightsReader(WeightLayout layout, Items items) {
    this.layout = layout;
    this.items = items;
    file = layout.table().file();
    Row header = layout.columns().header;
    names = header == null || header.filled() < 2 ? List.of() : layout.columns().titles();
  }

  /** The attribute is the weight's column, if the user has named it. */
  public static void read(Input text, @Nullable String attribute, Items items)
      throws GraphFileException {
    WeightLayout layout =
        WeightLayout.of(
            Sample.of(text), label -> LookAlikes.find(items.labels(), label) >= 0, attribute);
    items.notes.put("weight", layout.columns().title(layout.weight()));
    WeightsReader reader = new WeightsReader(layout, items);
    reader.apply(reader.entries(layout.table().rowsAfter(layout.heading().lastLine(), text)));
  }

  private List<Entry> entries(Rows rows) throws GraphFileException {
    int labelColumn = layout.label();
    int width = layout.columns().width();
    List<Entry> entries = new ArrayList<>();
    Set<String> leftOut = items.notes.leftOutLabels();
    while (rows.next()) {
      if (!IntStream.range(Math.max(2, width), rows.size()).allMatch(rows::isEmpty)) {
        throw rows.broken(
            "the row of vertex "
                + Faults.quote(rows.text(labelColumn))
                + " has more cells than the table; quote decimal commas, and labels that hold the"
                + " separator");
      }
      if (rows.isEmpty(labelColumn)) throw rows.broken("this weight has no vertex");
      String label = rows.text(labelColumn);
      Markers.refuseError(label, "vertex", file, rows.line());
      if (layout.family() >= 0) label = rows.text(layout.family()) + ":" + label;
      if (leftOut.contains(label)) continue;
      if (!names.isEmpty()) kept.add(rows.copy().cells());
      lines.add((int) rows.line());
      entries.add(new Entry(rows.line(), label, rows.text(layout.weight()).strip()));
    }
    return entries;
  }

  private void apply(List<Entry> entries) throws GraphFileException {
    Decimals decimals = new Decimals(layout.table().dialect().delimiter() == ';');
    for (Entry entry : entries) decimals.observe(entry.weight());
    int before = items.size();
    int[] rowOf = new int[before + entries.size()];
    int row = 0;
    for (Entry entry : entries) {
      int vertex = LookAlikes.find(items.labels(), entry.label());
      if (vertex < 0 && Row.isTotal(entry.label())) {
        throw Faults.broken(file, entry.line(), "this looks like a row of totals; remove it");
      }
      if (vertex < 0 && !items.listsAllVertices()) vertex = items.table().add(entry.label());
      if (vertex < 0) {
        throw Faults.broken(
            file, entry.line(), "the graph has no vertex " + Faults.quote(entry.label()));
      }
      if (!items.weigh(
          vertex, decimals.weight(entry.weight(), entry.label(), file, entry.line()))) {
        throw Faults.broken(
            file, entry.line(), "vertex " + Faults.quote(entry.label()) + " has a weight already");
      }
      rowOf[vertex] = row++;
    }
    if (!names.isEmpty()) {
      items.notes.keep(
          new Records(
              file,
              names,
              kept,
              lines,
              rowOf,
              Set.copyOf(List.of(layout.label(), layout.weight())),
              new TreeMap<>()));
    }
    items.requireAllWeights(
        file,
        items.size() == before
            ? ""
            : "; the table has "
                + Faults.quote(items.labels().get(before))
                + ", which no edge names");
    if (items.size() > before) {
      items.warn(
          Faults.count(
                  items.size() - before,
                  "weighted vertex is in no edge, and so is",
                  "weighted vertices are in no edge, and so are")
              + " isolated, such as "
              + Faults.quote(items.labels().get(before)));
    }
  }
}
