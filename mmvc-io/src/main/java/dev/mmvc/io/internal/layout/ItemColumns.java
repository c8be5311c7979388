package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the labels and the weights in a table with an item in each row. */
final class ItemColumns {
  private static final String[] LABELS = {
    "vertex", "id", "site", "siteid", "name", "sitename", "label", "sensor", "node", "station"
  };

  /** So many columns that could be labels are tried. */
  private static final int MOST_TRIED = 200;

  private ItemColumns() {}

  /** The axes are the coordinates or the features. */
  static ItemRows.Roles of(Columns columns, List<Integer> axes, Weighing weighing, int firstNumber)
      throws GraphFileException {
    int weight = weight(columns, weighing);
    Set<Integer> taken = new HashSet<>(axes);
    taken.add(weight);
    return new ItemRows.Roles(labels(columns, taken), weight, axes, firstNumber);
  }

  static int weight(Columns columns, Weighing weighing) throws GraphFileException {
    String named = weighing.attribute();
    Row header = columns.header;
    if (weighing.wanted() && named != null) return columns.find(named);
    if (!weighing.wanted() || header == null) return -1;
    int weight = ColumnNames.find(header, "weights?|gewicht");
    // A plan has its own weight, and then the columns of the table that it came from.
    int cost = header.find("served_by") >= 0 ? -1 : ColumnNames.find(header, "costs?|kosten");
    if (cost >= 0 && weight >= 0 && cost != weight) {
      throw Faults.broken(
          columns.file,
          header.line(),
          "there is both a cost and a weight; name one with Options.weightAttribute");
    }
    return Math.max(cost, weight) < 0 ? -1 : Math.max(cost, weight) + columns.shift;
  }

  /**
   * A column that is named as a label, or else the first that seems to tell the items apart; then
   * those that may stand in for it.
   */
  private static List<Integer> labels(Columns columns, Set<Integer> taken) {
    List<Integer> others =
        columns.used().stream().filter(column -> !taken.contains(column)).toList();
    int named = columns.header == null ? -1 : columns.header.find(LABELS);
    List<Integer> usable =
        others.stream()
            .limit(MOST_TRIED)
            .filter(
                column ->
                    !columns.hasFractions(column) && !ColumnNames.isMeasure(columns.name(column)))
            .filter(column -> columns.header == null || !columns.name(column).isEmpty())
            .toList();
    List<Integer> plain =
        usable.stream().filter(column -> column == 0 || !columns.isNumeric(column)).toList();
    Stream<Integer> first =
        named >= 0 && others.contains(named + columns.shift)
            ? Stream.of(named + columns.shift)
            : plain.stream().filter(columns::isDistinct).limit(1);
    List<Integer> candidates = new ArrayList<>(first.toList());
    // Stored plans have numbered the sites of a table that has no such column, so those keep their
    // numbers.
    if (candidates.isEmpty()) {
      return plain.stream()
          .filter(column -> !columns.isNumeric(column) && !columns.isDistinct(column))
          .limit(1)
          .toList();
    }
    usable.stream()
        .filter(column -> ColumnNames.isKey(columns.name(column)))
        .forEach(candidates::add);
    candidates.addAll(plain);
    return candidates.stream().distinct().toList();
  }
}
