package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.layout.ItemColumns;
import dev.mmvc.io.internal.layout.ListLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.LookAlikes;
import dev.mmvc.io.internal.text.Markers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joins a table to the items by a key, and keeps its columns: a list of items, or their weights.
 */
public final class SideTableReader {
  private final Items items;
  private final Set<String> known = new HashSet<>();
  private final ListLayout layout;
  private final String file;
  private final TextTable kept = new TextTable();
  private final IntList lines = new IntList();
  private final Map<Integer, Integer> rowOf = new HashMap<>();
  private final Set<String> leftOut;
  private final boolean weighs;
  private final int before;

  /** Whether the table has a row for each unnamed item, in their order. */
  private final boolean byOrder;

  private SideTableReader(Sample sample, List<String> taken, boolean weighs, Items items)
      throws GraphFileException {
    this.items = items;
    this.weighs = weighs;
    file = sample.name();
    before = items.size();
    leftOut = items.notes.leftOutLabels();
    KeyedNames keyed = items.keyed();
    for (int v = 0; keyed != null && v < before; v++) {
      known.addAll(keyed.spellings(items.labels().get(v)));
    }
    for (int v = 0; items.keys().names().size() > 1 && v < items.keys().count(); v++) {
      known.addAll(items.keys().of(v));
    }
    Predicate<String> isItem =
        name ->
            known.contains(name) || (keyed == null && LookAlikes.find(items.labels(), name) >= 0);
    boolean unnamed =
        items.hasPoints()
            ? !items.notes.has("label")
            : !items.isLabelled()
                && items.labels().find("0") == 0
                && items.notes.get("layout").contains("matrix");
    layout =
        ListLayout.of(
            sample,
            isItem,
            keyed == null ? items.keys().names() : keyed.columns(),
            new ListLayout.Key(items.given.id(), taken, unnamed));
    byOrder =
        unnamed
            && (layout.label() < 0
                || !layout.columns().holds(layout.label(), isItem)
                || (weighs && layout.columns().width() == 1));
    if (layout.columns().body.isEmpty()) {
      throw Faults.broken(
          file,
          0,
          weighs
              ? "found no rows of a vertex and its weight"
              : "the file has no data: it lists no item");
    }
    if (layout.label() >= 0 && layout.columns().header != null) {
      items.notes.put("key", layout.titles().get(layout.label()));
    }
  }

  /** Adds the items that are in no pair. The columns that options name are no key. */
  public static void readItems(Sample sample, List<String> taken, Items items)
      throws GraphFileException {
    SideTableReader reader = new SideTableReader(sample, taken, false, items);
    reader.readRows(-1);
    int[] unlisted =
        IntStream.range(0, reader.before)
            .filter(v -> !reader.rowOf.containsKey(v) && items.isCandidate(v))
            .toArray();
    if (unlisted.length > 0) {
      items.warn(
          Faults.count(unlisted.length, "vertex is", "vertices are")
              + " not in the list of Options.vertices, such as "
              + Faults.quote(items.labels().get(unlisted[0]))
              + "; the list adds items, and removes none");
    }
  }

  /**
   * Every candidate must get exactly one weight. The attribute is their column, if the user has
   * named it.
   */
  public static void readWeights(Sample sample, @Nullable String attribute, Items items)
      throws GraphFileException {
    SideTableReader reader =
        new SideTableReader(
            sample, List.of(Objects.requireNonNullElse(attribute, "weight")), true, items);
    int column = reader.weightColumn(attribute);
    items.notes.put("weight", reader.layout.columns().title(column));
    reader.readRows(column);
    Decimals decimals = new Decimals(reader.layout.table().dialect().delimiter() == ';');
    for (int row = 0; row < reader.kept.size(); row++) {
      decimals.observe(reader.kept.cell(row, column));
    }
    for (int v = 0; v < items.size(); v++) {
      Integer row = reader.rowOf.get(v);
      if (row != null && (items.isCandidate(v) || !reader.kept.cell(row, column).isEmpty())) {
        items.weigh(
            v,
            decimals.weight(
                reader.kept.cell(row, column),
                items.labels().get(v),
                reader.file,
                reader.lines.get(row)));
      }
    }
    int added = items.size() - reader.before;
    String first = added == 0 ? "" : Faults.quote(items.labels().get(reader.before));
    items.requireAllWeights(
        reader.file, added == 0 ? "" : "; the table has " + first + ", which no edge names");
    if (added > 0) {
      items.warn(
          Faults.count(
                  added,
                  "weighted vertex is in no edge, and so is",
                  "weighted vertices are in no edge, and so are")
              + " isolated, such as "
              + first);
    }
  }

