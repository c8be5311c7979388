package dev.mmvc.io.internal.source;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** A format of typed tables that a module of its own provides, through {@link ServiceLoader}. */
public interface TypedFormat {
  /** What a Parquet file starts with. */
  String PARQUET = "PAR1";

  /** Reads a file, or the parts of a folder in the order of their names. */
  TypedTable read(Path path) throws GraphFileException;

  /** Reads what came from a pipe or an archive. */
  TypedTable read(byte[] bytes, String name) throws GraphFileException;

  /**
   * Writes rows whose cells are null, or of their column's type: String, Long, Double or Boolean.
   */
  void write(
      List<String> names,
      List<Class<?>> types,
      Iterable<List<@Nullable Object>> rows,
      OutputStream out)
      throws IOException;

  static TypedFormat parquet(String file) throws GraphFileException {
    return ServiceLoader.load(TypedFormat.class)
        .findFirst()
        .orElseThrow(() -> Faults.broken(file, 0, "Parquet needs mmvc-parquet on the class path"));
  }
}
