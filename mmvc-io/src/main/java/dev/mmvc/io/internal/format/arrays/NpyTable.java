package dev.mmvc.io.internal.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.TypedTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** NumPy's array of records, as a table. The Python package hands over frames in this form. */
public final class NpyTable implements TypedTable {
  private final Npy array;
  private long left;

  public NpyTable(Input input) throws IOException {
    array = new Npy(input, input.name());
    left = array.count();
  }

  public static boolean recognises(Input input) throws GraphFileException {
    return new String(input.peek(32), ISO_8859_1)
        .matches("(?s)" + Npy.MAGIC + ".{4,6}\\{'descr': \\[.*");
  }

  @Override
  public List<String> names() {
    return array.fields.stream().map(field -> String.valueOf(field.name()).strip()).toList();
  }

  @Override
  public @Nullable Object @Nullable [] next() throws GraphFileException {
    try {
      if (left == 0) {
        array.requireEnd();
        return null;
      }
      left--;
      ByteBuffer bytes = array.advance();
      @Nullable Object[] row = new Object[array.fields.size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = array.fields.get(column).cell(bytes);
      }
      return row;
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException | DateTimeException | ArithmeticException e) {
      throw array.broken("the array is damaged");
    }
  }
}
