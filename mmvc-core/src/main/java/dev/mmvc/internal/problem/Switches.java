package dev.mmvc.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets the benchmark of parts switch off an engine, a reduction or a family of cuts, and see which
 * of them a run has used. It is no option of the product.
 */
public final class Switches {
  /** The system property that lists the parts to switch off, with commas between. */
  public static final String PROPERTY = "mmvc.internal.without";

  /** Whether the property is set, even to no part. Uses are counted only then. */
  public static final boolean IN_USE = System.getProperty(PROPERTY) != null;

  private static final List<String> OFF = List.of(System.getProperty(PROPERTY, "").split(","));
  private static final Map<String, Long> USES = new ConcurrentHashMap<>();

  private Switches() {}

  public static boolean isOn(String part) {
    return !IN_USE || !OFF.contains(part);
  }

  /** The parts that are on. */
  public static <T> List<T> filter(List<T> parts) {
    return IN_USE ? parts.stream().filter(part -> isOn(nameOf(part))).toList() : parts;
  }

  /** Records how many vertices a rule has settled, or how many cuts a family has found. */
  public static void count(Object part, long uses) {
    if (IN_USE && uses > 0) USES.merge(nameOf(part), uses, Long::sum);
  }

  public static Map<String, Long> uses() {
    return Map.copyOf(USES);
  }

  private static String nameOf(Object part) {
    return part instanceof Enum<?> || part instanceof String
        ? part.toString()
        : part.getClass().getSimpleName();
  }
}
