package dev.mmvc.internal.reduce;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.CoverCheck;
import dev.mmvc.internal.util.IntList;

/**
 * The log from which a solution of the reduced problem is extended, latest entry first. Checkpoints
 * store it, so an entry's code must keep its meaning.
 */
final class Lifting {
  private static final int JOINS = 0;
  private static final int JOINS_IF_FREE = 1;
  private static final int FOLLOWS = 2;

  private final Adjacency graph;
  private final IntList log = new IntList();

  Lifting(Adjacency graph) {
    this.graph = graph;
  }

  Lifting(Adjacency graph, int[] entries) {
    this(graph);
    for (int entry : entries) log.add(entry);
  }

  int[] entries() {
    return log.toArray();
  }

  void joins(int v) {
    log.add(v);
    log.add(JOINS);
  }

  /** The vertex joins unless a neighbour that was still there has. */
  void joinsIfFree(int v) {
    log.add(v);
    log.add(JOINS_IF_FREE);
  }

  void follows(int v, int leader) {
    log.add(leader);
    log.add(v);
    log.add(FOLLOWS);
  }

  /** The vertex joins unless one of the two others has. */
  void joinsUnless(int v, int first, int second) {
    log.add(first);
    log.add(v);
    log.add(~second);
  }

  boolean[] lift(int[] vertices, boolean[] solution) {
    boolean[] set = new boolean[graph.size()];
    for (int i = 0; i < solution.length; i++) set[vertices[i]] = solution[i];
    for (int at = log.size(); at > 0; ) {
      int kind = log.get(--at);
      int v = log.get(--at);
      switch (kind) {
        case JOINS -> set[v] = true;
        case JOINS_IF_FREE -> set[v] = CoverCheck.witness(graph, set, v) < 0;
        case FOLLOWS -> set[v] = set[log.get(--at)];
        default -> {
          int first = log.get(--at);
          set[v] |= !set[first] && !set[~kind];
        }
      }
    }
    return set;
  }
}
