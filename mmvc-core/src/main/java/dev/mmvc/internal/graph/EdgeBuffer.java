package dev.mmvc.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects edges in blocks, so that growing never copies, and turns them into an {@link Adjacency}.
 */
public final class EdgeBuffer {
  private static final int LARGEST_BLOCK = 1 << 20;

  private final List<int[]> full = new ArrayList<>();
  private int[] block = new int[32];
  private int used;
  private long count;

  /** Adds an edge between two different vertices. Repeats are merged later. */
  public void add(int u, int v) {
    if (used == block.length) {
      full.add(block);
      block = new int[Math.min(LARGEST_BLOCK, 2 * used)];
      used = 0;
    }
    block[used++] = u;
    block[used++] = v;
    count++;
  }

  /** Takes over the edges of a buffer that is then no longer used. */
  public void addAll(EdgeBuffer other) {
    full.addAll(other.full);
    full.add(Arrays.copyOf(other.block, other.used));
    count += other.count;
  }

  /** The number of edges added, with repeats. */
  public long count() {
    return count;
  }

  /** Is handed the two ends of an edge. */
  public interface Visitor {
    void visit(int u, int v);
  }

  /** Goes through the edges in the order in which they were added. */
  public void forEach(Visitor visitor) {
    for (int[] ends : full) {
      for (int i = 0; i < ends.length; i += 2) visitor.visit(ends[i], ends[i + 1]);
    }
    for (int i = 0; i < used; i += 2) visitor.visit(block[i], block[i + 1]);
  }

  public Adjacency build(int size) {
    List<int[]> blocks = new ArrayList<>(full);
    blocks.add(Arrays.copyOf(block, used));
    int[] start = new int[size + 2];
    for (int[] ends : blocks) {
      for (int v : ends) start[v + 2]++;
    }
    for (int v = 2; v < start.length; v++) start[v] += start[v - 1];
    int[] target = new int[Math.toIntExact(2 * count)];
    for (int[] ends : blocks) {
      for (int i = 0; i < ends.length; i += 2) {
        target[start[ends[i] + 1]++] = ends[i + 1];
        target[start[ends[i + 1] + 1]++] = ends[i];
      }
    }
    return sortAndMerge(Arrays.copyOf(start, size + 1), target);
  }

  private static Adjacency sortAndMerge(int[] start, int[] target) {
    int kept = 0;
    for (int v = 0; v + 1 < start.length; v++) {
      int from = start[v];
      Arrays.sort(target, from, start[v + 1]);
      start[v] = kept;
      int previous = -1;
      for (int arc = from; arc < start[v + 1]; arc++) {
        if (target[arc] != previous) {
          previous = target[arc];
          target[kept++] = previous;
        }
      }
    }
    start[start.length - 1] = kept;
    return new Adjacency(start, kept < target.length * 0.75 ? Arrays.copyOf(target, kept) : target);
  }
}
