package dev.mmvc.io.internal.load;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.layout.Wishes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of {@link dev.mmvc.io.GraphFiles.Options}. */
public record ReadOptions(
    Wishes wishes,
    Linking linking,
    @Nullable Path weights,
    boolean complement,
    boolean coverLoops,
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable String weightsSheet,
    @Nullable Path vertices,
    @Nullable Path serve,
    List<Path> keep,
    @Nullable Path existing,
    LongConsumer onRows,
    int threads,
    DoubleConsumer onJoin,
    UnaryOperator<String> wording) {
  private static volatile @Nullable Function<GraphFiles.Options, ReadOptions> reader;

  /** Lets the public options show their values to this module, and to no one else. */
  public static void readBy(Function<GraphFiles.Options, ReadOptions> values) {
    reader = values;
  }

  public @Nullable GraphFormat format() {
    return wishes.format();
  }

  public static ReadOptions of(GraphFiles.Options options) {
    return requireNonNull(reader).apply(options);
  }
}
