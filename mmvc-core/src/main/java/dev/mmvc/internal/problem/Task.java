package dev.mmvc.internal.problem;

import dev.mmvc.internal.graph.Adjacency;
import java.util.SplittableRandom;

/**
 * A component that engines are asked to bid for.
 *
 * @param alone whether the user named the engine, which should then take whatever it can
 * @param budget for looking at the problem
 */
public record Task(Incumbent incumbent, Resources resources, boolean alone, Budget budget) {
  private static final int SAMPLES = 200;

  public Problem problem() {
    return incumbent.problem();
  }

  public int threads() {
    return resources.threads();
  }

  public double meanDegree() {
    return (double) problem().graph.arcs() / problem().size();
  }

  /** Whether rows of bits are shorter than lists of neighbours, and few vertices dominate all. */
  public boolean isDense() {
    return problem().size() <= 4096 && meanDegree() >= 0.04 * problem().size();
  }

  public boolean hasHubs() {
    return problem().graph.maxDegree() > Math.max(16, 4 * meanDegree());
  }

  /**
   * Whether neighbours of a vertex are often neighbours too, as with sites but not in a random
   * graph.
   */
  public boolean isClustered() {
    Adjacency graph = problem().graph;
    SplittableRandom random = new SplittableRandom(1);
    int closed = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int v = random.nextInt(graph.size());
      if (graph.degree(v) < 2) continue;
      int first = graph.target[graph.start[v] + random.nextInt(graph.degree(v))];
      int second = graph.target[graph.start[v] + random.nextInt(graph.degree(v))];
      if (graph.adjacent(first, second)) closed++;
    }
    return closed > SAMPLES / 8;
  }
}
