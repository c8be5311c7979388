package dev.mmvc.proof.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The graph that a certificate should be about. Its vertices are numbered from 0. */
public interface Instance {
  int size();

  BigDecimal weight(int vertex);

  /** Ascending, without the vertex itself. */
  int[] neighbours(int vertex);

  /**
   * The vertices of which a set must have one for this vertex, ascending; null if it wants none. In
   * a plain graph, only the lightest set must dominate.
   */
  default int @Nullable [] servers(int vertex, boolean maximises) {
    if (maximises || hasLoop(vertex)) return null;
    return IntStream.concat(IntStream.of(vertex), Arrays.stream(neighbours(vertex)))
        .sorted()
        .toArray();
  }

  /** Such a vertex is in no set, and need not be dominated. */
  boolean hasLoop(int vertex);

  boolean isFixedInSet(int vertex);

  boolean isFixedOutOfSet(int vertex);

  /** For messages. */
  String name(int vertex);
}
