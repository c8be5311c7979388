package dev.mmvc.io.internal;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.GraphFormat;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The options of {@link dev.mmvc.io.GraphFiles.Options}. */
public record ReadOptions(
    @Nullable GraphFormat format,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable Path weights,
    @Nullable String weightAttribute,
    boolean unweighted,
    boolean complement,
    boolean coverLoops,
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable String weightsSheet,
    Linking linking,
    @Nullable Path vertices,
    LongConsumer onRows) {
  private static volatile @Nullable Function<GraphFiles.Options, ReadOptions> reader;

  /** Lets the public options show their values to this module, and to no one else. */
  public static void readBy(Function<GraphFiles.Options, ReadOptions> values) {
    reader = values;
  }

  /** Whether the user has said something that only fits a table. */
  public boolean impliesTable() {
    return header != null || !columns.isEmpty() || linking.hasConditions();
  }

  public static ReadOptions of(GraphFiles.Options options) {
    return requireNonNull(reader).apply(options);
  }
}
