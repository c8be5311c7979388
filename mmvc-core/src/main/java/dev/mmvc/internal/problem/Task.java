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
  private static final int SAMPLES = 600;

  /** Half of the sampled cycles close among sites, and a tenth in the published dense graphs. */
  private static final double LOCAL = 0.25;

  /** The lopsidedness of molecules stays below this, and that of social networks mostly above. */
  private static final double LED_BY_HUBS = 0.2;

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
   * Whether short cycles are far more common than by chance, as with sites and vectors. Where an
   * item has a vertex to serve and one to be served, they have four edges, and not three.
   */
  public boolean isLocal() {
    Problem problem = problem();
    Adjacency graph = problem.graph;
    SplittableRandom random = new SplittableRandom(1);
    int tried = 0;
    int closed = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int v = random.nextInt(graph.size());
      if (graph.degree(v) < 2) continue;
      int first = neighbour(v, random);
      int second = neighbour(v, random);
      int beyond = problem.isCandidate(v) ? first : neighbour(first, random);
      if (first == second || beyond == v) continue;
      tried++;
      if (graph.adjacent(beyond, second)) closed++;
    }
    return closed > tried * (LOCAL + meanDegree() / graph.size());
  }

  /**
   * How often a vertex's neighbour has several times its degree: seldom with sites, often with
   * hubs.
   */
  public double lopsidedness() {
    Adjacency graph = problem().graph;
    SplittableRandom random = new SplittableRandom(1);
    int lopsided = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int v = random.nextInt(graph.size());
      if (graph.degree(v) > 0 && graph.degree(neighbour(v, random)) > 4 * graph.degree(v)) {
        lopsided++;
      }
    }
    return (double) lopsided / SAMPLES;
  }

  /** Whether a few vertices decide the rest. */
  public boolean isLedByHubs() {
    return hasHubs() && lopsidedness() > LED_BY_HUBS;
  }

  /** From 0, where degrees are even, to 1, where hubs lead. Molecules lie between. */
  public double swayOfHubs() {
    double share = Math.min(1, lopsidedness() / LED_BY_HUBS);
    return share * share;
  }

  private int neighbour(int v, SplittableRandom random) {
    Adjacency graph = problem().graph;
    return graph.target[graph.start[v] + random.nextInt(graph.degree(v))];
  }
}
