package dev.mmvc.internal.reduce;

/**
 * If an eager vertex and its neighbours are a clique of candidates, exactly one of them joins and
 * dominates the rest. So the vertex's weight is paid up front, and refunded to a neighbour that
 * joins in its place. This removes pendant vertices, and can make weights negative.
 */
final class Simplicial implements Rule {
  @Override
  public void apply(Workspace work, int v) {
    int degree = work.degree(v);
    if (!work.isEager(v) || degree > Workspace.DEGREE_LIMIT || work.dominators(v) != degree + 1) {
      return;
    }
    int first = work.row(v);
    for (int i = first; i < first + degree; i++) {
      for (int j = i + 1; j < first + degree; j++) {
        if (!work.touches(work.at(i), work.at(j))) return;
      }
    }
    long weight = work.weight[v];
    if (!work.mayShift(weight, degree)) return;
    work.pay(weight);
    work.lifting.joinsIfFree(v);
    for (int u : work.neighbours(v)) {
      work.addWeight(u, -weight);
      work.satisfy(u);
    }
    work.remove(v);
  }
}
