package dev.mmvc.internal.util;

import java.util.Locale;

/** The names that users see. */
public final class Names {
  private Names() {}

  /** As the command line and the JSON spell it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
