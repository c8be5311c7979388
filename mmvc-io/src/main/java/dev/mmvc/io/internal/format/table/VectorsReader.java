package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.layout.VectorCells;
import dev.mmvc.io.internal.layout.VectorLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Reads a table with a vector in each row. */
public final class VectorsReader {
  /** More features than this are not passed on to the plan, which would double the memory. */
  private static final int MOST_ECHOED = 50;

  private final VectorLayout layout;
  private final int[] axes;
  private final List<Integer> kept;
  private final Values values;
  private final Values listed;
  private final ItemRows rows;
  private final Features features;
  private final double[] vector;
  private final double missing;

  /** The features that hold a list in each cell, and those that hold a string of bits. */
  private final BitSet lists = new BitSet();

  private final BitSet bits = new BitSet();

  private VectorsReader(VectorLayout layout, Items items) {
    this.layout = layout;
    Columns columns = layout.columns();
    axes = layout.itemRoles().axes().stream().mapToInt(column -> column).toArray();
    for (int column : axes) {
      lists.set(column, VectorCells.isList(columns, column));
      bits.set(column, VectorCells.isBits(columns, column, axes.length == 1 ? 2 : 8));
    }
    Set<Integer> dropped = new HashSet<>(layout.itemRoles().axes());
    dropped.removeIf(
        column ->
            column == layout.itemRoles().weight()
                || (axes.length <= MOST_ECHOED && !lists.get(column) && !bits.get(column)));
    kept =
        IntStream.range(0, columns.width())
            .filter(column -> !dropped.contains(column))
            .boxed()
            .toList();
    values =
        new Values(
            columns.file,
            layout.itemRoles().axes().stream().flatMap(column -> columns.values(column).stream()));
    listed = new Values(columns.file, Stream.of("0.5"));
    rows = new ItemRows(columns.file, items, kept.stream().map(columns::title).toList());
    features = requireNonNull(items.features());
    vector = new double[axes.length];
    missing = items.given.missingNumber();
  }

  public static void read(VectorLayout layout, Items items) throws GraphFileException {
    VectorsReader reader = new VectorsReader(layout, items);
    Columns columns = layout.columns();
    Row names = new Row(0, columns.titles());
    if (names.find("FID") >= 0 && names.find("IID") >= 0 && items.given.id() == null) {
      items.key(new KeyedNames(List.of("FID", "IID"), 1), columns.file);
    }
    ItemTable.read(
        layout.table().rowsAfter(layout.heading().lastLine()),
        columns,
        layout.itemRoles().axes(),
        items,
        reader::add);
    if (reader.rows.itemCount() < layout.declared()) {
      throw Faults.broken(
          columns.file,
          0,
          "the file seems cut short: it has "
              + reader.rows.itemCount()
              + " of the "
              + layout.declared()
              + " vectors that it declares");
    }
    ItemRows.Roles roles = layout.itemRoles();
    reader.rows.finish(
        new ItemRows.Roles(
            roles.labels().stream().map(reader.kept::indexOf).toList(),
            reader.kept.indexOf(roles.weight()),
            List.of(),
            0),
        new Decimals(layout.table().dialect().delimiter() == ';'));
  }

  private double[] add(Cells row) throws GraphFileException {
    boolean plain = lists.isEmpty() && bits.isEmpty();
    double[] all = plain ? vector : new double[0];
    for (int k = 0; k < axes.length; k++) {
      if (plain) {
        all[k] = number(row, axes[k]);
      } else {
        all = k == 0 ? several(row, axes[k]) : ArrayUtils.addAll(all, several(row, axes[k]));
      }
    }
    for (int k = 0; k < all.length && !Double.isNaN(missing); k++) {
      if (all[k] == missing) all[k] = Double.NaN;
    }
    Features.Objection objection = features.add(all);
    if (objection != null) {
      String place =
          objection.column() < 0 || !plain
              ? ""
              : "in " + Faults.quote(layout.columns().title(axes[objection.column()])) + ", ";
      throw Faults.broken(
          values.file(),
          row.line(),
          place + objection.cause().replace("is NaN", "is missing or NaN"));
    }
    rows.add(kept.stream().map(row::text).toList(), true, row.line());
    return all;
  }

  private double[] several(Cells row, int column) throws GraphFileException {
    double[] typed = row.list(column);
    if (typed != null) return typed;
    if (!lists.get(column) && !bits.get(column)) return new double[] {number(row, column)};
    String cell = row.text(column);
    if (Values.isAbsent(cell)) {
      throw Faults.broken(
          values.file(),
          row.line(),
          "the vector in "
              + Faults.quote(layout.columns().title(column))
              + " is missing; drop such rows");
    }
    Row parts =
        new Row(
            row.line(), lists.get(column) ? VectorCells.split(cell) : List.of(cell.split("", 0)));
    double[] list = new double[parts.cells().size()];
    for (int k = 0; k < list.length; k++) list[k] = listed.rounded(parts, k);
    return list;
  }

  private double number(Cells row, int column) throws GraphFileException {
    double value = values.hasPoints() ? row.feature(column) : Double.NaN;
    if (!Double.isNaN(value)) return value;
    String cell = row.text(column);
    if (VectorCells.isTruth(cell)) return cell.length() == 4 ? 1 : 0;
    value = values.rounded(row, column);
    if (Math.abs(value) > 0x1p53 && cell.matches("-?\\d+")) {
      throw Faults.broken(values.file(), row.line(), Values.TOO_LONG);
    }
    return value;
  }
}
