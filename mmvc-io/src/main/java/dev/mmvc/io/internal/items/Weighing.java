package dev.mmvc.io.internal.items;

import org.jspecify.annotations.Nullable;

/**
 * Whether the weights in a file count, and what they are called there.
 *
 * @param attribute null for the usual names
 */
public record Weighing(boolean wanted, @Nullable String attribute) {
  public static final Weighing NONE = new Weighing(false, null);
}
