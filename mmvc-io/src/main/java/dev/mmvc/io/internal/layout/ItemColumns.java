package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Times;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the labels and the weights in a table with an item in each row. */
public final class ItemColumns {
  private static final String[] LABELS = {
    "vertex",
    "id",
    "site",
    "siteid",
    "name",
    "sitename",
    "label",
    "sensor",
    "node",
    "station",
    "IID",
    "item"
  };
  private static final String WEIGHT = "weights?|gewicht";
  private static final String COST = "costs?|kosten";

  private ItemColumns() {}

  /** The axes are the coordinates or the features. */
  static ItemRows.Roles of(
      Columns columns, List<Integer> axes, Weighing weighing, Wishes wishes, int firstNumber)
      throws GraphFileException {
    int weight = weight(columns, weighing);
    Set<Integer> taken = new HashSet<>(axes);
    taken.add(weight);
    String id = wishes.particulars().id();
    boolean given = id != null && (id.equals("none") || !columns.among(List.of(id)).isEmpty());
    return new ItemRows.Roles(
        given ? List.of() : labels(columns, taken), weight, axes, firstNumber);
  }

  private static int weight(Columns columns, Weighing weighing) throws GraphFileException {
    if (!weighing.wanted()) return -1;
    return weighing.attribute() != null
        ? columns.find(weighing.attribute())
        : usualWeight(new Row(0, columns.titles()), columns.file);
  }

  /** The column that is called cost or weight, or -1. */
  public static int usualWeight(Row names, String file) throws GraphFileException {
    // A plan has its own weight, and then the columns of the table that it came from.
    List<Integer> found =
        ColumnNames.findAll(names, names.find("served_by") >= 0 ? WEIGHT : WEIGHT + "|" + COST);
    if (found.size() < 2) return found.isEmpty() ? -1 : found.get(0);
    throw Faults.broken(
        file,
        0,
        "there is both a cost and a weight. Say which counts:"
            + found.stream()
                .map(
                    column ->
                        "\n  Options.weightAttribute(" + Faults.shortWord(names.cell(column)) + ")")
                .collect(Collectors.joining()));
  }

  /** The names, such as body_weight, that only hold the word. */
  public static List<String> likeWeights(Row names) {
    return ColumnNames.findWithin(names, WEIGHT + "|" + COST).stream().map(names::cell).toList();
  }

  /**
   * The column of labels, if there is one, and then those that may stand in if its names repeat.
   */
  private static List<Integer> labels(Columns columns, Set<Integer> taken)
      throws GraphFileException {
    List<Integer> usable =
        columns.used().stream()
            .filter(
                column ->
                    !taken.contains(column)
                        && !columns.hasFractions(column)
                        && !columns.holds(column, Times::isTime))
            .toList();
    List<Integer> texts =
        usable.stream()
            .filter(
                column ->
                    !columns.isNumeric(column) && !ColumnNames.isMeasure(columns.name(column)))
            .toList();
    int label = label(columns, taken, usable, texts.stream().filter(columns::isDistinct).toList());
    if (label < 0) return texts.stream().limit(1).toList();
    return Stream.of(
            Stream.of(label),
            usable.stream().filter(column -> ColumnNames.isKey(columns.name(column))),
            texts.stream())
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  /**
   * By its usual name; else the first column, as tables have it; else the only column that could
   * be.
   */
  private static int label(
      Columns columns, Set<Integer> taken, List<Integer> usable, List<Integer> names)
      throws GraphFileException {
    int named = new Row(0, columns.titles()).find(LABELS);
    if (named >= 0 && !taken.contains(named) && columns.used().contains(named)) return named;
    boolean first = usable.contains(0) && columns.isDistinct(0);
    if (names.contains(0)
        || (first && (columns.header == null || ColumnNames.isKey(columns.name(0))))) {
      return 0;
    }
    if (names.size() > 1) {
      throw Faults.broken(
          columns.file,
          0,
          "several columns could name the items. Say which:"
              + names.stream()
                  .limit(4)
                  .map(column -> "\n  Options.id(" + columns.spell(List.of(column)) + ")")
                  .collect(Collectors.joining()));
    }
    // R and pandas leave the column of their row names untitled.
    return names.size() == 1
        ? names.get(0)
        : first && (ColumnNames.isId(columns.name(0)) || columns.countsUp(0)) ? 0 : -1;
  }
}
