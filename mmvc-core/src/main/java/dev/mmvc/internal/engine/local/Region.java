package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Marks;
import java.util.SplittableRandom;

/**
 * A connected region of the graph, and the problem of solving it again with everything else fixed.
 */
final class Region {
  private static final int HUB_DEGREE = 16;

  private final Problem problem;
  private final Adjacency graph;
  private final Marks members;
  private final int[] position;
  private final IntList vertices = new IntList();
  private final IntList frontier = new IntList();
  private int freed;

  Region(Problem problem) {
    this.problem = problem;
    graph = problem.graph;
    members = new Marks(problem.size());
    position = new int[problem.size()];
  }

  /** The number of vertices that may change. They come first; the border follows. */
  int freed() {
    return freed;
  }

  int vertex(int index) {
    return vertices.get(index);
  }

  /**
   * Grows from a seed in a loosely breadth-first order. Hubs stay fixed, more often the larger they
   * are.
   */
  void grow(int seed, int size, SplittableRandom random) {
    members.clear();
    vertices.clear();
    frontier.clear();
    frontier.add(seed);
    members.add(seed);
    for (int head = 0; head < frontier.size() && vertices.size() < size; head++) {
      int pick = head + random.nextInt(Math.min(frontier.size() - head, 64));
      int v = frontier.get(pick);
      frontier.set(pick, frontier.get(head));
      if (v != seed
          && graph.degree(v) > HUB_DEGREE
          && random.nextInt(graph.degree(v)) > HUB_DEGREE) {
        continue;
      }
      vertices.add(v);
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        if (members.add(graph.target[arc])) frontier.add(graph.target[arc]);
      }
    }
    freed = vertices.size();
    members.clear();
    for (int i = 0; i < freed; i++) enter(vertices.get(i), i);
  }

  private void enter(int v, int index) {
    members.add(v);
    position[v] = index;
  }

  /** The region's problem. The working set must hold none of the freed vertices. */
  Problem problem(WorkingSet outside, Budget budget) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < freed; i++) {
      int v = vertices.get(i);
      if (outside.dominators[v] > 0 || !problem.isCandidate(v)) continue;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        int u = graph.target[arc];
        if (!outside.isUndominated(u)) continue;
        if (!members.contains(u)) {
          if (!problem.isNeedy(u)) continue;
          enter(u, vertices.size());
          vertices.add(u);
        }
        if (position[u] > i || !problem.isCandidate(u)) edges.add(i, position[u]);
      }
      budget.spend(20 + 20L * graph.degree(v));
    }
    long[] weights = new long[vertices.size()];
    byte[] roles = new byte[vertices.size()];
    for (int i = 0; i < roles.length; i++) {
      int v = vertices.get(i);
      if (outside.dominators[v] == 0) {
        roles[i] = i < freed ? problem.role[v] : (byte) (problem.role[v] & Problem.NEEDY);
      }
      if (i < freed) weights[i] = problem.weight[v];
    }
    return new Problem(edges.build(roles.length), weights, roles);
  }
}
