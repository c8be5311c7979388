package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.GeoJson;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON FeatureCollection of points as sites. A height is ignored. */
public final class GeoJsonReader implements SiteFormat {
  private static final List<String> LABELS =
      List.of("vertex", "name", "id", "site", "label", "feature_id");

  /** EPSG codes of systems in grads, and of the geocentric one. */
  private static final String NEITHER = "48(07|10|11|16|21)|490[12]|4978";

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Json.isJson(sample);
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    SiteList sites = new SiteList(text.name(), items, List.of());
    int[] count = {0};
    String system =
        GeoJson.forEach(
            text,
            (feature, line) ->
                sites.add(
                    GeoJson.properties(feature),
                    place(feature, text.name(), line, ++count[0]),
                    line));
    if (system.matches(NEITHER)) {
      throw Faults.broken(
          text.name(),
          0,
          "the coordinates are neither projected nor in degrees; save the points in WGS 84");
    }
    boolean projected =
        Coordinates.isProjected(system)
            || (system.matches("[5-9]\\d{3}") && sites.isBeyondDegrees());
    if (projected) {
      items.notes.put("crs", "EPSG:" + system);
      items.warn(
          "the coordinates are projected (EPSG:"
              + system
              + "), so the range is in their unit"
              + (system.matches("3857|3395|900913|102100")
                  ? "; this Mercator projection stretches distances away from the equator"
                  : ""));
    }
    sites.finish(
        PointRoles.of(text.name(), sites.rows.names(), LABELS, items),
        new Decimals(false),
        !projected,
        !projected);
  }

  /** GeoJSON has the longitude first. A feature may have no place. */
  private static double @Nullable [] place(Map<?, ?> feature, String file, long line, int number)
      throws GraphFileException {
    if (feature.get("geometry") == null) return null;
    if (feature.get("geometry") instanceof Map<?, ?> geometry
        && geometry.get("coordinates") instanceof List<?> given) {
      boolean single = "MultiPoint".equals(geometry.get("type")) && given.size() == 1;
      List<?> position = single && given.get(0) instanceof List<?> only ? only : given;
      if (position.stream().allMatch(value -> value == null || value.toString().equals("NaN"))) {
        return null;
      }
      if ((single || "Point".equals(geometry.get("type")))
          && position.size() >= 2
          && position.stream()
              .limit(2)
              .allMatch(
                  value -> String.valueOf(value).matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?"))) {
        return new double[] {
          Double.parseDouble(String.valueOf(position.get(0))),
          Double.parseDouble(String.valueOf(position.get(1)))
        };
      }
    }
    throw Faults.broken(
        file, line, "feature " + number + " is not a Point with a longitude and a latitude");
  }
}
