package dev.mmvc.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/** One row of a table, whether it is kept or is the current one of a stream. */
public interface Cells {
  long line();

  /** Empty beyond the end of the row. */
  String text(int column);

  /** See {@link Decimals#plain}. */
  default double plain(int column) {
    byte[] bytes = text(column).getBytes(UTF_8);
    return Decimals.plain(bytes, 0, bytes.length);
  }

  /** The same for a feature, where a source's own binary number is as good as its decimal. */
  default double feature(int column) {
    return plain(column);
  }

  /** The cell's numbers if its source has them as a list; else null. */
  default double @Nullable [] list(int column) {
    return null;
  }
}
