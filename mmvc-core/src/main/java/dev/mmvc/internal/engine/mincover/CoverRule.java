package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.util.Marks;

/** The rules that look only at a vertex and those near it. Each keeps some optimal cover. */
enum CoverRule {
  /** A vertex without neighbours joins, and a leaf joins unless its neighbour does. */
  DEGREE_ONE {
    @Override
    void apply(FoldingGraph graph, int v, Marks marks) {
      if (graph.degree(v) > 1 || graph.gain[v] <= 0) return;
      if (graph.degree(v) == 0) {
        graph.take(v);
      } else {
        graph.transfer(v);
      }
    }
  },

  /**
   * In a triangle the vertex joins unless a neighbour does. Otherwise, if no lighter than either,
   * it folds.
   */
  DEGREE_TWO {
    @Override
    void apply(FoldingGraph graph, int v, Marks marks) {
      if (graph.degree(v) != 2 || graph.gain[v] <= 0) return;
      int first = graph.neighbours(v)[0];
      int second = graph.neighbours(v)[1];
      if (graph.adjacent(first, second)) {
        graph.transfer(v);
      } else if (graph.gain[v] >= Math.max(graph.gain[first], graph.gain[second])) {
        graph.fold(v, first, second);
      }
    }
  },

  /**
   * A vertex goes into the cover if a neighbour that is no lighter has no neighbour that it lacks.
   * {@link Unconfined} finds these too, but needs a sweep for each link of a chain.
   */
  DOMINATION {
    @Override
    void apply(FoldingGraph graph, int v, Marks marks) {
      if (graph.degree(v) > DEGREE_LIMIT) return;
      int[] list = graph.neighbours(v);
      marks.clear();
      marks.add(v);
      for (int i = 0; i < graph.degree(v); i++) marks.add(list[i]);
      for (int i = 0; i < graph.degree(v); i++) {
        int u = list[i];
        if (graph.gain[u] < graph.gain[v] || graph.degree(u) > graph.degree(v)) continue;
        int[] others = graph.neighbours(u);
        int inside = 0;
        while (inside < graph.degree(u) && marks.contains(others[inside])) inside++;
        if (inside == graph.degree(u)) {
          graph.drop(v);
          return;
        }
      }
    }
  };

  static final int DEGREE_LIMIT = 500;

  abstract void apply(FoldingGraph graph, int v, Marks marks);
}
