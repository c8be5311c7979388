package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.problem.Problem;

/** An independent set that is edited in place, with each vertex's number of neighbours in it. */
public final class WorkingSet {
  public final boolean[] set;
  public final int[] dominators;

  private final Problem problem;
  private final int[] start;
  private final int[] target;
  private long weight;

  public WorkingSet(Problem problem) {
    this.problem = problem;
    start = problem.graph.start;
    target = problem.graph.target;
    set = new boolean[problem.size()];
    dominators = new int[problem.size()];
  }

  public long weight() {
    return weight;
  }

  public boolean isUndominated(int v) {
    return dominators[v] == 0 && !set[v];
  }

  public void become(boolean[] solution) {
    for (int v = 0; v < set.length; v++) {
      if (set[v] != solution[v]) flip(v);
    }
  }

  public void flip(int v) {
    int step = set[v] ? -1 : 1;
    set[v] = !set[v];
    weight += step * problem.weight[v];
    for (int arc = start[v], end = start[v + 1]; arc < end; arc++) dominators[target[arc]] += step;
  }

  /**
   * Removes a vertex, adds the neighbours that it leaves without one in the set to the orphans, and
   * returns their new count.
   */
  int evict(int v, int[] orphans, int known) {
    set[v] = false;
    weight -= problem.weight[v];
    int count = known;
    for (int arc = start[v], end = start[v + 1]; arc < end; arc++) {
      // Without a branch, which could not be foreseen.
      orphans[count] = target[arc];
      count += (--dominators[target[arc]] - 1) >>> 31;
    }
    return count;
  }
}
