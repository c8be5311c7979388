package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.layout.ColumnNames;
import dev.mmvc.io.internal.layout.ItemColumns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Which properties of a document's points are their labels and weights. */
final class PointRoles {
  private PointRoles() {}

  /** The first of the given properties that tells the points apart names them, or else another. */
  static ItemRows.Roles of(String file, List<String> names, List<String> labels, Items items)
      throws GraphFileException {
    List<Integer> candidates =
        new ArrayList<>(
            labels.stream()
                .map(label -> find(names, label))
                .filter(column -> column >= 0)
                .toList());
    if (candidates.isEmpty() && items.given.id() == null) {
      items.warn("no name or id tells the points apart, so they are numbered from 1");
    } else {
      IntStream.range(0, names.size())
          .filter(column -> ColumnNames.isKey(names.get(column)))
          .forEach(candidates::add);
    }
    return new ItemRows.Roles(candidates, weight(file, names, items.weighing), List.of(), 1);
  }

  private static int weight(String file, List<String> names, Weighing weighing)
      throws GraphFileException {
    String named = weighing.attribute();
    if (!weighing.wanted()) return -1;
    if (named == null) {
      return ItemColumns.usualWeight(new Row(0, names), file);
    }
    if (find(names, named) >= 0) return find(names, named);
    throw Faults.broken(
        file,
        0,
        "no point has the property "
            + Faults.quote(named)
            + "; they have "
            + names.stream().limit(24).map(Faults::shortWord).toList());
  }

  private static int find(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }
}
