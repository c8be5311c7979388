package dev.mmvc.io.internal.format.arrays;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.VectorLayout;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.text.Faults;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an array into vectors, or into sites. They are numbered from 0. */
final class ArrayRows {

  private final String file;
  private final Items items;
  private final @Nullable Features features;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final boolean geographic;
  private final int[] picked;
  private final double[] values;
  private int count;

  ArrayRows(String file, int width, Wishes wishes, Items items) throws GraphFileException {
    this.file = file;
    this.items = items;
    features = items.features();
    Crs system = features == null ? items.givenCrs() : null;
    boolean named = features == null && wishes.columns().equals(List.of("latitude", "longitude"));
    geographic = named || (system != null && system.geographic());
    picked =
        named || wishes.columns().isEmpty()
            ? IntStream.range(0, width).toArray()
            : VectorLayout.named(
                    new Columns(file, null, List.of(new Row(0, Collections.nCopies(width, "0")))),
                    wishes.columns())
                .stream()
                .mapToInt(column -> column)
                .toArray();
    values = new double[picked.length];
    if (geographic && !named) ArrayUtils.reverse(picked);
    if (features == null && (picked.length < 2 || picked.length > (geographic ? 2 : 3))) {
      throw Faults.broken(
          file,
          0,
          "sites have x and y, and perhaps z, but the array has "
              + picked.length
              + " columns; Options.metric takes any number");
    }
  }

  void add(double[] row) throws GraphFileException {
    for (int k = 0; k < picked.length; k++) values[k] = row[picked[k]];
    Features.Objection objection = features != null ? features.add(values) : addSite();
    if (objection != null) {
      throw Faults.broken(
          file,
          0,
          "row "
              + count
              + (objection.column() < 0 ? "" : ", column " + picked[objection.column()])
              + ", counted from 0: "
              + objection.cause());
    }
    count++;
  }

  private Features.@Nullable Objection addSite() {
    for (int k = 0; k < values.length; k++) {
      if (!(Math.abs(values[k]) < 1e100)) {
        return new Features.Objection(k, "the coordinate is " + values[k]);
      }
      coordinates.add(values[k]);
    }
    String objection = geographic ? Places.objection(values[0], values[1]) : null;
    return objection == null ? null : new Features.Objection(-1, objection);
  }

  void finish() throws GraphFileException {
    items.number(0, count);
    items.notes.put(
        "layout", features != null ? "vectors" : geographic ? "sites in degrees" : "sites");
    if (features != null) return;
    Crs system = geographic ? Crs.DEGREES : items.givenCrs();
    items.place(new Places(coordinates.build().toArray(), picked.length, geographic), system);
  }
}
