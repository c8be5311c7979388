package dev.mmvc.internal.certify;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Covers all edges with cliques, to keep a model short. It aims at speed, not at strong rows. */
final class EdgeCliques {
  /**
   * Beyond this work for each arc, the edges that are left are cliques of two, so the time is
   * linear.
   */
  private static final int WORK_PER_ARC = 12;

  private static final long FREE_WORK = 20_000_000;

  private EdgeCliques() {}

  static List<int[]> of(Adjacency graph) {
    List<int[]> cliques = new ArrayList<>();
    BitSet covered = new BitSet(graph.arcs());
    IntList open = new IntList();
    long work = FREE_WORK + (long) WORK_PER_ARC * graph.arcs();
    for (int v : SortKeys.order(graph.size(), graph::degree)) {
      int end = graph.start[v + 1];
      for (int arc = covered.nextClearBit(graph.start[v]);
          arc < end;
          arc = covered.nextClearBit(arc)) {
        open.clear();
        for (int at = arc;
            at < end && (work > 0 || open.isEmpty());
            at = covered.nextClearBit(at + 1)) {
          open.add(graph.target[at]);
        }
        long weighed = open.size();
        int[] clique = grow(graph, v, open);
        work -= (weighed + clique.length) * clique.length;
        for (int u : clique) cover(graph, u, clique, covered);
        cliques.add(clique);
      }
    }
    return cliques;
  }

  private static int[] grow(Adjacency graph, int v, IntList open) {
    for (int size = 0; size < open.size(); size++) {
      int member = open.get(size);
      int kept = size + 1;
      int from = graph.start[member];
      for (int i = kept; i < open.size(); i++) {
        from = seek(graph, member, from, open.get(i));
        if (from < graph.start[member + 1] && graph.target[from] == open.get(i)) {
          open.set(kept++, open.get(i));
        }
      }
      open.truncate(kept);
    }
    open.add(v);
    int[] clique = open.toArray();
    Arrays.sort(clique);
    return clique;
  }

  private static void cover(Adjacency graph, int member, int[] clique, BitSet covered) {
    int from = graph.start[member];
    for (int u : clique) {
      if (u == member) continue;
      from = seek(graph, member, from, u);
      covered.set(from);
    }
  }

  /** The first arc of the vertex, from the given one on, whose end is not below the wanted one. */
  private static int seek(Adjacency graph, int v, int from, int wanted) {
    int end = graph.start[v + 1];
    int near = Math.min(end, from + 8);
    for (int arc = from; arc < near; arc++) {
      if (graph.target[arc] >= wanted) return arc;
    }
    int found = Arrays.binarySearch(graph.target, near, end, wanted);
    return found < 0 ? ~found : found;
  }
}
