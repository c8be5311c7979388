package dev.mmvc.internal.engine.local.swaps;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.local.WorkingSet;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The solution on which all threads work their patches. They read it without a lock, and so may see
 * it in the middle of a change; a change is checked under the lock, and refused if it no longer
 * fits.
 */
final class SharedSet {
  final WorkingSet current;

  private final Incumbent incumbent;
  private final Problem problem;
  private boolean @Nullable [] seen;
  private volatile int size;

  SharedSet(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    current = new WorkingSet(problem);
  }

  /**
   * Offers the set, and takes over what other engines have found. The incumbent must have a set.
   */
  synchronized void exchange() {
    if (seen != null) incumbent.offer(current.set);
    seen = requireNonNull(incumbent.set());
    current.become(seen);
    int members = 0;
    for (boolean member : seen) members += member ? 1 : 0;
    size = members;
  }

  /** The number of members at the last exchange. */
  int size() {
    return size;
  }

  synchronized void replace(IntList leavers, IntList joiners, boolean mayBeHeavier) {
    for (int i = 0; i < leavers.size(); i++) {
      if (!current.set[leavers.get(i)]) return;
    }
    long before = current.weight();
    flip(leavers, leavers.size());
    int joined = 0;
    while (joined < joiners.size() && current.isUndominated(joiners.get(joined))) {
      current.flip(joiners.get(joined++));
    }
    boolean lightEnough = mayBeHeavier || current.weight() <= before;
    if (joined == joiners.size() && lightEnough && dominatesAround(leavers)) return;
    flip(joiners, joined);
    flip(leavers, leavers.size());
  }

  private void flip(IntList vertices, int count) {
    for (int i = 0; i < count; i++) current.flip(vertices.get(i));
  }

  private boolean dominatesAround(IntList vertices) {
    Adjacency graph = problem.graph;
    for (int i = 0; i < vertices.size(); i++) {
      int v = vertices.get(i);
      for (int arc = graph.start[v] - 1; arc < graph.start[v + 1]; arc++) {
        int u = arc < graph.start[v] ? v : graph.target[arc];
        if (current.isUndominated(u) && problem.isNeedy(u)) return false;
      }
    }
    return true;
  }
}
