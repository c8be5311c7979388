package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Particulars;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A matrix whose rows and columns are two sides: the candidates, and the demand that they serve.
 */
public record SidedMatrixLayout(
    Table table, Heading heading, Columns columns, boolean rowLabels, boolean rowsServe)
    implements Layout {
  public static boolean rowsServe(Particulars given, String file) throws GraphFileException {
    String from = Objects.requireNonNullElse(given.from(), "rows").toLowerCase(Locale.ROOT);
    if (given.to() == null && from.matches("rows|columns")) return from.equals("rows");
    throw Faults.broken(
        file,
        0,
        "for a matrix, give Options.from(rows) or Options.from(columns); for a table of pairs, both"
            + " Options.from and Options.to");
  }

  static SidedMatrixLayout of(Table table, Wishes wishes) throws GraphFileException {
    Heading heading = heading(table, wishes);
    Columns columns = heading.columns(table).allowingTextAsRowNames();
    if (columns.body.isEmpty()) throw Faults.broken(table.file(), 0, "the file has no data");
    Boolean labelled = wishes.rowLabels();
    if (labelled == null
        && (!columns.holds(0, Values::fits)
            || (columns.header != null
                && (ColumnNames.isId(columns.name(0)) || ColumnNames.isKey(columns.name(0)))))) {
      labelled = true;
    }
    if (labelled == null
        && columns.isDistinct(0)
        && columns.isWhole(0)
        && (columns.header != null || columns.used().stream().anyMatch(columns::hasFractions))) {
      throw Faults.broken(
          table.file(),
          0,
          "the first column could be labels or values; say which with Options.rowLabels(true) or"
              + " Options.rowLabels(false)");
    }
    return new SidedMatrixLayout(
        table,
        heading,
        columns,
        Boolean.TRUE.equals(labelled),
        rowsServe(wishes.particulars(), table.file()));
  }

  private static Heading heading(Table table, Wishes wishes) throws GraphFileException {
    return Heading.find(
        table,
        wishes.header(),
        row -> row.filled() < 2 && table.dialect().width() > 2,
        row -> false,
        row ->
            row.cell(0).isEmpty()
                || row.cells().stream().skip(1).anyMatch(cell -> !Values.fits(cell))
                || (!Values.fits(row.cell(0)) && Heading.isAboveValues(row, table))
                || (row.cells().size() > 2 && row.countsUp())
                || NumberedHeader.isIn(row, table, true));
  }

  /** Whether the table has names above and before its values, and could be nothing else. */
  static boolean fits(Table table, Wishes wishes) throws GraphFileException {
    Columns columns = heading(table, wishes).columns(table);
    return columns.header != null
        && columns.width() > 2
        && columns.body.size() > 1
        && columns.isDistinct(0)
        && !columns.hasFractions(0)
        && ColumnNames.pairs(columns.header).stream()
            .noneMatch(
                pair ->
                    pair.known()
                        || (columns.isWhole(pair.first()) && columns.isWhole(pair.second())))
        && columns.used().stream()
            .skip(1)
            .allMatch(column -> columns.values(column).stream().allMatch(Values::fits));
  }

  @Override
  public String name() {
    return "matrix of two sides";
  }

  @Override
  public List<String> reasons() {
    return List.of(MatrixLayout.margins(columns.header, rowLabels));
  }
}
