package dev.mmvc.internal.problem;

import java.util.List;

/**
 * Lets the benchmark of parts switch off an engine, a reduction or a family of cuts, and see which
 * of them a run has used. It is no option of the product.
 */
public final class Switches {
  /** The system property that lists the parts to switch off, with commas between. */
  public static final String PROPERTY = "mmvc.internal.without";

  private static final List<String> OFF = List.of(System.getProperty(PROPERTY, "").split(","));

  private Switches() {}

  public static boolean isOn(String part) {
    return !OFF.contains(part);
  }

  /** The parts that are on. Each goes by the name of its class. */
  public static <T> List<T> filter(List<T> parts) {
    if (OFF.get(0).isEmpty()) return parts;
    return parts.stream().filter(part -> isOn(part.getClass().getSimpleName())).toList();
  }
}
