package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.VectorLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table with a vector in each row. */
public final class VectorsReader {
  /** More features than this are not passed on to the plan, which would double the memory. */
  private static final int MOST_ECHOED = 50;

  private final VectorLayout layout;
  private final int[] axes;
  private final List<Integer> kept;
  private final Values values;
  private final ItemRows rows;
  private final Features features;
  private final double[] vector;

  private VectorsReader(VectorLayout layout, Items items) {
    this.layout = layout;
    Columns columns = layout.columns();
    Set<Integer> dropped =
        layout.itemRoles().axes().size() > MOST_ECHOED
            ? new HashSet<>(layout.itemRoles().axes())
            : new HashSet<>();
    dropped.remove(layout.itemRoles().weight());
    axes = layout.itemRoles().axes().stream().mapToInt(column -> column).toArray();
    kept =
        IntStream.range(0, columns.width())
            .filter(column -> !dropped.contains(column))
            .boxed()
            .toList();
    values =
        new Values(
            columns.file,
            layout.itemRoles().axes().stream().flatMap(column -> columns.values(column).stream()));
    rows = new ItemRows(columns.file, items, kept.stream().map(columns::title).toList());
    features = requireNonNull(items.features());
    vector = new double[axes.length];
  }

  public static void read(Input text, VectorLayout layout, Items items) throws GraphFileException {
    VectorsReader reader = new VectorsReader(layout, items);
    // A row of totals is the last, and an item of that name need not be.
    Row held = null;
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine(), text); rows.next(); ) {
      if (held != null) reader.add(held);
      rows.requireWidth(layout.columns().width());
      held =
          reader.kept.stream().map(rows::text).anyMatch(Row::isTotal) && rows.copy().isTotals()
              ? rows.copy()
              : null;
      if (held == null) reader.add(rows);
    }
    if (held != null) items.leaveOutTotals(text.name(), held.line());
    ItemRows.Roles roles = layout.itemRoles();
    reader.rows.finish(
        new ItemRows.Roles(
            roles.labels().stream().map(reader.kept::indexOf).toList(),
            reader.kept.indexOf(roles.weight()),
            List.of(),
            0),
        new Decimals(layout.table().dialect().delimiter() == ';'));
  }

  private void add(Cells row) throws GraphFileException {
    for (int k = 0; k < axes.length; k++) vector[k] = number(row, axes[k]);
    Features.Objection objection = features.add(vector);
    if (objection != null) {
      String place =
          objection.column() < 0
              ? ""
              : "in " + Faults.quote(layout.columns().title(axes[objection.column()])) + ", ";
      throw Faults.broken(
          values.file(),
          row.line(),
          place + objection.cause().replace("is NaN", "is missing or NaN"));
    }
    rows.add(kept.stream().map(row::text).toList(), true, row.line());
  }

  private double number(Cells row, int column) throws GraphFileException {
    if (Double.isNaN(row.plain(column))) {
      String cell = row.text(column);
      if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
        return cell.length() == 4 ? 1 : 0;
      }
    }
    return values.rounded(row, column);
  }
}
