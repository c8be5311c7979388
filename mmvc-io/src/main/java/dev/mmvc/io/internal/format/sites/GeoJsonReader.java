package dev.mmvc.io.internal.format.sites;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON FeatureCollection of points as sites. A height is ignored. */
public final class GeoJsonReader implements SiteFormat {
  private static final List<String> LABELS =
      List.of("vertex", "name", "id", "site", "label", "feature_id");

  /** EPSG codes of the usual projections, and of systems in grads. Others show by their range. */
  private static final Pattern NOT_DEGREES =
      Pattern.compile(
          "(?s).*\\D(?!38(19|21|24|89)|3906)([23]\\d{3,4}|10[23]\\d{3}|900913|48(07|10|11|16|21)|490[12]|4978)\\D*");

  /** Is handed each feature and its line. */
  public interface Features {
    void accept(Map<?, ?> feature, long line) throws GraphFileException;
  }

  @Override
  public boolean recognises(Sample sample, ReadOptions options) {
    return Json.isJson(sample);
  }

  public static void forEach(Input text, Features features) throws IOException {
    Json.read(
        text,
        "a GeoJSON FeatureCollection",
        json -> {
          for (String name = json.nextField(); name != null; name = json.nextField()) {
            if (name.equals("crs")) {
              if (NOT_DEGREES.matcher(String.valueOf(json.value())).matches()) {
                throw json.broken(
                    "the coordinates are projected, or not in degrees; save the points in WGS 84,"
                        + " or as a table with x and y");
              }
            } else if (!name.equals("features") || !json.isArray()) {
              json.skip();
            } else {
              while (json.nextItem()) {
                long line = json.line();
                if (!(json.value() instanceof Map<?, ?> feature)) {
                  throw json.broken("this is no feature");
                }
                features.accept(feature, line);
              }
            }
          }
        });
  }

  /** Whatever the case of its name. */
  public static @Nullable String property(Map<?, ?> feature, String name) {
    if (!(feature.get("properties") instanceof Map<?, ?> properties)) return null;
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      if (name.equalsIgnoreCase(String.valueOf(entry.getKey())) && entry.getValue() != null) {
        return entry.getValue().toString();
      }
    }
    return null;
  }

  @Override
  public void read(Input text, Sample sample, Draft draft) throws IOException {
    SiteList sites = new SiteList(text.name(), draft, 2, true);
    int[] count = {0};
    forEach(
        text,
        (feature, line) ->
            sites.add(properties(feature), place(feature, text.name(), line, ++count[0]), line));
    sites.join(LABELS);
  }

  private static Map<String, String> properties(Map<?, ?> feature) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (feature.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(
          (name, value) -> {
            if (value != null) texts.put(String.valueOf(name), value.toString());
          });
    }
    if (feature.get("id") != null) texts.put("feature_id", String.valueOf(feature.get("id")));
    return texts;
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
        double[] place =
            Coordinates.place(
                String.valueOf(position.get(1)), String.valueOf(position.get(0)), file, line);
        String objection = Places.objection(place[0], place[1]);
        if (objection == null) return place;
        throw Faults.broken(
            file,
            line,
            "feature "
                + number
                + ": "
                + objection
                + (Math.abs(place[1]) > 360
                    ? "; if the points are projected, save them in WGS 84"
                    : ""));
      }
    }
    throw Faults.broken(
        file, line, "feature " + number + " is not a Point with a longitude and a latitude");
  }
}
