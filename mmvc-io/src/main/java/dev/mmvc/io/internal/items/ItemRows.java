package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The rows of a table with an item in each. They become items once all are known. */
public final class ItemRows {
  private final String file;
  private final Items items;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final TextTable rows = new TextTable();
  private final IntList lines = new IntList();

  /** The rows that are items. */
  private final IntList usable = new IntList();

  /**
   * What the columns are for.
   *
   * @param labels those that may name the items, the best first
   * @param weight -1 if there is none
   * @param firstNumber of the items, if no column names them
   */
  public record Roles(List<Integer> labels, int weight, List<Integer> axes, int firstNumber) {}

  public ItemRows(String file, Items items, List<String> columns) {
    this.file = file;
    this.items = items;
    names.addAll(columns);
  }

  public void add(List<String> cells, boolean isItem, long line) {
    int row = rows.add(cells);
    lines.add((int) line);
    if (isItem) usable.add(row);
  }

  /** Adds a point of a document, whose properties become columns as they turn up. */
  public void add(Map<String, String> properties, boolean isItem, long line) {
    for (String name : properties.keySet()) {
      if (columnOf.putIfAbsent(name, names.size()) == null) names.add(name);
    }
    add(names.stream().map(name -> properties.getOrDefault(name, "")).toList(), isItem, line);
  }

  public List<String> names() {
    return names;
  }

  public int itemCount() {
    return usable.size();
  }

  public long lineOf(int item) {
    return lines.get(usable.get(item));
  }

  public void finish(Roles roles, Decimals decimals) throws GraphFileException {
    keep(roles, label(roles));
    items.resolveKeys();
    items.markListsAllVertices();
    if (roles.weight() < 0) return;
    for (int v = 0; v < usable.size(); v++) {
      decimals.observe(rows.cell(usable.get(v), roles.weight()));
    }
    for (int v = 0; v < usable.size(); v++) {
      items.weigh(
          v,
          decimals.weight(
              rows.cell(usable.get(v), roles.weight()), items.table().get(v), file, lineOf(v)));
    }
    items.notes.put("weight", names.get(roles.weight()));
  }

  /** The first of the columns that names every row differently, or -1. */
  private int label(Roles roles) throws GraphFileException {
    String id = items.given.id();
    int named = id == null ? -1 : new Row(0, names).findNamed(id);
    if (named >= 0) return required(named);
    if ("none".equals(id) || items.keyed() != null) {
      return items.keyed() == null ? -1 : new Row(0, names).find("IID");
    }
    List<Integer> candidates = roles.labels();
    int chosen = candidates.stream().filter(this::tellsApart).findFirst().orElse(-1);
    if (!candidates.isEmpty() && chosen != candidates.get(0)) {
      for (int row = 0; row < rows.size(); row++) {
        items.notes.repeatedNames().add(rows.cell(row, candidates.get(0)));
      }
      items.warn(
          "the names in "
              + Faults.quote(names.get(candidates.get(0)))
              + " repeat or are blank, so the items are "
              + (chosen < 0
                  ? "numbered from " + roles.firstNumber()
                  : "named by " + Faults.quote(names.get(chosen))));
    }
    return chosen;
  }

  private int required(int column) throws GraphFileException {
    int row = firstRepeat(column);
    if (row < 0) return column;
    throw Faults.broken(
        file,
        lines.get(row),
        "the id "
            + Faults.quote(rows.cell(row, column))
            + " in "
            + Faults.quote(names.get(column))
            + " is blank or repeats");
  }

  private boolean tellsApart(int column) {
    return firstRepeat(column) < 0;
  }

  private int firstRepeat(int column) {
    LabelTable seen = new LabelTable();
    for (int row = 0; row < rows.size(); row++) {
      String cell = rows.cell(row, column);
      if (cell.isEmpty() || Markers.isError(cell) || seen.add(cell) != row) return row;
    }
    return -1;
  }

  private void keep(Roles roles, int label) throws GraphFileException {
    int family = items.keyed() == null ? -1 : new Row(0, names).find("FID");
    NavigableMap<Integer, String> leftOut = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String name = label < 0 ? Integer.toString(row + roles.firstNumber()) : rows.cell(row, label);
      if (items.size() < usable.size() && usable.get(items.size()) == row) {
        int known = items.size();
        if (items
                .table()
                .add(family < 0 ? name : KeyedNames.key(List.of(rows.cell(row, family), name)))
            < known) {
          throw Faults.broken(file, lines.get(row), Faults.quote(name) + " is listed twice");
        }
      } else {
        leftOut.put(row, name);
        items.notes.leaveOut(file, lines.get(row), "it has no coordinates");
      }
    }
    Set<Integer> echoed = new HashSet<>(roles.axes());
    echoed.addAll(List.of(label, roles.weight()));
    items.notes.keep(
        new Records(file, List.copyOf(names), rows, lines, usable.toArray(), echoed, leftOut));
    if (label >= 0) items.notes.put("label", names.get(label));
    if (leftOut.isEmpty()) return;
    items.notes.put("leftOut", leftOut.size());
    items.warn(
        Faults.count(
                leftOut.size(),
                "site has no coordinates, and was",
                "sites have no coordinates, and were")
            + " left out, the first in line "
            + lines.get(leftOut.firstKey()));
  }
}
