package dev.mmvc.internal.reduce;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The same problem with its vertices in breadth-first order. Where a large graph is local but its
 * numbering is not, as with sites in no order, every later pass then finds its data in the cache.
 */
public final class Renumbering implements Kernel {
  /** Smaller graphs fit the cache in any order. */
  private static final int LEAST_SIZE = 100_000;

  /** An edge whose ends are further apart than this is likely to miss the cache. */
  private static final int FAR = 20_000;

  private final int[] order;
  private final Kernel inner;

  private Renumbering(int[] order, Kernel inner) {
    this.order = order;
    this.inner = inner;
  }

  /** Reduces the problem, and first renumbers it if that pays. */
  public static Kernel before(Problem problem, Function<Problem, Kernel> reduction) {
    return problem.size() >= LEAST_SIZE
            && isScattered(problem.graph)
            && problem.graph.hasShortBorders(problem.size() / 2, FAR)
        ? always(problem, reduction)
        : reduction.apply(problem);
  }

  static Kernel always(Problem problem, Function<Problem, Kernel> reduction) {
    Adjacency graph = problem.graph;
    int[] order = new int[problem.size()];
    int[] position = new int[order.length];
    Arrays.fill(position, -1);
    int[] start = new int[order.length + 1];
    int[] target = new int[graph.arcs()];
    long[] weight = new long[order.length];
    byte[] role = new byte[order.length];
    for (int head = 0, count = 0, unseen = 0; head < order.length; head++) {
      if (head == count) {
        while (position[unseen] >= 0) unseen++;
        position[unseen] = count;
        order[count++] = unseen;
      }
      int v = order[head];
      int end = start[head];
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        int u = graph.target[arc];
        if (position[u] < 0) {
          position[u] = count;
          order[count++] = u;
        }
        target[end++] = position[u];
      }
      Arrays.sort(target, start[head], end);
      start[head + 1] = end;
      weight[head] = problem.weight[v];
      role[head] = problem.role[v];
    }
    return new Renumbering(
        order, reduction.apply(new Problem(new Adjacency(start, target), weight, role)));
  }

  private static boolean isScattered(Adjacency graph) {
    int far = 0;
    int seen = 0;
    for (int v = 0; v < graph.size(); v += 101) {
      if (graph.degree(v) == 0) continue;
      seen++;
      if (Math.abs(graph.target[graph.start[v]] - v) > FAR) far++;
    }
    return 2 * far > seen;
  }

  @Override
  public Problem problem() {
    return inner.problem();
  }

  @Override
  public long offset() {
    return inner.offset();
  }

  @Override
  public boolean[] lift(boolean[] solution) {
    boolean[] renumbered = inner.lift(solution);
    boolean[] set = new boolean[order.length];
    for (int i = 0; i < set.length; i++) set[order[i]] = renumbered[i];
    return set;
  }

  @Override
  public int original(int vertex) {
    return order[inner.original(vertex)];
  }
}
