package dev.mmvc.io.internal.format.table;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.arrays.NpyTable;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Text;
import dev.mmvc.io.internal.source.TypedFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens an input as a table with types, or else as text. */
public final class Samples {
  private Samples() {}

  public static boolean isTyped(Input input) throws GraphFileException {
    return NpyTable.recognises(input)
        || (input.startsWith(TypedFormat.PARQUET)
            && (input.peek(5).length < 5 || input.peek(5)[4] < ' '));
  }

  public static Sample of(Input input, @Nullable Charset encoding) throws IOException {
    if (!isTyped(input)) return Sample.of(Text.decode(input, encoding));
    if (NpyTable.recognises(input)) return Sample.of(new NpyTable(input), input);
    TypedFormat parquet = TypedFormat.parquet(input.name());
    Path path = input.path();
    return Sample.of(
        path != null ? parquet.read(path) : parquet.read(input.readAllBytes(), input.name()),
        input);
  }
}
