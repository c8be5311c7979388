package dev.mmvc.io.internal.format.sites;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON FeatureCollection of points as sites. A height is ignored. */
public final class GeoJsonReader implements Format {
  private static final List<String> LABELS = List.of("vertex", "name", "id", "site", "label");

  /** Is handed each feature and its line. */
  public interface Features {
    void accept(Map<?, ?> feature, long line) throws GraphFileException;
  }

  private record Site(
      List<@Nullable String> labels, @Nullable String weight, double[] place, long line) {}

  @Override
  public Set<GraphFormat> names() {
    return Set.of();
  }

  @Override
  public boolean recognises(Sample sample, ReadOptions options) {
    return options.range() != null && Json.isJson(sample);
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  public static void forEach(Input text, Features features) throws IOException {
    Json.read(
        text,
        "a GeoJSON FeatureCollection",
        json -> {
          for (String name = json.nextField(); name != null; name = json.nextField()) {
            if (name.equals("crs")) {
              String system = String.valueOf(json.value());
              if (!system.matches("(?s)null|.*(CRS84|4326|4269|4258).*")) {
                throw json.broken(
                    "the coordinates are projected; save the points in WGS 84, or as a table with x"
                        + " and y");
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
    List<Site> found = new ArrayList<>();
    String named = draft.options.weightAttribute();
    forEach(
        text,
        (feature, line) -> {
          List<@Nullable String> labels = new ArrayList<>();
          for (String name : LABELS) labels.add(property(feature, name));
          labels.add(feature.get("id") == null ? null : String.valueOf(feature.get("id")));
          String weight = property(feature, named != null ? named : "cost");
          if (weight == null && named == null) weight = property(feature, "weight");
          found.add(
              new Site(labels, weight, place(feature, text.name(), line, found.size() + 1), line));
        });
    int label = labelThatTellsApart(found);
    SiteList sites = new SiteList(text.name(), draft, 2, true);
    for (Site site : found) {
      sites.add(
          label < 0 ? null : site.labels().get(label), site.weight(), site.place(), site.line());
    }
    if (label < 0) draft.warn("no name or id tells the points apart, so they are numbered from 1");
    sites.join(new Decimals(false));
  }

  private static int labelThatTellsApart(List<Site> sites) {
    return IntStream.rangeClosed(0, LABELS.size())
        .filter(
            i ->
                sites.stream()
                        .map(site -> site.labels().get(i))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                    == sites.size())
        .findFirst()
        .orElse(-1);
  }

  /** GeoJSON has the longitude first. */
  private static double[] place(Map<?, ?> feature, String file, long line, int number)
      throws GraphFileException {
    if (feature.get("geometry") instanceof Map<?, ?> geometry
        && "Point".equals(geometry.get("type"))
        && geometry.get("coordinates") instanceof List<?> position
        && position.size() >= 2
        && position.stream()
            .allMatch(value -> String.valueOf(value).matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?"))) {
      double[] place = {
        Double.parseDouble(String.valueOf(position.get(1))),
        Double.parseDouble(String.valueOf(position.get(0)))
      };
      String objection = Places.objection(place[0], place[1]);
      if (objection != null) {
        throw Faults.broken(file, line, "feature " + number + ": " + objection);
      }
      return place;
    }
    throw Faults.broken(
        file, line, "feature " + number + " is not a Point with a longitude and a latitude");
  }
}
