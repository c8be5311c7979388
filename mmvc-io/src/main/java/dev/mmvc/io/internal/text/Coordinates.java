package dev.mmvc.io.internal.text;

import dev.mmvc.io.GraphFileException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads coordinates as people write them. */
public final class Coordinates {
  private static final Pattern DEGREES =
      Pattern.compile("([-+\u2212]?)(\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?|[.,]\\d+) ?°? ?([NSEW]?)");

  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:SRID=\\d+;)?(?:MULTI)?POINT ?(?:Z|M|ZM)? ?(?:EMPTY|\\(\\(? ?([^\\s(),]+)"
              + " ([^\\s(),]+)(?: ([^\\s(),]+))?(?: [^\\s(),]+)? ?\\)?\\))");

  private Coordinates() {}

  /**
   * The x, y and any z of a point in well-known text, both empty if it is; null for any other text.
   */
  public static @Nullable List<String> point(String cell) {
    Matcher point = POINT.matcher(cell);
    if (!point.matches()) return null;
    if (point.group(1) == null) return List.of("", "");
    boolean hasHeight = point.group(3) != null && !cell.matches("(?i).*POINT ?M.*");
    return hasHeight
        ? List.of(point.group(1), point.group(2), point.group(3))
        : List.of(point.group(1), point.group(2));
  }

  public static boolean isAbsent(String cell) {
    return cell.isEmpty() || Markers.isMissing(cell);
  }

  public static boolean isDegrees(String cell) {
    return DEGREES.matcher(cell).matches();
  }

  /** Degrees have no thousands, and may have a sign of degrees and one of the two directions. */
  public static double degrees(String cell, String name, boolean latitude, String file, long line)
      throws GraphFileException {
    Markers.refuseError(cell, "number", file, line);
    Matcher degrees = DEGREES.matcher(cell);
    if (!degrees.matches() || !(latitude ? "NS" : "EW").contains(degrees.group(3))) {
      throw Faults.broken(
          file,
          line,
          Faults.quote(name)
              + ", "
              + Faults.quote(cell)
              + ", is not in decimal degrees"
              + (degrees.matches() ? "; are latitude and longitude swapped?" : ""));
    }
    boolean negative = degrees.group(1).matches("[-\u2212]") || degrees.group(3).matches("[SW]");
    return (negative ? -1 : 1) * Double.parseDouble(degrees.group(2).replace(',', '.'));
  }

  public static double[] place(String latitude, String longitude, String file, long line)
      throws GraphFileException {
    return new double[] {
      degrees(latitude.strip(), "latitude", true, file, line),
      degrees(longitude.strip(), "longitude", false, file, line)
    };
  }

  /** The size of a coordinate, or NaN if the cell is none. */
  public static double magnitude(String cell) {
    Matcher degrees = DEGREES.matcher(cell);
    return degrees.matches() ? Double.parseDouble(degrees.group(2).replace(',', '.')) : Double.NaN;
  }
}
