package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Tests adjacency fast. In a large graph a vertex gets a row of bits only where that is no larger
 * than its list, so the memory stays linear.
 */
final class Links {
  /** Up to this size the whole matrix takes at most 32 MB. */
  private static final int SMALL = 1 << 14;

  private final Adjacency graph;
  private final long[] @Nullable [] rows;

  /** For each vertex, its neighbours' numbers modulo 64. This spares most searches in a list. */
  private final long[] sieve;

  Links(Adjacency graph) {
    this.graph = graph;
    int words = Bits.words(graph.size());
    rows = new long[graph.size()][];
    sieve = new long[graph.size()];
    for (int v = 0; v < rows.length; v++) {
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        sieve[v] |= 1L << graph.target[arc];
      }
      if (words > graph.degree(v) * (graph.size() <= SMALL ? 8 : 0.5)) continue;
      long[] row = new long[words];
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        Bits.set(row, graph.target[arc]);
      }
      rows[v] = row;
    }
  }

  boolean join(int u, int v) {
    long[] row = rows[u];
    if (row != null) return Bits.get(row, v);
    row = rows[v];
    return row != null
        ? Bits.get(row, u)
        : ((sieve[u] >>> v) & (sieve[v] >>> u) & 1) != 0 && graph.adjacent(u, v);
  }

  /** Whether the vertex is adjacent to the first {@code count} others. */
  boolean joinAll(int v, int[] others, int count) {
    for (int i = 0; i < count; i++) {
      if (!join(others[i], v)) return false;
    }
    return true;
  }
}
