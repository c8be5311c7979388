package dev.mmvc.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts {@link dev.mmvc.Graph#reading} into words. */
final class Readings {
  private static final List<String> ROLES =
      List.of(
          "ends",
          "coordinates",
          "metric",
          "dimensions",
          "features",
          "crs",
          "label",
          "key",
          "value",
          "weight",
          "within");

  private static final int MOST_LINES = 20;

  private Readings() {}

  /** Writes all that is known of the reading, a row each. */
  static void write(Map<String, Object> reading, boolean withReasons, Writer out)
      throws IOException {
    if (!columns(reading).isEmpty()) TextOutput.row(out, "read", columns(reading));
    if (withReasons && reading.get("reasons") instanceof List<?> reasons) {
      for (Object reason : reasons) TextOutput.row(out, "  why", harmless(reason.toString()));
    }
    for (String rows : leftOut(reading)) TextOutput.row(out, "left out", rows);
    if (reading.containsKey("linked")) TextOutput.row(out, "linked", links(reading));
  }

  /** The rows that were not used, in a phrase for each file and cause. */
  static List<String> leftOut(Map<String, Object> reading) {
    List<String> phrases = new ArrayList<>();
    for (Object group : reading.get("leftOutRows") instanceof List<?> groups ? groups : List.of()) {
      if (group instanceof Map<?, ?> rows && rows.get("lines") instanceof List<?> lines) {
        phrases.add(
            harmless(
                (lines.size() == 1 ? "line " : "lines ")
                    + lines.stream()
                        .limit(MOST_LINES)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                    + (lines.size() > MOST_LINES
                        ? " and " + (lines.size() - MOST_LINES) + " more"
                        : "")
                    + " of "
                    + rows.get("file")
                    + ": "
                    + rows.get("why")));
      }
    }
    return phrases;
  }

  /** The layout, and which columns were taken for what. */
  static String columns(Map<String, Object> reading) {
    List<String> parts = new ArrayList<>();
    if (reading.containsKey("layout")) {
      parts.add(
          reading.get("layout")
              + ", "
              + TextOutput.count((Integer) requireNonNull(reading.get("items")), "item", "items"));
    }
    for (String role : ROLES) {
      Object names = reading.get(role);
      if (names == null || (role.equals("value") && !reading.containsKey("ends"))) continue;
      parts.add(role + ": " + (names instanceof List<?> several ? someOf(several) : names));
    }
    return harmless(String.join("; ", parts));
  }

  private static String someOf(List<?> names) {
    String first =
        names.stream().limit(MOST_LINES).map(String::valueOf).collect(Collectors.joining(", "));
    return names.size() <= MOST_LINES ? first : first + ", ..., " + names.get(names.size() - 1);
  }

  /** How many of the pairs were linked, and by what. */
  private static String links(Map<String, Object> reading) {
    String unit = reading.containsKey("pairs") ? "pairs" : "rows";
    return harmless(
        reading.get("linked")
            + " of "
            + reading.get(unit)
            + " "
            + unit
            + ", where "
            + reading.get("condition"));
  }

  private static String harmless(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
