package dev.mmvc.internal.graph;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks a cover against the definitions. It shares nothing with the engines whose answers it
 * checks.
 */
public final class CoverCheck {
  private CoverCheck() {}

  /** Names an edge with both ends outside the cover, or returns null. */
  public static @Nullable String uncoveredEdge(StoredGraph graph, boolean[] outside) {
    return uncoveredEdge(graph, outside, false, new boolean[outside.length]);
  }

  /** Marks the neighbours of the vertices outside, as far as it gets. */
  private static @Nullable String uncoveredEdge(
      StoredGraph graph, boolean[] outside, boolean ofSet, boolean[] needed) {
    for (int v = 0; v < outside.length; v++) {
      if (!outside[v]) continue;
      if (graph.isLooped(v)) {
        return ofSet
            ? graph.label(v) + " has a loop, and so cannot be in the set"
            : "the loop at " + graph.label(v) + " is not covered";
      }
      for (int u : graph.neighbours(v)) {
        needed[u] = true;
        if (outside[u]) {
          return ofSet
              ? graph.label(v) + " and " + graph.label(u) + " are neighbours"
              : "the edge " + graph.label(v) + " -- " + graph.label(u) + " is not covered";
        }
      }
    }
    return null;
  }

  /** Names an uncovered edge or a removable vertex, or returns null for a minimal cover. */
  public static @Nullable String fault(StoredGraph graph, boolean[] outside) {
    return fault(graph, outside, false, new BitSet());
  }

  /** The same, perhaps in the words of the set. The excused vertices may be removable. */
  public static @Nullable String fault(
      StoredGraph graph, boolean[] outside, boolean ofSet, BitSet excused) {
    boolean[] needed = new boolean[outside.length];
    String uncovered = uncoveredEdge(graph, outside, ofSet, needed);
    if (uncovered != null) return uncovered;
    for (int v = 0; v < outside.length; v++) {
      if (outside[v] || needed[v] || graph.isLooped(v) || excused.get(v)) continue;
      return ofSet
          ? graph.label(v) + " has no neighbour in the set"
          : "vertex " + graph.label(v) + " is removable: the cover has all of its neighbours";
    }
    return null;
  }

  /** A neighbour outside the cover, which is why the vertex cannot leave it; or -1. */
  public static int witness(Adjacency adjacency, boolean[] outside, int vertex) {
    for (int arc = adjacency.start[vertex]; arc < adjacency.start[vertex + 1]; arc++) {
      if (outside[adjacency.target[arc]]) return adjacency.target[arc];
    }
    return -1;
  }
}
