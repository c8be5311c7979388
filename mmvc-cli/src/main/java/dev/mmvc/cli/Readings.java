package dev.mmvc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts {@link dev.mmvc.Graph#reading} into words. */
final class Readings {
  private static final List<String> ROLES =
      List.of("ends", "coordinates", "label", "value", "weight", "within");

  private Readings() {}

  /** Which columns were taken for what; empty if the file has none. */
  static String columns(Map<String, Object> reading) {
    List<String> parts = new ArrayList<>();
    for (String role : ROLES) {
      Object names = reading.get(role);
      if (names == null || (role.equals("value") && !reading.containsKey("ends"))) continue;
      parts.add(
          role
              + ": "
              + (names instanceof List<?> several
                  ? several.stream().map(String::valueOf).collect(Collectors.joining(", "))
                  : names));
    }
    return harmless(String.join("; ", parts));
  }

  /** How many of the pairs were linked, and by what; empty if there was no condition. */
  static String links(Map<String, Object> reading) {
    if (!reading.containsKey("linked")) return "";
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
