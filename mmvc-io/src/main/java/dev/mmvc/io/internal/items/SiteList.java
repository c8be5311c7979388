package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sites with their columns while they are read. */
public final class SiteList {
  public final ItemRows rows;
  private final String file;
  private final Items items;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private double largest;
  private int heights;

  public SiteList(String file, Items items, List<String> columns) {
    this.file = file;
    this.items = items;
    rows = new ItemRows(file, items, columns);
  }

  /** Adds a row of a table. The place is null if it has none. */
  public void add(List<String> cells, double @Nullable [] place, long line) {
    rows.add(cells, place != null, line);
    if (place != null) place(place);
  }

  /** Adds a point of a document. */
  public void add(Map<String, String> properties, double @Nullable [] place, long line) {
    rows.add(properties, place != null, line);
    if (place != null) place(place);
  }

  /** Whether a coordinate so far is too large for an angle. */
  public boolean isBeyondDegrees() {
    return largest > 360;
  }

  private void place(double[] place) {
    coordinates.add(place[0]).add(place[1]).add(place.length > 2 ? place[2] : 0);
    largest = Math.max(largest, Math.max(Math.abs(place[0]), Math.abs(place[1])));
    if (place.length > 2) heights++;
  }

  /**
   * Makes the sites the items.
   *
   * @param system null for plain x and y
   * @param eastFirst whether degrees have their longitude first
   */
  public void finish(
      ItemRows.Roles roles, Decimals decimals, @Nullable Crs system, boolean eastFirst)
      throws GraphFileException {
    boolean geographic = system != null && system.geographic();
    boolean turned = geographic && eastFirst;
    if (rows.itemCount() == 0) {
      throw Faults.broken(file, 0, "the file has no data: it lists no site with coordinates");
    }
    double[] given = coordinates.build().toArray();
    int dimensions = geographic || heights == 0 ? 2 : 3;
    if (dimensions == 3 && heights < rows.itemCount()) {
      throw Faults.broken(file, 0, "only some of the points have a height");
    }
    double[] all =
        IntStream.range(0, given.length)
            .filter(i -> i % 3 < dimensions)
            .mapToDouble(i -> given[i])
            .toArray();
    for (int at = 0; at < all.length; at += dimensions) {
      if (turned) {
        double first = all[at];
        all[at] = all[at + 1];
        all[at + 1] = first;
      }
      String objection = geographic ? Places.objection(all[at], all[at + 1]) : null;
      if (objection != null && turned && Math.abs(all[at + 1]) > 360) {
        objection +=
            "; if the points are projected, name their system with Options.crs, or save them in WGS"
                + " 84";
      }
      for (int axis = 0; axis < dimensions; axis++) {
        if (!(Math.abs(all[at + axis]) < 1e100)) objection = "a coordinate is too large";
      }
      if (objection != null) throw Faults.broken(file, rows.lineOf(at / dimensions), objection);
    }
    rows.finish(roles, decimals);
    items.place(new Places(all, dimensions, geographic), system);
  }
}
