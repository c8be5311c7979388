package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Axes;
import dev.mmvc.io.internal.layout.ItemColumns;
import dev.mmvc.io.internal.layout.SiteLayout;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Reads a table with a site in each row. */
public final class SitesReader {
  private final SiteLayout layout;
  private final Axes axes;
  private final boolean commas;
  private final Decimals marks;
  private final Set<String> srids = new TreeSet<>();

  private SitesReader(SiteLayout layout) {
    this.layout = layout;
    axes = layout.axes();
    commas = layout.table().dialect().delimiter() == ';';
    marks = new Decimals(commas);
    for (int column : axes.columns()) layout.columns().values(column).forEach(marks::observe);
  }

  public static void read(SiteLayout layout, Items items) throws GraphFileException {
    SitesReader reader = new SitesReader(layout);
    Columns columns = layout.columns();
    SiteList sites = new SiteList(columns.file, items, columns.titles());
    double missing = items.given.missingNumber();
    ItemTable.read(
        layout.table().rowsAfter(layout.heading().lastLine()),
        columns,
        layout.axes().columns(),
        items,
        row -> {
          double[] given = reader.place(row);
          double[] place = given == null || ArrayUtils.contains(given, missing) ? null : given;
          sites.add(
              IntStream.range(0, columns.width()).mapToObj(row::text).toList(), place, row.line());
          return place;
        });
    sites.finish(
        layout.itemRoles(),
        new Decimals(reader.commas),
        reader.system(sites, items),
        !layout.axes().geographic());
    if (items.places().geographic()) items.notes.put("layout", "sites in degrees");
    for (String name :
        layout.itemRoles().weight() < 0 && items.weighing.wanted()
            ? ItemColumns.likeWeights(new Row(0, columns.titles()))
            : List.<String>of()) {
      items.warn(
          Faults.quote(name) + " was not taken for a weight; Options.weightAttribute makes it one");
    }
  }

  /** Well-known text is in degrees, unless its SRID, an option or its numbers say otherwise. */
  private @Nullable Crs system(SiteList sites, Items items) throws GraphFileException {
    if (axes.geographic()) return Crs.DEGREES;
    if (srids.size() > 1) {
      throw Faults.broken(file(), 0, "the points are in several systems: " + srids);
    }
    if (!srids.isEmpty()) return Crs.of(srids.iterator().next(), file());
    Crs given = items.givenCrs();
    if (given == null && layout.system() != null) return Crs.of(layout.system(), file());
    return given == null && axes.columns().size() == 1 && !sites.isBeyondDegrees()
        ? Crs.DEGREES
        : given;
  }

  private double @Nullable [] place(Cells row) throws GraphFileException {
    if (axes.columns().size() == 1) return point(row.text(axes.columns().get(0)), row.line());
    double[] place = new double[axes.columns().size()];
    for (int i = 0; i < place.length; i++) {
      int column = axes.columns().get(i);
      place[i] = axes.geographic() || !commas ? row.plain(column) : Double.NaN;
      if (!Double.isNaN(place[i])) continue;
      String cell = row.text(column);
      if (Coordinates.isAbsent(cell)) return null;
      String name = layout.columns().title(column);
      place[i] =
          axes.geographic()
              ? Coordinates.degrees(cell, name, i == 0, file(), row.line())
              : !commas && cell.matches("-?\\d+\\.\\d+")
                  ? Double.parseDouble(cell)
                  : marks
                      .number(
                          cell,
                          Faults.quote(name) + ", " + Faults.quote(cell) + ", ",
                          file(),
                          row.line())
                      .doubleValue();
    }
    return place;
  }

  private double @Nullable [] point(String cell, long line) throws GraphFileException {
    if (Coordinates.isAbsent(cell)) return null;
    List<String> point = Coordinates.point(cell);
    if (point != null && point.get(0).isEmpty()) return null;
    if (point == null
        || !point.stream().allMatch(value -> value.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?"))) {
      throw Faults.broken(file(), line, Faults.quote(cell) + " is not a POINT (x y)");
    }
    if (cell.indexOf(';') > 0 && !cell.startsWith("SRID=0;")) {
      srids.add(cell.substring(0, cell.indexOf(';')));
    }
    return point.stream().mapToDouble(Double::parseDouble).toArray();
  }

  private String file() {
    return layout.table().file();
  }
}
