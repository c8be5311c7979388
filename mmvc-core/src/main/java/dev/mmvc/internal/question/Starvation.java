package dev.mmvc.internal.question;

import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntQueue;
import java.util.Arrays;

/** Looks for a plain cause of a problem that has no solution. */
final class Starvation {
  private Starvation() {}

  /** Takes each sole dominator, and returns a needy vertex that this leaves with none, or -1. */
  static int find(Problem problem) {
    boolean[] dominated = new boolean[problem.size()];
    IntQueue suspects = new IntQueue(problem.size());
    for (int v = 0; v < problem.size(); v++) suspects.add(v);
    while (!suspects.isEmpty()) {
      int v = suspects.poll();
      if (!problem.isNeedy(v) || dominated[v]) continue;
      int[] free =
          Arrays.stream(closed(problem, v))
              .filter(u -> problem.isCandidate(u) && !dominated[u])
              .limit(2)
              .toArray();
      if (free.length == 0) return v;
      if (free.length > 1) continue;
      for (int u : closed(problem, free[0])) {
        if (!dominated[u] && problem.isCandidate(u)) {
          Arrays.stream(closed(problem, u)).forEach(suspects::add);
        }
        dominated[u] = true;
      }
    }
    return -1;
  }

  private static int[] closed(Problem problem, int v) {
    return Program.including(problem.graph.neighbours(v), v);
  }
}
