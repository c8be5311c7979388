package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column of the user's own tables, seen by item. */
public record UserColumn(Records table, int index) {
  /** The column of this name in each table that has it. */
  public static List<UserColumn> findAll(List<Records> tables, String name, String file)
      throws GraphFileException {
    UserColumn first = find(tables, name, file);
    return Stream.concat(
            Stream.of(first),
            tables.stream()
                .filter(table -> !table.equals(first.table()))
                .map(table -> new UserColumn(table, new Row(0, table.names()).find(first.name())))
                .filter(column -> column.index() >= 0))
        .toList();
  }

  /** By its name in any letter case, or else by its number from 1 in the first table. */
  private static UserColumn find(List<Records> tables, String name, String file)
      throws GraphFileException {
    for (Records table : tables) {
      int exact = table.names().indexOf(name);
      int index = exact >= 0 ? exact : new Row(0, table.names()).find(name);
      if (index >= 0) return new UserColumn(table, index);
    }
    if (tables.isEmpty()) {
      throw Faults.broken(
          file,
          0,
          "the items have no column "
              + Faults.quote(name)
              + "; give a table of them with Options.vertices");
    }
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= tables.get(0).names().size()) {
      return new UserColumn(tables.get(0), Integer.parseInt(name) - 1);
    }
    throw Faults.broken(
        tables.get(0).file(),
        0,
        "the table has no column "
            + Faults.quote(name)
            + "; it has "
            + tables.stream()
                .flatMap(table -> table.names().stream())
                .limit(12)
                .map(Faults::shortWord)
                .collect(Collectors.joining(", ")));
  }

  public String name() {
    return table.names().get(index);
  }

  /** Empty if the item has no row. */
  public String cell(int item) {
    return table.rowOf(item) < 0 ? "" : table.rows().cell(table.rowOf(item), index);
  }

  public long line(int item) {
    return table.rowOf(item) < 0 ? 0 : table.lines().get(table.rowOf(item));
  }
}