  private int weightColumn(@Nullable String attribute) throws GraphFileException {
    Columns columns = layout.columns();
    int named =
        attribute != null
            ? columns.find(attribute)
            : ItemColumns.usualWeight(new Row(0, columns.titles()), file);
    if (named >= 0) return named;
    List<Integer> others =
        columns.used().stream()
            .filter(
                column ->
                    (column != layout.label() || columns.width() == 1)
                        && !layout.keys().contains(column)
                        && column < Math.max(2, columns.width()))
            .filter(column -> columns.header == null || column > 0 || !columns.name(0).isEmpty())
            .toList();
    if (others.size() <= 1) {
      return others.isEmpty() || (columns.width() == 1 && !byOrder) ? 1 : others.get(0);
    }
    throw Faults.broken(
        file,
        columns.body.get(0).line(),
        "expected a vertex and a weight, but there are "
            + (others.size() + 1)
            + " columns; quote decimal commas, or name the column of weights with"
            + " Options.weightAttribute");
  }

  private void readRows(int weight) throws GraphFileException {
    Columns columns = layout.columns();
    if (layout.keys().isEmpty()) items.resolveKeys();
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine()); rows.next(); ) {
      if (rows.repeats(columns.header)) continue;
      if (rows.size() > columns.width() || !weighs) rows.requireWidth(columns.width());
      int v = byOrder ? kept.size() : vertex(rows);
      if (v < 0) continue;
      lines.add((int) rows.line());
      if (rowOf.putIfAbsent(v, kept.add(rows.copy().cells())) != null
          && (columns.width() > 1 || weighs)) {
        throw rows.broken(
            Faults.quote(rows.text(layout.label()))
                + " is listed twice"
                + (layout.titles().contains("FID") && layout.keys().size() < 2
                    ? ", and the pairs name no families to tell the two apart"
                    : ""));
      }
    }
    items.resolveKeys();
    if (byOrder) nameByOrder();
    if (before > 0 && rowOf.keySet().stream().allMatch(v -> v >= before)) {
      throw Faults.broken(
          file,
          0,
          "the key "
              + columns.describe(List.of(Math.max(0, layout.label())))
              + " names no item of the input, which has "
              + Faults.quote(items.labels().get(0))
              + "; write the names alike, or name the key with Options.id");
    }
    if (weighs
        ? columns.header != null && columns.header.filled() > 1
        : columns.width() > 1 || layout.label() < 0) {
      items.notes.keep(
          new Records(
              file,
              layout.titles(),
              kept,
              lines,
              IntStream.range(0, items.size()).map(v -> rowOf.getOrDefault(v, -1)).toArray(),
              Set.copyOf(List.of(layout.label(), weight)),
              new TreeMap<>()));
    }
  }

  private void nameByOrder() throws GraphFileException {
    long candidates = IntStream.range(0, before).filter(items::isCandidate).count();
    if (kept.size() != before && kept.size() != candidates) {
      throw Faults.broken(
          file,
          0,
          "the input's "
              + candidates
              + " items have no names, so this table needs a row for each, in their order, and it"
              + " has "
              + kept.size());
    }
    if (layout.label() < 0 || (layout.columns().width() == 1 && weighs)) return;
    LabelTable labels = new LabelTable();
    for (int v = 0; v < before; v++) {
      String name = v < kept.size() ? kept.cell(v, layout.label()) : items.labels().get(v);
      if (labels.add(name) != v || name.isEmpty()) {
        throw Faults.broken(
            file,
            v < kept.size() ? lines.get(v) : 0,
            "the id " + Faults.quote(name) + " is blank or repeats");
      }
    }
    items.relabel(labels);
    items.notes.put("label", layout.titles().get(layout.label()));
  }

  /** The item of a row, or -1 if the row is for none. */
  private int vertex(Rows rows) throws GraphFileException {
    String name = rows.text(layout.label());
    if (name.isEmpty()) throw rows.broken("this row names no item");
    Markers.refuseError(name, "item", file, rows.line());
    String key = KeyedNames.key(layout.keys().stream().map(rows::text).toList());
    int v =
        items.keyed() != null
            ? items.table().find(key)
            : layout.keys().size() > 1
                ? items.keys().joined().find(key)
                : LookAlikes.find(items.labels(), name);
    if (items.notes.repeatedNames().contains(name)) {
      throw rows.broken(
          Faults.quote(name)
              + " cannot be matched, as the input's names repeat; name a key with Options.id");
    }
    if (v >= 0) return v;
    if (Row.isTotal(name) && layout.columns().width() > 1) {
      items.leaveOutTotals(file, rows.line());
      return -1;
    }
    if (items.keyed() != null) return items.table().add(key);
    if (items.hasPoints() || leftOut.contains(name)) return -1;
    if (!items.isLabelled() || (weighs && items.listsAllVertices())) {
      throw rows.broken("the graph has no vertex " + Faults.quote(name));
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
