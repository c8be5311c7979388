package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Axes;
import dev.mmvc.io.internal.layout.SiteLayout;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table with a site in each row. */
public final class SitesReader {
  private final SiteLayout layout;
  private final Axes axes;
  private final boolean commas;
  private final Decimals marks;

  private SitesReader(SiteLayout layout) {
    this.layout = layout;
    axes = layout.axes();
    commas = layout.table().dialect().delimiter() == ';';
    marks = new Decimals(commas);
    for (int column : axes.columns()) layout.columns().values(column).forEach(marks::observe);
  }

  public static void read(Input text, SiteLayout layout, Items items) throws GraphFileException {
    SitesReader reader = new SitesReader(layout);
    int width = layout.columns().width();
    SiteList sites = new SiteList(text.name(), items, layout.columns().titles());
    Rows rows = layout.table().rowsAfter(layout.heading().lastLine(), text);
    // A row of totals is the last, and a site of that name need not be.
    Row held = null;
    while (rows.next()) {
      if (held != null) sites.add(held.cells(), reader.place(held), held.line());
      held = rows.copy();
      if (rows.size() > width
          || !layout.table().isDelimited()
          || (rows.size() < width && reader.place(held) == null)) {
        rows.requireWidth(width);
      }
    }
    if (held != null && held.isTotals()) {
      items.leaveOutTotals(text.name(), held.line());
    } else if (held != null) {
      sites.add(held.cells(), reader.place(held), held.line());
    }
    boolean turned = layout.axes().geographic() && layout.axes().columns().size() == 1;
    sites.finish(
        layout.itemRoles(), new Decimals(reader.commas), layout.axes().geographic(), turned);
  }

  private double @Nullable [] place(Row row) throws GraphFileException {
    if (axes.columns().size() == 1) return point(row.cell(axes.columns().get(0)), row.line());
    double[] place = new double[axes.columns().size()];
    for (int i = 0; i < place.length; i++) {
      int column = axes.columns().get(i);
      place[i] = axes.geographic() || !commas ? row.plain(column) : Double.NaN;
      if (!Double.isNaN(place[i])) continue;
      String cell = row.cell(column);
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
    return point.stream().mapToDouble(Double::parseDouble).toArray();
  }

  private String file() {
    return layout.table().file();
  }
}
