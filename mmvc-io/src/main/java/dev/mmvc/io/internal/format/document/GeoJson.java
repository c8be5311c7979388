package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Input;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Walks a GeoJSON FeatureCollection. */
public final class GeoJson {
  /** Is handed each feature and its line. */
  public interface Features {
    void accept(Map<?, ?> feature, long line) throws GraphFileException;
  }

  private GeoJson() {}

  /** Returns what the file says of its reference system; empty if it names none. */
  public static String forEach(Input text, Features features) throws IOException {
    String[] system = {""};
    Json.read(
        text,
        "a GeoJSON FeatureCollection",
        json -> {
          for (String name = json.nextField(); name != null; name = json.nextField()) {
            if (name.equals("crs")) {
              system[0] = Objects.toString(json.value(), "");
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
    return system[0];
  }

  /** Those that have a value, as text, and the feature's own id as {@code feature_id}. */
  public static Map<String, String> properties(Map<?, ?> feature) {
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

  /** Whatever the case of its name; empty if there is none. */
  public static String property(Map<?, ?> feature, String name) {
    return properties(feature).entrySet().stream()
        .filter(entry -> name.equalsIgnoreCase(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }
}
