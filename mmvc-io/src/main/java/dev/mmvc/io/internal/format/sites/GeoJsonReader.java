package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.GeoJson;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON FeatureCollection of points as sites. A height is ignored. */
public final class GeoJsonReader implements SiteFormat {
  private static final List<String> LABELS =
      List.of("vertex", "name", "id", "site", "label", "feature_id");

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
    sites.finish(
        PointRoles.of(text.name(), sites.rows.names(), LABELS, items),
        new Decimals(false),
        system.isEmpty()
            ? Objects.requireNonNullElse(items.givenCrs(), Crs.DEGREES)
            : Crs.of(system, text.name()),
        true);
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
