package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the names of a table's columns say of its coordinates: their unit, their signs and their
 * system.
 */
final class AxisUnits {
  private static final String SYSTEM = "epsg|epsg_code|srid";

  private AxisUnits() {}

  /** The system as {@link Crs#of} takes it, or null if the table names none. */
  static @Nullable String system(Columns columns, Axes axes, Wishes wishes)
      throws GraphFileException {
    Row titles = new Row(0, columns.titles());
    if (axes.geographic()) {
      refuseOtherAngles(columns, axes, titles);
      return null;
    }
    if (axes.columns().size() == 1) return null;
    refuseSeveralZones(columns, axes, titles, wishes);
    int code = ColumnNames.find(titles, SYSTEM);
    if (code >= 0 && columns.holds(code, cell -> cell.matches("(?i)(EPSG:)?\\d{4,6}"))) {
      return "EPSG:" + columns.values(code).iterator().next().replaceAll("\\D", "");
    }
    // A plan has its own x and y, and then the columns that they came from.
    List<String> units =
        Stream.concat(
                axes.columns().stream(),
                ColumnNames.findWithin(titles, Axes.X + "|" + Axes.Y).stream())
            .filter(
                column ->
                    axes.columns().stream().anyMatch(axis -> Axes.agree(columns, axis, column)))
            .map(column -> unit(columns.name(column)))
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw fault(
          columns,
          "the coordinates are in " + String.join(" and ", units) + "; convert them to one unit");
    }
    return units.isEmpty() ? null : units.get(0);
  }

  /** From a name such as x_km or "y (feet)"; else empty. */
  private static String unit(String name) {
    return switch (lastWord(name)) {
      case "m", "metres", "meters" -> "m";
      case "km" -> "km";
      case "ft", "feet" -> "ft";
      case "mi", "miles" -> "mi";
      case "cm" -> "cm";
      case "mm" -> "mm";
      default -> "";
    };
  }

  private static String lastWord(String name) {
    String[] words = name.toLowerCase(Locale.ROOT).split("\\P{L}+", 0);
    return words.length < 2 ? "" : words[words.length - 1];
  }

  private static void refuseOtherAngles(Columns columns, Axes axes, Row titles)
      throws GraphFileException {
    String advice = "; convert the coordinates to signed decimal degrees";
    for (int i = 0; i < 2; i++) {
      int axis = axes.columns().get(i);
      String name = columns.name(axis);
      if (lastWord(name).matches("rad|radians")) {
        throw fault(columns, Faults.quote(name) + " is in radians" + advice);
      }
      int minutes =
          ColumnNames.find(
              titles, "(" + (i == 0 ? Axes.LATITUDE : Axes.LONGITUDE) + ")_min(utes)?");
      if (minutes >= 0 && minutes != axis && !columns.hasFractions(axis)) {
        throw fault(
            columns, Faults.quote(columns.name(minutes)) + " seems to hold minutes" + advice);
      }
    }
    int northSouth = lettered(columns, "N|S");
    int eastWest = lettered(columns, "E|W");
    if (northSouth >= 0
        && eastWest >= 0
        && columns.body.stream()
            .anyMatch(
                row ->
                    lacksSign(row, axes.columns().get(0), northSouth, "S")
                        || lacksSign(row, axes.columns().get(1), eastWest, "W"))) {
      throw fault(
          columns,
          columns.describe(List.of(northSouth, eastWest))
              + " seem to hold the hemispheres"
              + advice);
    }
  }

  private static int lettered(Columns columns, String letters) {
    return columns.used().stream()
        .filter(column -> columns.holds(column, cell -> cell.matches(letters)))
        .findFirst()
        .orElse(-1);
  }

  private static boolean lacksSign(Row row, int axis, int side, String negative) {
    return row.cell(side).equals(negative) && row.cell(axis).matches("[\\d.,]*[1-9][\\d.,]*");
  }

  /** Each zone of UTM has its own plane. A planner's zone is something else. */
  private static void refuseSeveralZones(Columns columns, Axes axes, Row titles, Wishes wishes)
      throws GraphFileException {
    boolean ofAGrid =
        ColumnNames.isCalled(columns.name(axes.columns().get(0)), ".*(easting|utm).*");
    for (int zone : ColumnNames.findAll(titles, SYSTEM + "|utm_?zone" + (ofAGrid ? "|zone" : ""))) {
      if (columns.holds(zone, cell -> cell.matches("(?i)(EPSG:)?\\d+ ?[A-Z]?"))
          && columns.values(zone).stream()
                  .map(cell -> cell.replaceAll("\\D", ""))
                  .distinct()
                  .count()
              > 1
          && !columns.among(wishes.otherUses()).contains(zone)) {
        throw fault(
            columns,
            columns.describe(List.of(zone))
                + " seems to put the sites in several systems; convert them to one, or link only"
                + " within each with Options.within("
                + columns.spell(List.of(zone))
                + ")");
      }
    }
  }

  private static GraphFileException fault(Columns columns, String cause) {
    return Faults.broken(columns.file, 0, cause);
  }
}
