package dev.mmvc.internal.problem;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A bound in two passes: each needy vertex is charged the cheapest share of a dominator, that is,
 * its weight divided among the needy vertices that it dominates. No candidate is charged more than
 * its weight. Those of negative weight are split into cliques, of which only the lightest member
 * counts.
 */
public final class ShareBound {
  private ShareBound() {}

  public static long of(Problem problem) {
    Adjacency graph = problem.graph;
    double[] share = new double[problem.size()];
    boolean allNeedy = true;
    for (int v = 0; v < share.length; v++) allNeedy &= problem.isNeedy(v);
    for (int v = 0; v < share.length; v++) {
      int reach = allNeedy ? graph.degree(v) + 1 : needyAround(problem, v);
      share[v] =
          problem.isCandidate(v)
              ? (double) Math.max(0, problem.weight[v]) / Math.max(1, reach)
              : Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int v = 0; v < share.length; v++) {
      if (!problem.isNeedy(v)) continue;
      double cheapest = share[v];
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        if (share[graph.target[arc]] < cheapest) cheapest = share[graph.target[arc]];
      }
      if (cheapest == Double.POSITIVE_INFINITY) return Problem.NONE;
      sum += cheapest;
    }
    return ofNegative(problem)
        + Math.max(0, SafeBound.roundUp(sum, SafeBound.margin(sum, share.length)));
  }

  /** Each vertex is in one clique, so the time is linear but for a sort. */
  private static long ofNegative(Problem problem) {
    Adjacency graph = problem.graph;
    int[] vertices =
        IntStream.range(0, problem.size())
            .filter(v -> problem.isCandidate(v) && problem.weight[v] < 0)
            .toArray();
    // The members of the clique in hand that each vertex is next to; negative once it has a clique.
    int[] touched = new int[problem.size()];
    Arrays.fill(touched, Integer.MIN_VALUE);
    for (int v : vertices) touched[v] = 0;
    long sum = 0;
    for (int i : SortKeys.order(vertices.length, at -> (double) problem.weight[vertices[at]])) {
      int v = vertices[i];
      if (touched[v] < 0) continue;
      long least = problem.weight[v];
      touched[v] = Integer.MIN_VALUE;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        touched[graph.target[arc]] = touched[graph.target[arc]] < 0 ? Integer.MIN_VALUE : 0;
      }
      for (int arc = graph.start[v], size = 0; arc < graph.start[v + 1]; arc++) {
        int member = graph.target[arc];
        if (touched[member] != size) continue;
        size++;
        least = Math.min(least, problem.weight[member]);
        touched[member] = Integer.MIN_VALUE;
        for (int next = graph.start[member]; next < graph.start[member + 1]; next++) {
          touched[graph.target[next]]++;
        }
      }
      sum += least;
    }
    return sum;
  }

  private static int needyAround(Problem problem, int v) {
    int count = problem.isNeedy(v) ? 1 : 0;
    for (int arc = problem.graph.start[v]; arc < problem.graph.start[v + 1]; arc++) {
      if (problem.isNeedy(problem.graph.target[arc])) count++;
    }
    return count;
  }
}
