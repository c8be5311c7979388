package dev.mmvc.cli.internal;

import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads option values that the command line and the cluster jobs share. */
final class Spellings {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,12}(?:\\.\\d*)?|\\.\\d+)\\s*(ms|s|m|min|h|d)?");

  private Spellings() {}

  static Duration time(String text) {
    if (text.equalsIgnoreCase("none")) return Duration.ofNanos(Long.MAX_VALUE);
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new Refusal(
          SolutionJson.quoted(text) + " is not a time; write 10, 10s, 500ms, 5m, 2h or none");
    }
    double unit =
        switch (Objects.requireNonNullElse(time.group(2), "s")) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          case "d" -> 86400e9;
          default -> 1e9;
        };
    return Duration.ofNanos((long) (Double.parseDouble(time.group(1)) * unit));
  }

  static GraphFormat format(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "gr" -> GraphFormat.PACE;
      case "mtx" -> GraphFormat.MATRIX_MARKET;
      case "edges", "snap", "konect" -> GraphFormat.EDGE_LIST;
      case "g6" -> GraphFormat.GRAPH6;
      case "s6" -> GraphFormat.SPARSE6;
      case "d6" -> GraphFormat.DIGRAPH6;
      case "adjlist" -> GraphFormat.ADJACENCY_LIST;
      case "matrix" -> GraphFormat.ADJACENCY_MATRIX;
      case "json" -> GraphFormat.NODE_LINK;
      case "xlsx" -> GraphFormat.CSV;
      default -> constant(GraphFormat.class, text);
    };
  }

  /** In metres, or in the unit of the coordinates if it has none of its own. */
  static double distance(String text) {
    Matcher distance =
        Pattern.compile("(?i)(\\d{1,15}(?:\\.\\d*)?(?:e-?\\d)?|\\.\\d+)\\s*(m|km|ft|mi|)")
            .matcher(text);
    if (!distance.matches()) {
      throw new Refusal(
          SolutionJson.quoted(text) + " is not a distance; write 250, 250m, 1.5km, 800ft or 2mi");
    }
    String metres =
        switch (distance.group(2).toLowerCase(Locale.ROOT)) {
          case "km" -> "1000";
          case "ft" -> "0.3048";
          case "mi" -> "1609.344";
          default -> "1";
        };
    return new BigDecimal(distance.group(1)).multiply(new BigDecimal(metres)).doubleValue();
  }

  static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "there is no encoding " + SolutionJson.quoted(name) + "; write it as in windows-1251", e);
    }
  }

  /** The constant of this name, whatever the case and hyphens. */
  static <E extends Enum<?>> E constant(Class<E> type, String text) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().replace("_", "").equalsIgnoreCase(text.replaceAll("[-_]", ""))) {
        return constant;
      }
    }
    throw new Refusal(
        SolutionJson.quoted(text)
            + " is not one of "
            + Arrays.stream(type.getEnumConstants())
                .map(SolutionJson::name)
                .collect(Collectors.joining(", ")));
  }

  static boolean hasUnit(String text) {
    return text.matches("(?i).*[\\d.]\\s*(m|km|ft|mi)");
  }

  static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.replaceFirst("%$", ""));
    } catch (NumberFormatException e) {
      throw new Refusal(
          SolutionJson.quoted(text) + " is not a threshold; write 0.05, or COLUMN=0.05", e);
    }
  }

  /** A distance with a unit, in metres, or any number. */
  static BigDecimal measure(String text) {
    return hasUnit(text) ? BigDecimal.valueOf(distance(text)) : number(text);
  }
}
