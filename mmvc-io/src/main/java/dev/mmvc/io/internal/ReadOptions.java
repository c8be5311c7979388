package dev.mmvc.io.internal;

import dev.mmvc.io.GraphFormat;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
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
    boolean coverLoops)
    implements Serializable {}
