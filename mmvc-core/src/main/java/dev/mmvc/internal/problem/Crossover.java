package dev.mmvc.internal.problem;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.UnionFind;

/**
 * Combines two solutions. The vertices on which they differ fall into regions that share no edge
 * and no needy vertex that depends on them, so each region can follow either solution.
 */
final class Crossover {
  private Crossover() {}

  /** Makes {@code set} follow {@code other} in every region where that is lighter. */
  static void improve(Problem problem, boolean[] set, boolean[] other) {
    int[] start = problem.graph.start;
    int[] target = problem.graph.target;
    boolean[] secure = new boolean[set.length];
    IntList differing = new IntList();
    for (int v = 0; v < set.length; v++) {
      if (set[v] != other[v]) {
        differing.add(v);
      } else if (set[v]) {
        for (int arc = start[v]; arc < start[v + 1]; arc++) secure[target[arc]] = true;
      }
    }
    if (differing.isEmpty()) return;
    UnionFind regions = new UnionFind(set.length);
    for (int i = 0; i < differing.size(); i++) {
      int v = differing.get(i);
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        int u = target[arc];
        if (set[u] != other[u] || (!secure[u] && problem.isNeedy(u))) regions.union(u, v);
      }
    }
    long[] saving = new long[set.length];
    for (int i = 0; i < differing.size(); i++) {
      int v = differing.get(i);
      saving[regions.find(v)] += set[v] ? problem.weight[v] : -problem.weight[v];
    }
    for (int i = 0; i < differing.size(); i++) {
      int v = differing.get(i);
      if (saving[regions.find(v)] > 0) set[v] = other[v];
    }
  }
}
