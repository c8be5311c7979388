package dev.mmvc.io.internal.load;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.text.Faults;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Settles what a range means for the sites' coordinates. */
final class Units {
  private Units() {}

  static void settle(Items items, double range) throws GraphFileException {
    // Without a range to say otherwise, distances in a known system are in metres.
    boolean inMetres = items.given.inMetres() || items.given.isOpen();
    Places places = items.places();
    Crs system = items.crs();
    if (places.geographic()) return;
    if (system == null && items.given.isOpen()) {
      if (couldBeDegrees(places) && areFineAndClose(places, Double.POSITIVE_INFINITY)) {
        items.warn(
            "x and y are taken for lengths in a plane; if x is the longitude and y the latitude,"
                + " give Options.crs(degrees)");
      }
    } else if (system == null) {
      if (couldBeDegrees(places) && (inMetres || areFineAndClose(places, range))) {
        throw Faults.broken(
            items.name,
            0,
            """
            x and y could be degrees or lengths. Say which:
              Options.crs(degrees) if x is the longitude and y the latitude
              Options.crs(m) if they are metres\
            """);
      }
    } else if (system.distorts(places, items.name)) {
      if (!inMetres && system.metres() != 1) {
        throw Faults.broken(
            items.name,
            0,
            system.name()
                + " distorts distances here, so they are measured on the ground; give the range a"
                + " unit");
      }
      items.warn(
          system.name()
              + " distorts distances at these sites by over 1%, so they are measured on the"
              + " ground");
      items.place(system.onGlobe(places, items.name), Crs.DEGREES);
    } else {
      items.place(
          new Places(
              places.coordinates(), places.dimensions(), false, inMetres ? system.metres() : 1),
          system);
      items.notes.put(system.definition() == null ? "unit" : "crs", system.name());
      if (system.definition() != null && system.metres() != 1) {
        items.notes.put("unit", system.definition().getProjection().getUnits().abbreviation);
      }
    }
  }

  private static boolean couldBeDegrees(Places places) {
    return IntStream.range(0, 2)
        .anyMatch(
            latitude ->
                IntStream.range(0, places.coordinates().length / places.dimensions())
                    .mapToObj(places::of)
                    .allMatch(
                        site -> Places.objection(site[latitude], site[1 - latitude]) == null));
  }

  /** With many decimals, and all far within a range that has no unit. */
  private static boolean areFineAndClose(Places places, double range) {
    double[] all = places.coordinates();
    int[] flat = IntStream.range(0, all.length).filter(i -> i % places.dimensions() < 2).toArray();
    return flat.length > 2
        && Arrays.stream(flat)
            .allMatch(i -> Math.abs(all[i] - all[i % places.dimensions()]) <= range / 20)
        && Arrays.stream(flat)
            .anyMatch(i -> Math.abs(100 * all[i] - Math.rint(100 * all[i])) > 1e-6);
  }
}
