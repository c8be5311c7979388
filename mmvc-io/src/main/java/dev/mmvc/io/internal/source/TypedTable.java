package dev.mmvc.io.internal.source;

import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose source knows the names and the types of its columns. */
public interface TypedTable {
  List<String> names();

  /**
   * The next row, or null after the last. A cell is null, a String, a Number, a Boolean, a value of
   * {@code java.time}, or a list of numbers as a double[].
   */
  @Nullable Object @Nullable [] next() throws GraphFileException;

  /** A cell as CSV would have it. */
  static String text(@Nullable Object cell) {

    if (cell instanceof double[] list) return Arrays.toString(list);
    if (cell instanceof BigDecimal number) return number.toPlainString();
    boolean absent =
        cell == null || (cell instanceof Number number && Double.isNaN(number.doubleValue()));
    return absent ? "" : String.valueOf(cell);
  }
}
