package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a header that are named as coordinates. An exact name beats a partial one.
 *
 * @param columns latitude and longitude; x, y and perhaps z; or one column of well-known text
 */
public record Axes(List<Integer> columns, boolean geographic) {
  static final String LATITUDE = "lat|latitude|decimal_?latitude|breite|breitengrad";
  static final String LONGITUDE = "lon|lng|long|longitude|decimal_?longitude|länge|längengrad";
  static final String X = "x|easting|x_?coord";
  static final String Y = "y|northing|y_?coord";
  private static final String Z = "z|z_?coord";

  static boolean areIn(Row header, String first, String second) {
    List<Integer> one = ColumnNames.findAll(header, first);
    List<Integer> other = ColumnNames.findAll(header, second);
    return !one.isEmpty() && !other.isEmpty() && !one.get(0).equals(other.get(0));
  }

  /** Null if the table names none. Refuses two that fit equally well and differ. */
  static @Nullable Axes named(Columns table) throws GraphFileException {
    Row header = table.header;
    if (header == null) return null;
    if (areIn(header, LATITUDE, LONGITUDE)) {
      return new Axes(List.of(only(table, LATITUDE), only(table, LONGITUDE)), true);
    }
    if (!areIn(header, X, Y)) return null;
    List<Integer> columns = new ArrayList<>(List.of(only(table, X), only(table, Y)));
    // A z_score is no height.
    String likeX = Row.plain(table.name(columns.get(0))).replaceFirst("x", "z");
    for (int z : ColumnNames.findAll(header, Z)) {
      if (columns.size() == 2
          && (ColumnNames.isCalled(header.cell(z), Z) || Row.plain(header.cell(z)).equals(likeX))) {
        columns.add(z + table.shift);
      }
    }
    return new Axes(columns, false);
  }

  private static int only(Columns table, String names) throws GraphFileException {
    List<Integer> found =
        ColumnNames.findAll(requireNonNull(table.header), names).stream()
            .map(column -> column + table.shift)
            .toList();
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

  private static boolean agree(Columns table, int one, int other) {
    return table.body.stream()
        .allMatch(
            row ->
                row.cell(one).isEmpty()
                    || row.cell(one).equals(row.cell(other))
                    || Coordinates.magnitude(row.cell(one))
                        == Coordinates.magnitude(row.cell(other)));
  }

  /** Two columns are latitude and longitude, in that order unless their names say more. */
  static Axes given(Columns table, List<Integer> columns) {
    if (columns.size() != 2) return new Axes(columns, false);
    Row names = new Row(0, columns.stream().map(table::name).toList());
    if (areIn(names, LATITUDE, LONGITUDE)) {
      int latitude = ColumnNames.findAll(names, LATITUDE).get(0);
      return new Axes(List.of(columns.get(latitude), columns.get(1 - latitude)), true);
    }
    // Y before x is how users say that those hold degrees.
    return new Axes(columns, !areIn(names, X, Y) || ColumnNames.findAll(names, X).get(0) != 0);
  }

  static boolean holdsPoints(Columns table, int column) {
    return !table.values(column).isEmpty()
        && Coordinates.point(table.values(column).iterator().next()) != null;
  }

  /** Well-known text is in degrees, unless its numbers or its SRID say otherwise. */
  static Axes ofPoints(Columns table, int column) {
    return new Axes(
        List.of(column),
        table.values(column).stream()
            .noneMatch(
                cell ->
                    Coordinates.isProjected(cell.replaceFirst("(?is)SRID=(\\d+);.*", "$1"))
                        || Objects.requireNonNullElse(Coordinates.point(cell), List.<String>of())
                            .stream()
                            .anyMatch(value -> Coordinates.magnitude(value) > 360)));
  }
}
