package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * An undirected simple graph in compressed rows. The neighbours of {@code v} are {@code
 * target[start[v]]} up to {@code target[start[v + 1] - 1]}, ascending. The arrays are exposed for
 * hot loops, and are never written.
 */
public final class Adjacency {
  public final int[] start;
  public final int[] target;

  public Adjacency(int[] start, int[] target) {
    this.start = start;
    this.target = target;
  }

  /** Builds a graph from the ends of its edges. */
  public static Adjacency of(int size, int... ends) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < ends.length; i += 2) edges.add(ends[i], ends[i + 1]);
    return edges.build(size);
  }

  /** Builds a graph from rows that are ascending and mutual. */
  public static Adjacency ofRows(int size, IntFunction<int[]> rows) {
    int[] start = new int[size + 1];
    int[] target = new int[size];
    for (int v = 0; v < size; v++) {
      int[] row = rows.apply(v);
      start[v + 1] = Math.addExact(start[v], row.length);
      if (start[v + 1] > target.length) {
        target = Arrays.copyOf(target, (int) Math.min(Integer.MAX_VALUE - 8, 2L * start[v + 1]));
      }
      System.arraycopy(row, 0, target, start[v], row.length);
    }
    return new Adjacency(start, Arrays.copyOf(target, start[size]));
  }

  public int size() {
    return start.length - 1;
  }

  /** Twice the number of edges. */
  public int arcs() {
    return start[size()];
  }

  public int degree(int v) {
    return start[v + 1] - start[v];
  }

  public int maxDegree() {
    int most = 0;
    for (int v = 0; v < size(); v++) most = Math.max(most, degree(v));
    return most;
  }

  public int[] neighbours(int v) {
    return Arrays.copyOfRange(target, start[v], start[v + 1]);
  }

  /** The position of {@code to} in the row of {@code from}; negative if they are not adjacent. */
  public int arc(int from, int to) {
    return Arrays.binarySearch(target, start[from], start[from + 1], to);
  }

  public boolean adjacent(int u, int v) {
    return (degree(u) <= degree(v) ? arc(u, v) : arc(v, u)) >= 0;
  }

  /**
   * Whether a ball of this size around the vertex is mostly inside, as in a mesh but not in a
   * random graph.
   */
  public boolean hasShortBorders(int centre, int ballSize) {
    BitSet seen = new BitSet(size());
    IntList queue = new IntList();
    queue.add(centre);
    seen.set(centre);
    int head = 0;
    for (; head < queue.size() && queue.size() < ballSize; head++) {
      for (int arc = start[queue.get(head)]; arc < start[queue.get(head) + 1]; arc++) {
        if (!seen.get(target[arc])) queue.add(target[arc]);
        seen.set(target[arc]);
      }
    }
    return 2 * head > queue.size();
  }

  /** Whether rows that were not built from edges list each edge at both ends, as they must. */
  public boolean isSymmetric() {
    int[] matched = Arrays.copyOf(start, size());
    for (int v = 0; v < size(); v++) {
      for (int arc = matched[v]; arc < start[v + 1]; arc++) {
        int u = target[arc];
        if (u <= v || u >= size() || matched[u] == start[u + 1] || target[matched[u]++] != v) {
          return false;
        }
      }
    }
    return true;
  }

  /** The subgraph on the given ascending vertices, renumbered by position. */
  public Adjacency induced(int[] vertices) {
    if (vertices.length == size()) return this;
    int[] position = new int[size()];
    Arrays.fill(position, -1);
    for (int i = 0; i < vertices.length; i++) position[vertices[i]] = i;
    return induced(vertices, position);
  }

  /** The same, given the position of every neighbour of those vertices: -1 for the dropped. */
  public Adjacency induced(int[] vertices, int[] position) {
    int[] newStart = new int[vertices.length + 1];
    int most = 0;
    for (int v : vertices) most += degree(v);
    int[] newTarget = new int[most];
    int count = 0;
    for (int i = 0; i < vertices.length; i++) {
      for (int arc = start[vertices[i]]; arc < start[vertices[i] + 1]; arc++) {
        if (position[target[arc]] >= 0) newTarget[count++] = position[target[arc]];
      }
      newStart[i + 1] = count;
    }
    return new Adjacency(newStart, count < most / 2 ? Arrays.copyOf(newTarget, count) : newTarget);
  }

  /** A bit mask of each vertex's neighbours. Takes memory quadratic in the size. */
  public long[][] rows() {
    long[][] rows = new long[size()][Bits.words(size())];
    for (int v = 0; v < size(); v++) {
      for (int arc = start[v]; arc < start[v + 1]; arc++) Bits.set(rows[v], target[arc]);
    }
    return rows;
  }

  /** The same graph with isolated vertices added, up to the given size. */
  public Adjacency padded(int newSize) {
    int[] newStart = Arrays.copyOf(start, newSize + 1);
    Arrays.fill(newStart, size(), newStart.length, arcs());
    return new Adjacency(newStart, target);
  }

  public long complementEdges() {
    return ((long) size() * (size() - 1) - arcs()) / 2;
  }

  public Adjacency complement() {
    int[] newStart = new int[size() + 1];
    int[] newTarget = new int[Math.toIntExact(2 * complementEdges())];
    int count = 0;
    for (int v = 0; v < size(); v++) {
      int arc = start[v];
      for (int u = 0; u < size(); u++) {
        if (arc < start[v + 1] && target[arc] == u) {
          arc++;
        } else if (u != v) {
          newTarget[count++] = u;
        }
      }
      newStart[v + 1] = count;
    }
    return new Adjacency(newStart, newTarget);
  }

  /** For each arc, the one that points the other way. */
  public int[] reverseArcs() {
    int[] reverse = new int[arcs()];
    int[] next = start.clone();
    for (int arc = 0; arc < reverse.length; arc++) reverse[arc] = next[target[arc]]++;
    return reverse;
  }
}
