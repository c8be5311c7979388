package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.util.Marks;
import java.util.Arrays;
import java.util.List;

/** What the vertex cover reductions leave of a packing problem. */
public final class CoverKernel implements Kernel {
  private final FoldingGraph graph;
  private final int[] vertices;
  private final Problem problem;
  private final long coverBound;

  CoverKernel(FoldingGraph graph, long coverBound) {
    this.graph = graph;
    this.vertices = graph.aliveVertices();
    this.problem = graph.snapshot(vertices);
    this.coverBound = coverBound;
  }

  /**
   * Keeps an optimal solution, if that is lighter than the cutoff. Vertices that cannot join must
   * weigh 0.
   */
  public static CoverKernel of(Problem packing, long cutoff, Budget budget) {
    FoldingGraph graph = new FoldingGraph(packing, budget);
    Marks marks = new Marks(graph.size());
    Unconfined unconfined = new Unconfined(graph);
    List<CoverRule> rules = Switches.filter(List.of(CoverRule.values()));
    for (int v = 0; v < graph.size(); v++) CoverRule.WORTHLESS.apply(graph, v, marks);
    while (!budget.isOver()) {
      while (!graph.changed.isEmpty() && !budget.spend(10)) {
        int v = graph.changed.poll();
        for (int i = 0; i < rules.size() && graph.isAlive(v); i++) {
          rules.get(i).apply(graph, v, marks);
          if (!graph.isAlive(v)) Switches.count(rules.get(i), 1);
        }
      }
      for (int v = 0; v < graph.size() && !budget.isOver() && Switches.isOn("Unconfined"); v++) {
        if (!graph.isAlive(v) || !unconfined.test(v)) continue;
        graph.drop(v);
        Switches.count(unconfined, 1);
      }
      if (graph.changed.isEmpty()
          && cutoff != Problem.NONE
          && !budget.isOver()
          && Switches.isOn("high-degree")) {
        dropHighDegrees(graph, cutoff);
      }
      if (!graph.changed.isEmpty() || budget.isOver()) continue;
      long coverBound = takeCrowns(graph, budget);
      if (coverBound >= 0) return new CoverKernel(graph, coverBound);
    }
    return new CoverKernel(graph, 0);
  }

  /** A vertex goes into the cover if its neighbours alone would make the cover too heavy. */
  static void dropHighDegrees(FoldingGraph graph, long cutoff) {
    for (int v = 0; v < graph.size(); v++) {
      if (!graph.isAlive(v)) continue;
      long mostGain = graph.secured() + graph.aliveGain() - CoverRule.neighbourGain(graph, v);
      if (-mostGain < cutoff) continue;
      graph.drop(v);
      Switches.count("high-degree", 1);
    }
  }

  /** Follows the relaxation where it is whole. If that is nowhere, returns its bound; else -1. */
  static long takeCrowns(FoldingGraph graph, Budget budget) {
    int[] vertices = graph.aliveVertices();
    HalfIntegralLp relaxation = new HalfIntegralLp(graph.snapshot(vertices), budget);
    long bound = relaxation.coverBound();
    for (int i = 0; i < vertices.length && Switches.isOn("crowns"); i++) {
      if (!relaxation.isLeftOut(i)) continue;
      graph.take(vertices[i]);
      Switches.count("crowns", 1);
      bound = -1;
    }
    return bound;
  }

  /** No solution of the kernel is lighter. */
  long bound() {
    return coverBound + Arrays.stream(problem.weight).sum();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public long offset() {
    return -graph.secured();
  }

  @Override
  public boolean[] lift(boolean[] solution) {
    return graph.lift(vertices, solution);
  }

  @Override
  public int original(int vertex) {
    return vertices[vertex];
  }
}
