package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import java.util.Set;

/** A document of points. It is asked only if the options give a distance, and has no name. */
public interface SiteFormat extends Format {
  @Override
  default Set<GraphFormat> names() {
    return Set.of();
  }

  @Override
  default String title() {
    return "points";
  }

  @Override
  default boolean hasValues() {
    return true;
  }

  @Override
  default boolean hasAttributes() {
    return true;
  }
}
