package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.util.Marks;
import java.util.List;

/** What the vertex cover reductions leave of a packing problem. */
public final class CoverKernel implements Kernel {
  private final FoldingGraph graph;
  private final int[] vertices;
  private final Problem problem;

  CoverKernel(FoldingGraph graph) {
    this.graph = graph;
    this.vertices = graph.aliveVertices();
    this.problem = graph.snapshot(vertices);
  }

  /** Keeps an optimal solution. Vertices that cannot join must weigh 0. */
  public static CoverKernel of(Problem packing, Budget budget) {
    FoldingGraph graph = new FoldingGraph(packing, budget);
    Marks marks = new Marks(graph.size());
    Unconfined unconfined = new Unconfined(graph);
    List<CoverRule> rules = Switches.filter(List.of(CoverRule.values()));
    for (int v = 0; v < graph.size(); v++) dropIfWorthless(graph, v);
    while (!graph.changed.isEmpty() && !budget.isOver()) {
      while (!graph.changed.isEmpty() && !budget.spend(10)) {
        int v = graph.changed.poll();
        dropIfWorthless(graph, v);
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
      if (graph.changed.isEmpty() && !budget.isOver() && Switches.isOn("crowns")) {
        takeCrowns(graph, budget);
      }
    }
    return new CoverKernel(graph);
  }

  /** The rules reckon with gains above 0. */
  private static void dropIfWorthless(FoldingGraph graph, int v) {
    if (graph.isAlive(v) && graph.gain[v] <= 0) graph.drop(v);
  }

  /** Follows the relaxation where it is whole. */
  static void takeCrowns(FoldingGraph graph, Budget budget) {
    int[] vertices = graph.aliveVertices();
    HalfIntegralLp relaxation = new HalfIntegralLp(graph.snapshot(vertices), budget);
    for (int i = 0; i < vertices.length; i++) {
      if (!relaxation.isLeftOut(i)) continue;
      graph.take(vertices[i]);
      Switches.count("crowns", 1);
    }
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
