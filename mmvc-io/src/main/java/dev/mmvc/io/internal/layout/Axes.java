package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a header that are named as coordinates.
 *
 * @param columns latitude and longitude; x, y and perhaps z; or one column of well-known text
 */
public record Axes(List<Integer> columns, boolean geographic) {
  static final String LATITUDE = "lat|latitude|decimal_?latitude|breite|breitengrad";
  static final String LONGITUDE = "lon|lng|long|longitude|decimal_?longitude|länge|längengrad";
  static final String X = "x|easting|x_?coord";
  static final String Y = "y|northing|y_?coord";

  static boolean areIn(Row header, String first, String second) {
    List<Integer> one = ColumnNames.findWithin(header, first);
    List<Integer> other = ColumnNames.findWithin(header, second);
    return !one.isEmpty() && !other.isEmpty() && !one.get(0).equals(other.get(0));
  }

  /**
   * Null if the table names none. Names such as site_lat count only if no columns have the whole
   * names. A range with a unit tells degrees from an x and y that stand beside them.
   */
  static @Nullable Axes named(Columns table, boolean inMetres) throws GraphFileException {
    Row header = table.header;
    if (header == null) return null;
    for (boolean whole : new boolean[] {true, false}) {
      List<Integer> degrees = pair(table, LATITUDE, LONGITUDE, whole);
      List<Integer> plane = degrees.isEmpty() || !inMetres ? pair(table, X, Y, whole) : List.of();
      if (!degrees.isEmpty() && !plane.isEmpty() && !agree(table, degrees.get(0), plane.get(1))) {
        throw Faults.broken(
            table.file,
            header.line(),
            "there are two sets of coordinates. Say which to use:\n  Options.columns("
                + table.spell(degrees)
                + ")\n  Options.columns("
                + table.spell(plane)
                + ")");
      }
      if (!degrees.isEmpty()) return new Axes(degrees, true);
      if (plane.isEmpty()) continue;
      int z =
          header.find(
              Row.plain(table.name(plane.get(0)))
                  .replace("easting", "z")
                  .replaceFirst("x(?!.*x)", "z"));
      return new Axes(
          z < 0 || plane.contains(z + table.shift)
              ? plane
              : List.of(plane.get(0), plane.get(1), z + table.shift),
          false);
    }
    return null;
  }

  private static List<Integer> pair(Columns table, String first, String second, boolean whole)
      throws GraphFileException {
    Row header = requireNonNull(table.header);
    List<Integer> one =
        whole ? ColumnNames.findAll(header, first) : ColumnNames.findWithin(header, first);
    List<Integer> other =
        whole ? ColumnNames.findAll(header, second) : ColumnNames.findWithin(header, second);
    return one.isEmpty() || other.isEmpty() || one.equals(other)
        ? List.of()
        : List.of(only(table, one), only(table, other));
  }

  private static int only(Columns table, List<Integer> named) throws GraphFileException {
    List<Integer> found = named.stream().map(column -> column + table.shift).toList();
    List<Integer> filled =
        found.stream()
            .filter(column -> table.values(column).stream().anyMatch(Coordinates::isDegrees))
            .toList();
    if (filled.isEmpty()) return found.get(0);
    // A plan has its own coordinates, and then those of the table that it came from.
    if (filled.stream().skip(1).allMatch(other -> agree(table, filled.get(0), other))) {
      return filled.get(0);
    }
    throw Faults.broken(
        table.file,
        requireNonNull(table.header).line(),
        "several columns could be the coordinates; name them with Options.columns. They are "
            + table.describe(filled));
  }

  static boolean agree(Columns table, int one, int other) {
    return table.body.stream()
        .allMatch(
            row ->
                row.cell(one).isEmpty()
                    || row.cell(one).equals(row.cell(other))
                    || Coordinates.magnitude(row.cell(one))
                        == Coordinates.magnitude(row.cell(other)));
  }

  /**
   * Two columns are latitude and longitude, in that order, unless their names or a given system say
   * more.
   */
  static Axes given(Columns table, List<Integer> columns, boolean hasSystem) {
    if (columns.size() != 2) return new Axes(columns, false);
    Row names = new Row(0, columns.stream().map(table::name).toList());
    if (areIn(names, LATITUDE, LONGITUDE)) {
      int latitude = ColumnNames.findWithin(names, LATITUDE).get(0);
      return new Axes(List.of(columns.get(latitude), columns.get(1 - latitude)), true);
    }
    // Y before x is how users say that those hold degrees.
    if (hasSystem) {
      boolean turned = areIn(names, X, Y) && ColumnNames.findWithin(names, X).get(0) != 0;
      return new Axes(turned ? List.of(columns.get(1), columns.get(0)) : columns, false);
    }
    return new Axes(columns, !areIn(names, X, Y) || ColumnNames.findWithin(names, X).get(0) != 0);
  }

  static boolean holdsPoints(Columns table, int column) {
    return !table.values(column).isEmpty()
        && Coordinates.point(table.values(column).iterator().next()) != null;
  }
}
