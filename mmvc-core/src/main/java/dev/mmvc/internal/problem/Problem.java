package dev.mmvc.internal.problem;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Components;
import java.util.Arrays;

/**
 * Find the lightest independent set of candidates that dominates every needy vertex. A vertex
 * dominates itself and its neighbours.
 *
 * <p>With every vertex a needy candidate, this is the complement of the heaviest minimal cover.
 * With no needy vertex and negated weights, it is the complement of the lightest cover. The
 * absolute weights sum to less than 2^62. The arrays are exposed for hot loops, and are never
 * written.
 */
public final class Problem {
  public static final byte CANDIDATE = 1;
  public static final byte NEEDY = 2;
  public static final byte UNDECIDED = CANDIDATE | NEEDY;

  /** The weight of a solution that does not exist, and the bound of a problem that has none. */
  public static final long NONE = Long.MAX_VALUE;

  public final Adjacency graph;
  public final long[] weight;
  public final byte[] role;

  public Problem(Adjacency graph, long[] weight, byte[] role) {
    this.graph = graph;
    this.weight = weight;
    this.role = role;
  }

  public static Problem uniform(Adjacency graph, long[] weight, byte role) {
    byte[] roles = new byte[graph.size()];
    Arrays.fill(roles, role);
    return new Problem(graph, weight, roles);
  }

  public int size() {
    return role.length;
  }

  /** The work of one pass over the problem. */
  public long volume() {
    return (long) size() + graph.arcs();
  }

  public boolean isCandidate(int v) {
    return (role[v] & CANDIDATE) != 0;
  }

  public boolean isNeedy(int v) {
    return (role[v] & NEEDY) != 0;
  }

  /**
   * Whether every optimal solution dominates the vertex: one of negative weight would else join.
   */
  public boolean endsDominated(int v) {
    return isNeedy(v) || (isCandidate(v) && weight[v] < 0);
  }

  /** Whether this is a plain maximum weight independent set problem. */
  public boolean isPacking() {
    for (int v = 0; v < size(); v++) {
      if (role[v] != CANDIDATE || weight[v] > 0) return false;
    }
    return true;
  }

  /** The median size of the weights other than 0, as a scale for temperatures and step lengths. */
  public double typicalWeight() {
    long[] sample = new long[Math.min(size(), 255)];
    int count = 0;
    for (int i = 0; i < sample.length; i++) {
      int v = (int) ((long) i * size() / sample.length);
      if (isCandidate(v) && weight[v] != 0) sample[count++] = Math.abs(weight[v]);
    }
    Arrays.sort(sample, 0, count);
    return count == 0 ? 1 : (double) sample[count / 2];
  }

  /** The weight of the set if it is a solution, or else {@link #NONE}. */
  public long weigh(boolean[] set) {
    boolean[] dominated = new boolean[size()];
    long total = 0;
    for (int v = 0; v < set.length; v++) {
      if (!set[v]) continue;
      total += weight[v];
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        dominated[graph.target[arc]] = true;
      }
    }
    for (int v = 0; v < set.length; v++) {
      if (set[v] ? dominated[v] || !isCandidate(v) : isNeedy(v) && !dominated[v]) return NONE;
    }
    return total;
  }

  /** The problem on the given ascending vertices alone. */
  public Problem induced(int[] vertices) {
    return on(vertices, graph.induced(vertices));
  }

  public Problem component(Components components, int[] vertices) {
    return vertices.length == size()
        ? this
        : on(vertices, graph.induced(vertices, components.positions()));
  }

  private Problem on(int[] vertices, Adjacency subgraph) {
    long[] weights = new long[vertices.length];
    byte[] roles = new byte[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      weights[i] = weight[vertices[i]];
      roles[i] = role[vertices[i]];
    }
    return new Problem(subgraph, weights, roles);
  }

  /** The same vertices, with some that must join the set and some that must not. */
  public Problem fix(int[] joined, int[] barred) {
    byte[] roles = role.clone();
    for (int v : barred) roles[v] &= NEEDY;
    for (int v : joined) {
      roles[v] |= NEEDY;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        roles[graph.target[arc]] &= NEEDY;
      }
    }
    return new Problem(graph, weight, roles);
  }

  /** No solution weighs more. */
  public long positiveWeight() {
    long sum = 0;
    for (long each : weight) sum += Math.max(0, each);
    return sum;
  }
}
