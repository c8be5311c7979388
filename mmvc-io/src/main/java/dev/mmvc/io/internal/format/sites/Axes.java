package dev.mmvc.io.internal.format.sites;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that hold coordinates: latitude and longitude, or x, y and perhaps z. */
record Axes(Columns table, List<Integer> columns, boolean geographic) {
  /** Null if neither the header nor the user names any. */
  static @Nullable Axes of(Table table, ReadOptions options) throws GraphFileException {
    if (!options.columns().isEmpty()) return given(table, options);
    for (Row header : table.possibleHeaders()) {
      Axes axes = named(table, header);
      if (axes != null) return axes;
    }
    return null;
  }

  private static @Nullable Axes named(Table table, Row header) {
    int latitude = ColumnNames.find(header, "lat|latitude|decimallatitude|breite|breitengrad");
    int longitude =
        ColumnNames.find(header, "lon|lng|long|longitude|decimallongitude|länge|längengrad");
    boolean geographic = latitude >= 0 && longitude >= 0 && latitude != longitude;
    int x = ColumnNames.find(header, "x|easting|xcoord");
    int y = ColumnNames.find(header, "y|northing|ycoord");
    int z = ColumnNames.find(header, "z|zcoord");
    if (!geographic && (x < 0 || y < 0 || x == y)) return null;
    Columns columns = table.under(header);
    Stream<Integer> found =
        geographic ? Stream.of(latitude, longitude) : z < 0 ? Stream.of(x, y) : Stream.of(x, y, z);
    return new Axes(columns, found.map(column -> column + columns.shift).toList(), geographic);
  }

  private static Axes given(Table table, ReadOptions options) throws GraphFileException {
    List<String> wanted = options.columns();
    Row header = null;
    for (Row row :
        Boolean.FALSE.equals(options.header()) ? List.<Row>of() : table.possibleHeaders()) {
      if (wanted.stream().allMatch(name -> isNamedBy(row, name))
          || (Boolean.TRUE.equals(options.header()) && table.head().contains(row))) {
        header = row;
        break;
      }
    }
    Columns columns =
        table.under(
            header == null && wanted.stream().anyMatch(name -> !name.matches("\\d+"))
                ? table.head().stream().findFirst().orElse(null)
                : header);
    List<Integer> both = columns.findBoth(wanted);
    // The header's word counts over the order in which the two were given, unless x and y are in
    // degrees.
    Axes named = header == null ? null : named(table, header);
    boolean same =
        named != null
            && named.columns.containsAll(both)
            && (named.geographic || named.columns.get(0).equals(both.get(0)));
    return same ? requireNonNull(named) : new Axes(columns, both, true);
  }

  private static boolean isNamedBy(Row row, String name) {
    if (!name.matches("[1-9]\\d{0,5}")) return row.find(name) >= 0;
    String cell = row.cell(Integer.parseInt(name) - 1);
    return !Coordinates.isAbsent(cell) && !Coordinates.isDegrees(cell);
  }
}
