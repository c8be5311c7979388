package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table with a site in each row.
 *
 * @param system the unit or reference system of x and y, if the table names one
 */
public record SiteLayout(
    Table table,
    Heading heading,
    Columns columns,
    Axes axes,
    @Nullable String system,
    ItemRows.Roles itemRoles,
    boolean given)
    implements Layout {
  static SiteLayout of(Table table, Wishes wishes) throws GraphFileException {
    Heading heading = heading(table, wishes);
    Columns columns = heading.columns(table);
    Axes axes = axes(columns, wishes);
    if (axes == null) {
      throw Faults.broken(
          table.file(),
          table.head().isEmpty() ? 0 : table.head().get(0).line(),
          wishes.particulars().isOpen()
              ? "the header has no x and y, and no latitude and longitude. Say what the table"
                  + " holds:\n"
                  + "  Options.distances or Options.similarities for pairs or a matrix\n"
                  + "  Options.metric for vectors\n"
                  + "  Options.columns(LAT,LON) for sites under other names"
              : "Options.range needs a table of sites whose header has x and y, or latitude and"
                  + " longitude; else name them with Options.columns(LAT,LON)");
    }
    return new SiteLayout(
        table,
        heading,
        columns,
        axes,
        AxisUnits.system(columns, axes, wishes),
        ItemColumns.of(columns, axes.columns(), wishes.weighing(), wishes, 1),
        !wishes.columns().isEmpty());
  }

  /** Whether the table has coordinates and no pairs. */
  static boolean fits(Table table, Wishes wishes) throws GraphFileException {
    Columns columns = heading(table, wishes).columns(table);
    if (!wishes.columns().isEmpty()) {
      Axes axes = requireNonNull(axes(columns, wishes));
      return axes.columns().size() != 2 || axes.columns().stream().allMatch(columns::hasFractions);
    }
    if (columns.header != null && !ColumnNames.pairs(columns.header).isEmpty()) return false;
    Axes axes = axes(columns, wishes);
    return axes != null
        && (axes.columns().size() == 1
            || axes.columns().stream()
                .allMatch(
                    column -> columns.values(column).stream().anyMatch(Coordinates::isDegrees)));
  }

  private static Heading heading(Table table, Wishes wishes) throws GraphFileException {
    List<String> named = wishes.columns();
    return Heading.find(
        table,
        named.isEmpty() ? null : wishes.header(),
        row -> row.filled() < 2 && table.dialect().width() > 1,
        row ->
            named.isEmpty()
                ? Axes.areIn(row, Axes.LATITUDE, Axes.LONGITUDE) || Axes.areIn(row, Axes.X, Axes.Y)
                : named.stream().allMatch(name -> isNamedBy(row, name)),
        row ->
            named.stream().anyMatch(name -> !name.matches("\\d+"))
                || (named.size() < 2
                    && row.cells().stream().allMatch(cell -> Coordinates.point(cell) == null)));
  }

  private static boolean isNamedBy(Row row, String name) {
    if (!name.matches("[1-9]\\d{0,5}")) return row.find(name) >= 0;
    String cell = row.cell(Integer.parseInt(name) - 1);
    return !Coordinates.isAbsent(cell)
        && !Coordinates.isDegrees(cell)
        && Coordinates.point(cell) == null;
  }

  private static @Nullable Axes axes(Columns columns, Wishes wishes) throws GraphFileException {
    List<Integer> given = columns.findAll(wishes.columns());
    if (given.size() > 3 || (given.size() == 1 && !Axes.holdsPoints(columns, given.get(0)))) {
      throw Faults.broken(
          columns.file,
          0,
          "for sites, Options.columns takes LAT,LON or X,Y or X,Y,Z, or one column of points");
    }
    if (given.size() > 1) return Axes.given(columns, given, wishes.particulars().crs() != null);
    Axes named = given.isEmpty() ? Axes.named(columns, wishes.particulars().inMetres()) : null;
    if (named != null) return named;
    List<Integer> points =
        given.isEmpty()
            ? columns.used().stream().filter(column -> Axes.holdsPoints(columns, column)).toList()
            : given;
    if (points.size() > 1) {
      throw Faults.broken(
          columns.file,
          0,
          "several columns hold points; name one with Options.columns. They are "
              + columns.describe(points));
    }
    return points.isEmpty() ? null : new Axes(points, false);
  }

  @Override
  public String name() {
    return "sites";
  }

  @Override
  public Map<String, Object> roles() {
    return Map.of("coordinates", axes.columns().stream().map(columns::title).toList());
  }

  @Override
  public List<String> reasons() {
    return List.of(
        heading.reason(),
        given
            ? "the coordinates are the columns that were named"
            : axes.columns().size() == 1
                ? "one column holds points as well-known text"
                : "the coordinates are the columns that are named so");
  }
}
