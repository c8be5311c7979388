package dev.mmvc.internal.problem;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;

/** Builds an independent set in one pass over the candidates, cheapest per neighbour first. */
public final class Greedy {
  private Greedy() {}

  public static boolean[] solve(Problem problem) {
    return complete(problem, new boolean[problem.size()]);
  }

  /**
   * Takes the wished vertices where it can, then others. Unless the user has fixed vertices, the
   * result is a solution: no reduction leaves a needy vertex that a maximal set could miss.
   */
  public static boolean[] complete(Problem problem, boolean[] wished) {
    Adjacency graph = problem.graph;
    boolean[] set = new boolean[problem.size()];
    boolean[] dominated = new boolean[problem.size()];
    for (int v = 0; v < set.length; v++) {
      if (wished[v] && problem.isCandidate(v) && !dominated[v]) take(graph, v, set, dominated);
    }
    for (int v = 0; v < set.length; v++) {
      if (!dominated[v] && !problem.isCandidate(v) && problem.isNeedy(v)) {
        serve(problem, v, set, dominated);
      }
    }
    IntList open = new IntList();
    for (int v = 0; v < set.length; v++) {
      if (!dominated[v] && problem.isCandidate(v)) open.add(v);
    }
    for (int i : SortKeys.order(open.size(), i -> price(problem, open.get(i)))) {
      int v = open.get(i);
      if (!dominated[v] && isUseful(problem, v, dominated)) take(graph, v, set, dominated);
    }
    return set;
  }

  /**
   * A vertex that cannot dominate itself gets its cheapest free neighbour before that is blocked.
   */
  private static void serve(Problem problem, int v, boolean[] set, boolean[] dominated) {
    int best = -1;
    for (int arc = problem.graph.start[v]; arc < problem.graph.start[v + 1]; arc++) {
      int u = problem.graph.target[arc];
      if (problem.isCandidate(u)
          && !dominated[u]
          && (best < 0 || price(problem, u) < price(problem, best))) {
        best = u;
      }
    }
    if (best >= 0) take(problem.graph, best, set, dominated);
  }

  private static double price(Problem problem, int v) {
    return problem.weight[v] / (problem.graph.degree(v) + 1.0);
  }

  private static boolean isUseful(Problem problem, int v, boolean[] dominated) {
    if (problem.isNeedy(v) || problem.weight[v] <= 0) return true;
    for (int arc = problem.graph.start[v]; arc < problem.graph.start[v + 1]; arc++) {
      int u = problem.graph.target[arc];
      if (!dominated[u] && problem.isNeedy(u)) return true;
    }
    return false;
  }

  private static void take(Adjacency graph, int v, boolean[] set, boolean[] dominated) {
    set[v] = true;
    dominated[v] = true;
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      dominated[graph.target[arc]] = true;
    }
  }
}
