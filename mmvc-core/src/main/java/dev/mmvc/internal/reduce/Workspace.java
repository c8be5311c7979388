package dev.mmvc.internal.reduce;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.IntQueue;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.Marks;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A problem while rules shrink it. Vertices lose roles and change weight, and one with no role left
 * is gone. No edge is ever added. Each change queues the vertices whose rules it may enable.
 */
final class Workspace {
  /** Rules skip neighbourhoods larger than this, which keeps their work near-linear. */
  static final int DEGREE_LIMIT = 400;

  /** What a binary search in a row costs, in steps along a row. */
  private static final int SEARCH_WORK = 12;

  final long[] weight;
  final Lifting lifting;
  final IntQueue changed;
  final Budget budget;

  private final Adjacency graph;
  private final byte[] role;
  private final int[] live;
  private final int[] end;
  private final int[] degree;
  private final int[] dominators;
  private final long[] signature;
  private final Marks marks;
  private final IntList reached = new IntList();
  private long rolesDropped;
  private long offset;
  private long weightMoved;
  private boolean infeasible;

  Workspace(Problem problem, Budget budget) {
    this.budget = budget;
    graph = problem.graph;
    int size = problem.size();
    weight = problem.weight.clone();
    role = problem.role.clone();
    lifting = new Lifting(graph);
    changed = new IntQueue(size);
    live = graph.target.clone();
    end = Arrays.copyOfRange(graph.start, 1, size + 1);
    degree = new int[size];
    dominators = new int[size];
    signature = new long[size];
    marks = new Marks(size);
    for (int v = 0; v < size; v++) {
      dominators[v] = role[v] & Problem.CANDIDATE;
      for (int arc = graph.start[v]; arc < end[v]; arc++) {
        int u = live[arc];
        if (role[u] == 0) continue;
        degree[v]++;
        dominators[v] += role[u] & Problem.CANDIDATE;
        signature[v] += LongIndex.mix(u + 1L);
      }
      changed.add(v);
    }
  }

  int size() {
    return role.length;
  }

  long rolesDropped() {
    return rolesDropped;
  }

  boolean isAlive(int v) {
    return role[v] != 0;
  }

  boolean isCandidate(int v) {
    return (role[v] & Problem.CANDIDATE) != 0;
  }

  boolean isNeedy(int v) {
    return (role[v] & Problem.NEEDY) != 0;
  }

  /** A candidate that joins whenever no neighbour has: it must, or it costs nothing. */
  boolean isEager(int v) {
    return isCandidate(v) && (isNeedy(v) || weight[v] <= 0);
  }

  /** A candidate that is only worth taking for the sake of others. */
  boolean isOptional(int v) {
    return isCandidate(v) && !isEager(v);
  }

  int degree(int v) {
    return degree[v];
  }

  /** The number of candidates among the vertex and its neighbours. */
  int dominators(int v) {
    return dominators[v];
  }

  /** A hash of the vertex's live neighbours. */
  long signature(int v) {
    return signature[v];
  }

  /** Where the live neighbours start: read {@code degree(v)} of them with {@link #at}. */
  int row(int v) {
    int first = graph.start[v];
    budget.spend(2L * (end[v] - first) + 5);
    if (end[v] - first != degree[v]) {
      int kept = first;
      for (int arc = first; arc < end[v]; arc++) {
        if (role[live[arc]] != 0) live[kept++] = live[arc];
      }
      end[v] = kept;
    }
    return first;
  }

  int at(int arc) {
    return live[arc];
  }

  /** A copy of the live neighbours, for rules that remove vertices as they go. */
  int[] neighbours(int v) {
    int first = row(v);
    return Arrays.copyOfRange(live, first, first + degree[v]);
  }

  /** Whether two live vertices are equal or adjacent. */
  boolean touches(int u, int v) {
    budget.spend(SEARCH_WORK);
    return u == v || Arrays.binarySearch(live, graph.start[u], end[u], v) >= 0;
  }

  /** The dominator of the vertex that has the fewest neighbours, or -1. */
  int smallestDominator(int v) {
    int best = isCandidate(v) ? v : -1;
    for (int arc = row(v); arc < end[v]; arc++) {
      if (isCandidate(live[arc]) && (best < 0 || degree[live[arc]] < degree[best])) {
        best = live[arc];
      }
    }
    return best;
  }

