package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.function.Predicate;

/** Refuses a list of names that has a second reading, in which it lists other items. */
public final class NameDoubts {
  private NameDoubts() {}

  /** It is asked once the list is read, so that it is known whether that names all items. */
  public static void refuse(ListLayout layout, Predicate<String> known, boolean namesAll)
      throws GraphFileException {
    Columns columns = layout.columns();
    KeptColumns marks = KeptColumns.of(columns);
    if (columns.width() == 0
        || layout.isPlan()
        || !layout.keys().isEmpty()
        || marks.mark() >= 0
        || marks.representative() >= 0) {
      return;
    }
    int label = layout.label();
    boolean titled = ListLayout.isUsualLabel(layout.titles().get(label));
    if (columns.body.isEmpty()) {
      if (titled || columns.width() == 1) return;
      throw doubt(columns, "this names no item; write one name on each line");
    }
    if (columns.width() == 1) refuseOddLines(columns, known);
    for (int other : columns.used()) {
      if (other == label) continue;
      if (!titled
          && columns.header == null
          && columns.holds(other, known)
          && !columns.values(other).equals(columns.values(label))) {
        throw doubt(columns, "several columns name items; write one name on each line");
      }
      if (namesAll
          && columns.holds(other, cell -> KeptColumns.meaning(cell) != null)
          && columns.values(other).size() == 2) {
        throw doubt(
            columns,
            "this lists every item. If "
                + columns.describe(List.of(other))
                + " marks those that are meant, call it \"selected\"");
      }
    }
  }

  private static void refuseOddLines(Columns columns, Predicate<String> known)
      throws GraphFileException {
    if (columns.body.size() < 3) return;
    if (columns.holds(0, cell -> cell.matches("[01]"))) {
      throw doubt(columns, "this seems to have a 0 or a 1 for each item; list the items' names");
    }
    String first = columns.body.get(0).cell(0);
    boolean unlike =
        columns.body.stream()
            .skip(1)
            .allMatch(row -> Decimals.isNumber(row.cell(0)) != Decimals.isNumber(first));
    // R calls an unnamed column x, and pandas calls it 0.
    if (columns.header == null && first.matches("x|V1|0") && unlike && !known.test(first)) {
      throw doubt(
          columns,
          Faults.quote(first)
              + " could be a header or an item; remove it, or list the item in Options.vertices");
    }
  }

  private static GraphFileException doubt(Columns columns, String cause) {
    return Faults.broken(
        columns.file, columns.body.isEmpty() ? 1 : columns.body.get(0).line(), cause);
  }
}
