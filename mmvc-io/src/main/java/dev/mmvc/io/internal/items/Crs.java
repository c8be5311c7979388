package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * The reference system of some coordinates.
 *
 * @param metres in one unit of x or y
 * @param definition null if only the unit is known
 */
public record Crs(
    String name,
    boolean geographic,
    double metres,
    @Nullable CoordinateReferenceSystem definition) {
  public static final Crs DEGREES = new Crs("degrees", true, 1, null);

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:EPSG|ESRI|SRID|code)(?::[\\d.]+:|/0/|[:=]+)(\\d{1,8})");

  /** Systems in grads, which Proj4J takes for degrees, and the geocentric one. */
  private static final String NEITHER = "48(07|10|11|16|21)|490[12]|4978";

  /** Proj4J lacks codes with a height, so the common ones stand here with their horizontal part. */
  private static final Map<String, String> HORIZONTAL =
      Map.ofEntries(
          Map.entry("4979", "4326"),
          Map.entry("9518", "4326"),
          Map.entry("9707", "4326"),
          Map.entry("4937", "4258"),
          Map.entry("5498", "4269"),
          Map.entry("6349", "6318"),
          Map.entry("7405", "27700"),
          Map.entry("7415", "28992"),
          Map.entry("5555", "25832"),
          Map.entry("5556", "25833"));

  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "km", 1000.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "mi", 1609.344);

  private static final double MOST_DISTORTION = 0.01;
  private static final int SAMPLED_SITES = 500;

  /**
   * From the option, GeoJSON's crs or an SRID. Of a compound system, the first part is the
   * horizontal one.
   */
  public static Crs of(String text, String file) throws GraphFileException {
    Matcher found = CODE.matcher(text);
    String code = found.find() ? found.group(1).replaceFirst("^(900913|102100)$", "3857") : "";
    code = HORIZONTAL.getOrDefault(code, code);
    if (text.matches("(?is)degrees|.*CRS:?8[34].*") || code.equals("4326")) return DEGREES;
    String unit = text.toLowerCase(Locale.ROOT);
    if (METRES.containsKey(unit)) return new Crs(unit, false, METRES.get(unit), null);
    if (code.matches(NEITHER)) {
      throw Faults.broken(
          file,
          0,
          "the coordinates are neither projected nor in degrees; save the points in WGS 84");
    }
    try {
      String name = (code.matches("10\\d{4}") ? "ESRI:" : "EPSG:") + code;
      CoordinateReferenceSystem system = new CRSFactory().createFromName(name);
      return new Crs(
          name, system.isGeographic(), 1 / system.getProjection().getFromMetres(), system);
    } catch (Proj4jException e) {
      throw Faults.broken(
          file,
          0,
          "the reference system "
              + Faults.quote(code.isEmpty() ? text : code)
              + " is not known; save the points in WGS 84, or give Options.crs as degrees, m, ft or"
              + " EPSG:N");
    }
  }

  /** The same sites as latitudes and longitudes of WGS 84. */
  public Places onGlobe(Places sites, String file) throws GraphFileException {
    if (definition == null) {
      if (geographic) return sites;
      throw Faults.broken(
          file,
          0,
          "x and y in "
              + name
              + " cannot be brought into another system; name theirs with Options.crs(EPSG:N)");
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory()
            .createTransform(
                definition,
                new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
    double[] degrees = new double[2 * (sites.coordinates().length / sites.dimensions())];
    ProjCoordinate moved = new ProjCoordinate();
    for (int v = 0; v < degrees.length / 2; v++) {
      double[] site = sites.of(v);
      try {
        transform.transform(
            new ProjCoordinate(site[geographic ? 1 : 0], site[geographic ? 0 : 1]), moved);
      } catch (Proj4jException | IllegalStateException e) {
        moved.setValue(Double.NaN, Double.NaN);
      }
      if (!(Math.abs(moved.y) <= 90 && Double.isFinite(moved.x))) {
        throw Faults.broken(
            file, 0, "the site at " + Arrays.toString(site) + " is not within " + name);
      }
      degrees[2 * v] = moved.y;
      degrees[2 * v + 1] = moved.x;
    }
    return new Places(degrees, 2, true);
  }

  /**
   * Whether a short step from any of a sample of the sites is off its length on the ground by over
   * 1%.
   */
  public boolean distorts(Places sites, String file) throws GraphFileException {
    if (geographic || definition == null) return false;
    int size = sites.coordinates().length / sites.dimensions();
    double step = 100 / metres;
    Places ground =
        onGlobe(
            new Places(
                IntStream.iterate(0, v -> v < size, v -> v + 1 + size / SAMPLED_SITES)
                    .mapToObj(sites::of)
                    .flatMapToDouble(
                        at ->
                            DoubleStream.of(at[0], at[1], at[0] + step, at[1], at[0], at[1] + step))
                    .toArray(),
                2,
                false),
            file);
    double[] points = ground.inSpace();
    return IntStream.range(0, ground.coordinates().length / 2)
        .filter(v -> v % 3 > 0)
        .mapToDouble(
            v ->
                IntStream.range(0, 3)
                    .mapToDouble(k -> Math.pow(points[3 * v + k] - points[3 * (v - v % 3) + k], 2))
                    .sum())
        .anyMatch(square -> Math.abs(Math.sqrt(square) / 100 - 1) > MOST_DISTORTION);
  }
}
