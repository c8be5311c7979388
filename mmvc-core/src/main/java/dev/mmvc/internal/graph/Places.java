package dev.mmvc.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the vertices are.
 *
 * @param coordinates of each vertex in turn: latitude and longitude in degrees, or x, y and perhaps
 *     z
 * @param scale how many units of the range one unit of x or y is
 */
public record Places(double[] coordinates, int dimensions, boolean geographic, double scale) {
  public static final Places NONE = new Places(new double[0], 0, false);

  /** The mean radius in metres. */
  private static final double EARTH = 6_371_008.8;

  public Places(double[] coordinates, int dimensions, boolean geographic) {
    this(coordinates, dimensions, geographic, 1);
  }

  public double[] of(int v) {
    return Arrays.copyOfRange(coordinates, dimensions * v, dimensions * (v + 1));
  }

  /** Why these cannot be a latitude and a longitude, or null if they can. */
  public static @Nullable String objection(double latitude, double longitude) {
    if (longitude < -180 || longitude > 360) {
      return "the longitude " + longitude + " is not between -180 and 360";
    }
    if (Math.abs(latitude) <= 90) return null;
    return "the latitude "
        + latitude
        + " is not between -90 and 90"
        + (Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90
            ? "; are latitude and longitude swapped?"
            : "");
  }

  /** The points in space, three numbers each. Straight lines order pairs as their distances do. */
  public double[] inSpace() {
    double[] points = new double[coordinates.length / dimensions * 3];
    for (int v = 0; v < points.length / 3; v++) {
      if (!geographic) {
        for (int k = 0; k < dimensions; k++) {
          points[3 * v + k] = scale * coordinates[dimensions * v + k];
        }
        continue;
      }
      double latitude = Math.toRadians(coordinates[2 * v]);
      double longitude = Math.toRadians(coordinates[2 * v + 1]);
      points[3 * v] = EARTH * StrictMath.cos(latitude) * StrictMath.cos(longitude);
      points[3 * v + 1] = EARTH * StrictMath.cos(latitude) * StrictMath.sin(longitude);
      points[3 * v + 2] = EARTH * StrictMath.sin(latitude);
    }
    return points;
  }

  /** The straight line that spans a distance. */
  public double chord(double distance) {
    return geographic
        ? 2 * EARTH * StrictMath.sin(Math.min(Math.PI, distance / EARTH) / 2)
        : distance;
  }

  /** The distance that a straight line spans. */
  public double span(double chord) {
    return geographic ? 2 * EARTH * StrictMath.asin(Math.min(1, chord / EARTH / 2)) : chord;
  }
}