  /**
   * The live vertices that pass the test, among a vertex and its neighbours, and that every
   * dominator of {@code v} also dominates. The next call overwrites the list.
   */
  IntList reachedWith(int v, int around, IntPredicate test) {
    reached.clear();
    for (int first = row(around), arc = first - 1; arc < end[around]; arc++) {
      int u = arc < first ? around : live[arc];
      if (u != v && dominators[u] >= dominators[v] && test.test(u)) reached.add(u);
    }
    if (reached.isEmpty() || dominators[v] == 0) return reached;
    // The smallest row rules out the most, and for the least work.
    markDominated(smallestDominator(v));
    keepReached(marks::contains);
    keepReached(u -> dominatorsReach(v, u));
    return reached;
  }

  private void markDominated(int v) {
    marks.clear();
    marks.add(v);
    for (int arc = row(v); arc < end[v]; arc++) marks.add(live[arc]);
  }

  private void keepReached(IntPredicate test) {
    int kept = 0;
    for (int i = 0; i < reached.size(); i++) {
      if (test.test(reached.get(i))) reached.set(kept++, reached.get(i));
    }
    reached.truncate(kept);
  }

  private boolean dominatorsReach(int v, int other) {
    if (isCandidate(v) && !touches(v, other)) return false;
    // Both rows ascend, so one pass through the other's does, unless that is a hub's.
    boolean isLong = end[other] - graph.start[other] > SEARCH_WORK * degree[v];
    int at = graph.start[other];
    int arc = graph.start[v];
    for (; arc < end[v]; arc++) {
      int u = live[arc];
      if (u == other || !isCandidate(u)) continue;
      if (isLong) {
        if (touches(other, u)) continue;
        break;
      }
      while (at < end[other] && live[at] < u) at++;
      if (at == end[other] || live[at] != u) break;
    }
    budget.spend(10 + 2L * (at - graph.start[other]));
    return arc == end[v];
  }

  void take(int v) {
    offset += weight[v];
    lifting.joins(v);
    for (int u : neighbours(v)) remove(u);
    remove(v);
  }

  void bar(int v) {
    drop(v, Problem.CANDIDATE);
  }

  void satisfy(int v) {
    drop(v, Problem.NEEDY);
  }

  void remove(int v) {
    drop(v, Problem.UNDECIDED);
  }

  private void drop(int v, int roles) {
    int lost = role[v] & roles;
    if (lost == 0) return;
    role[v] = (byte) (role[v] & ~lost);
    rolesDropped++;
    int candidacy = lost & Problem.CANDIDATE;
    dominators[v] -= candidacy;
    changed.add(v);
    long hash = LongIndex.mix(v + 1L);
    for (int arc = graph.start[v]; arc < end[v]; arc++) {
      int u = live[arc];
      if (role[u] == 0) continue;
      dominators[u] -= candidacy;
      if (role[v] == 0) {
        degree[u]--;
        signature[u] -= hash;
      }
      changed.add(u);
    }
  }

  /** Asks leave to subtract an amount from several weights, which must not come near overflow. */
  boolean mayShift(long amount, int vertices) {
    if (Math.abs((double) amount) * (vertices - 1) + (double) weightMoved > 0x1p60) return false;
    weightMoved += Math.abs(amount) * Math.max(0, vertices - 1);
    return true;
  }

  void addWeight(int v, long amount) {
    weight[v] += amount;
    changed.add(v);
  }

  void pay(long amount) {
    offset += amount;
  }

  void fail() {
    infeasible = true;
  }

  boolean isInfeasible() {
    return infeasible;
  }

  Reduction finish() {
    if (infeasible) {
      // One needy vertex that nothing dominates: every engine sees at once that it has no solution.
      return new Reduction(
          Problem.uniform(Adjacency.of(1), new long[1], Problem.NEEDY), new int[1], 0, lifting);
    }
    IntList kept = new IntList();
    for (int v = 0; v < size(); v++) {
      if (isAlive(v)) kept.add(v);
      if (!isCandidate(v)) weight[v] = 0;
    }
    int[] vertices = kept.toArray();
    return new Reduction(
        new Problem(graph, weight, role).induced(vertices), vertices, offset, lifting);
  }
}
