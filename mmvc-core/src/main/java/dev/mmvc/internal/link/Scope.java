package dev.mmvc.internal.link;

import dev.mmvc.internal.graph.StoredGraph;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which pairs a join looks at, and what it may use.
 *
 * @param groups if given, only items with the same number are linked
 * @param candidates the items from this one on are demand, and are not linked to each other
 * @param progress is told the share that is done, on the calling thread, and may throw to stop
 * @param onlyAcross whether the candidates are not linked to each other either
 */
public record Scope(
    int @Nullable [] groups,
    int candidates,
    long mostEdges,
    int threads,
    DoubleConsumer progress,
    boolean onlyAcross) {
  /** About what the solver needs for each edge, with its copies of the graph. */
  private static final int BYTES_PER_EDGE = 40;

  public Scope(
      int @Nullable [] groups,
      int candidates,
      long mostEdges,
      int threads,
      DoubleConsumer progress) {
    this(groups, candidates, mostEdges, threads, progress, false);
  }

  /** All pairs, on all processors. */
  public static Scope whole() {
    return new Scope(
        null,
        Integer.MAX_VALUE,
        edgeLimit(),
        Runtime.getRuntime().availableProcessors(),
        done -> {});
  }

  /** The stated limit, or what the heap can hold. */
  public static long edgeLimit() {
    return Math.min(StoredGraph.MOST_EDGES, Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
  }

  int group(int item) {
    return groups == null ? 0 : groups[item];
  }

  boolean admits(int u, int v) {
    return Math.min(u, v) < candidates
        && (!onlyAcross || Math.max(u, v) >= candidates)
        && group(u) == group(v);
  }
}
