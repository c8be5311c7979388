package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Marks;
import dev.mmvc.internal.util.SparseSet;
import java.util.SplittableRandom;

/**
 * With fixed vertices, ranks or a spacing, even a first solution can be hard to find. This starts
 * from a greedy set that leaves some vertices undominated, and keeps giving one of those the
 * dominator that evicts least. Each time, that vertex counts for more, which drives the walk out of
 * dead ends.
 */
public final class FirstSolution implements Engine {
  private static final int MOST_COMPARED = 40;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Adjacency graph;
  private final SplittableRandom random;
  private final boolean[] set;

  // For each vertex: the members that dominate it, their exclusive or, and its penalty.
  private final int[] dominators;
  private final int[] owner;
  private final int[] penalty;

  /** For each member, the penalties of the vertices that it alone dominates. */
  private final long[] loss;

  private final SparseSet open;
  private final Marks rivals;

  public FirstSolution(Incumbent incumbent, boolean[] start, long seed) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    graph = problem.graph;
    random = new SplittableRandom(seed);
    set = new boolean[problem.size()];
    dominators = new int[set.length];
    owner = new int[set.length];
    penalty = new int[set.length];
    loss = new long[set.length];
    open = new SparseSet(set.length);
    rivals = new Marks(set.length);
    for (int v = 0; v < set.length; v++) {
      penalty[v] = problem.isNeedy(v) ? 1 : 0;
      if (problem.isNeedy(v)) open.add(v);
    }
    for (int v = 0; v < set.length; v++) {
      if (start[v]) flip(v);
    }
  }

  /** The start is an independent set of candidates. */
  public static Bid bid(Incumbent incumbent, boolean[] start, long seed) {
    return Bid.search("first-solution", 20, 1, member -> new FirstSolution(incumbent, start, seed));
  }

  @Override
  public boolean advance(Budget budget) {
    while (open.size() > 0 && incumbent.set() == null) {
      if (budget.spend(20)) return true;
      int wanted = open.get(random.nextInt(open.size()));
      penalty[wanted]++;
      int chosen = bestDominator(wanted, budget);
      if (chosen < 0) return false;
      for (int arc = graph.start[chosen]; arc < graph.start[chosen + 1]; arc++) {
        if (set[graph.target[arc]]) flip(graph.target[arc]);
      }
      flip(chosen);
    }
    if (open.size() == 0) incumbent.offer(Greedy.complete(problem, set));
    return false;
  }

  private int bestDominator(int wanted, Budget budget) {
    int count = graph.degree(wanted) + 1;
    int first = random.nextInt(count);
    int best = -1;
    long bestGain = Long.MIN_VALUE;
    for (int i = 0, compared = 0; i < count && compared < MOST_COMPARED; i++) {
      int at = (first + i) % count;
      int v = at == 0 ? wanted : graph.target[graph.start[wanted] + at - 1];
      if (!problem.isCandidate(v)) continue;
      compared++;
      long gain = gain(v);
      budget.spend(10 + 6L * graph.degree(v));
      if (gain <= bestGain) continue;
      best = v;
      bestGain = gain;
    }
    return best;
  }

  /** It overlooks a vertex that two evicted members share. */
  private long gain(int v) {
    long gain = 0;
    rivals.clear();
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      if (set[graph.target[arc]] && rivals.add(graph.target[arc])) gain -= loss[graph.target[arc]];
    }
    for (int arc = graph.start[v] - 1; arc < graph.start[v + 1]; arc++) {
      int u = arc < graph.start[v] ? v : graph.target[arc];
      if (dominators[u] == 0 || (dominators[u] == 1 && rivals.contains(owner[u]))) {
        gain += penalty[u];
      }
    }
    return gain;
  }

  private void flip(int v) {
    set[v] = !set[v];
    for (int arc = graph.start[v] - 1; arc < graph.start[v + 1]; arc++) {
      int u = arc < graph.start[v] ? v : graph.target[arc];
      if (!problem.isNeedy(u)) continue;
      if (dominators[u] == 0) open.remove(u);
      if (dominators[u] == 1) loss[owner[u]] -= penalty[u];
      dominators[u] += set[v] ? 1 : -1;
      owner[u] ^= v;
      if (dominators[u] == 1) loss[owner[u]] += penalty[u];
      if (dominators[u] == 0) open.add(u);
    }
  }
}
