package dev.mmvc.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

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
}
