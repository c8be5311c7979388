package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Markers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads coordinates as people write them. */
final class Coordinates {
  private static final Pattern DEGREES =
      Pattern.compile("([-+\u2212]?)(\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?|[.,]\\d+) ?°? ?([NSEW]?)");

  private Coordinates() {}

  static boolean isAbsent(String cell) {
    return cell.isEmpty() || Markers.isMissing(cell);
  }

  static boolean isDegrees(String cell) {
    return DEGREES.matcher(cell).matches();
  }

  /** Degrees have no thousands, and may have a sign of degrees and one of the two directions. */
  static double degrees(String cell, String name, boolean latitude, String file, long line)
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

  static double[] place(String latitude, String longitude, String file, long line)
      throws GraphFileException {
    return new double[] {
      degrees(latitude.strip(), "latitude", true, file, line),
      degrees(longitude.strip(), "longitude", false, file, line)
    };
  }
}
