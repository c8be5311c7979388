package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Values;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks a table with an item in each row, past any repeated header and a last row of totals. */
final class ItemTable {

  /** Takes an item's row, and returns its coordinates or features; null if it has none. */
  interface Reader {
    double @Nullable [] add(Cells row) throws GraphFileException;
  }

  private ItemTable() {}

  /**
   * A site may be called "Total", so a row is left out only if its numbers are blank, sums or
   * means.
   */
  static void read(Rows rows, Columns columns, List<Integer> axes, Items items, Reader reader)
      throws GraphFileException {
    Set<Integer> numeric = Set.copyOf(axes);
    int[] others =
        IntStream.range(0, columns.width()).filter(column -> !numeric.contains(column)).toArray();
    double[] sums = new double[axes.size()];
    long count = 0;
    Row held = null;
    while (rows.next()) {
      if (held != null) reader.add(held);
      held =
          Arrays.stream(others)
                  .anyMatch(column -> rows.mayBeTotal(column) && Row.isTotal(rows.text(column)))
              ? rows.copy()
              : null;
      if (held != null || rows.repeats(columns.header)) continue;
      rows.requireWidth(columns.width());
      double[] values = reader.add(rows);
      for (int k = 0; values != null && k < Math.min(values.length, sums.length); k++) {
        sums[k] += values[k];
      }
      count += values == null ? 0 : 1;
    }
    if (held == null) return;
    Values values =
        new Values(rows.file(), axes.stream().flatMap(column -> columns.values(column).stream()));
    boolean means = held.find("mean", "average") >= 0;
    for (int k = 0; k < sums.length; k++) {
      if (Values.isAbsent(held.cell(axes.get(k)))) continue;
      if (count < 2
          || !Values.isNumber(held.cell(axes.get(k)))
          || !isRoundedFrom(
              values.exact(held, axes.get(k)), sums[k] / (double) (means ? count : 1))) {
        reader.add(held);
        return;
      }
    }
    items.leaveOutTotals(rows.file(), held.line());
  }

  private static boolean isRoundedFrom(BigDecimal written, double exact) {
    return Math.abs(written.doubleValue() - exact)
        <= 0.5 * written.ulp().doubleValue() + 1e-9 * Math.abs(exact);
  }
}
