package dev.mmvc.internal.certify;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntQueue;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows up on decisions in a piece, with the reductions that a certificate can state: each either
 * derives a fixing, or only leaves out rows and moves weight along them. None changes the optimum.
 */
final class Shrinking {
  /** The rules that compare neighbourhoods leave alone a vertex with more dominators. */
  private static final int MOST_DOMINATORS = 48;

  private static final int MOST_SCANNED = 400;

  /** Moved weight is multiplied by the size of its clique, and must not overflow. */
  private static final double MOST_MOVED = 0x1p48;

  final Piece piece;
  final byte[] role;
  final long[] weight;
  final BitSet chosen = new BitSet();

  /** What the fixed vertices and the moved weights add to the optima of the parts. */
  long offset;

  /** The rows along which weight has moved. */
  final Sum payments = new Sum();

  private final Facts facts;
  private final Adjacency graph;
  private final int[] dominators;
  private final IntQueue suspects;

  private double moved;
  private @Nullable Step absurdity;

  Shrinking(Piece piece, Facts facts) {
    this.piece = piece;
    this.facts = facts;
    graph = piece.problem.graph;
    role = piece.problem.role.clone();
    weight = piece.problem.weight.clone();
    suspects = new IntQueue(role.length);
    dominators = new int[role.length];
    for (int v = 0; v < role.length; v++) {
      if (!isCandidate(v)) continue;
      moved += (double) Math.abs(weight[v]);
      dominators[v]++;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        dominators[graph.target[arc]]++;
      }
    }
  }

  boolean isCandidate(int v) {
    return (role[v] & Problem.CANDIDATE) != 0;
  }

  boolean isNeedy(int v) {
    return (role[v] & Problem.NEEDY) != 0;
  }

  /** Applies x ≥ 1 or −x ≥ 0. All decisions come before {@link #run}. */
  void decide(int v, Step row) {
    boolean joins = row.left.coefficient(0) > 0;
    if (!isCandidate(v)) {
      if (joins != chosen.get(v)) absurdity = facts.derive(Terms.NONE, row);
    } else if (joins) {
      take(v, row);
    } else {
      bar(v, row);
    }
  }

  void suspectAll() {
    for (int v = 0; v < role.length; v++) suspects.add(v);
  }

  /** Returns an absurd row if no solution is left. Once the budget is over it only propagates. */
  @Nullable Step run(Budget budget) {
    while (absurdity == null && !suspects.isEmpty()) {
      int v = suspects.poll();
      if (isNeedy(v) && dominators[v] == 0) {
        absurdity = facts.derive(Terms.NONE, piece.need(v));
      } else if (isNeedy(v) && dominators[v] == 1) {
        int sole = dominatorsOf(v)[0];
        take(sole, facts.derive(Terms.uniform(1, piece.original[sole]), piece.need(v)));
      } else if (role[v] != 0 && !budget.spend(20 + graph.degree(v))) {
        reduce(v, budget);
      }
    }
    return absurdity;
  }

  private void take(int v, Step row) {
    facts.fix(row);
    chosen.set(v);
    offset += weight[v];
    satisfy(v);
    retire(v);
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      int u = graph.target[arc];
      satisfy(u);
      if (!isCandidate(u)) continue;
      int other = piece.original[u];
      bar(u, facts.derive(Terms.uniform(-1, other), Step.clique(piece.original[v], other), row));
    }
  }

  private void bar(int v, Step row) {
    facts.fix(row);
    retire(v);
  }

  private void retire(int v) {
    role[v] &= Problem.NEEDY;
    dominators[v]--;
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) dominators[graph.target[arc]]--;
    suspectAround(v);
  }

  private void satisfy(int v) {
    if (!isNeedy(v)) return;
    role[v] &= Problem.CANDIDATE;
    suspectAround(v);
  }

  private void suspectAround(int v) {
    suspects.add(v);
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      if (role[graph.target[arc]] != 0) suspects.add(graph.target[arc]);
    }
  }

  /** The candidates in the closed neighbourhood. */
  int[] dominatorsOf(int v) {
    int[] found = new int[dominators[v]];
    int count = 0;
    if (isCandidate(v)) found[count++] = v;
    for (int arc = graph.start[v]; count < found.length; arc++) {
      if (isCandidate(graph.target[arc])) found[count++] = graph.target[arc];
    }
    return found;
  }

  private void reduce(int v, Budget budget) {
    if (!isNeedy(v) && weight[v] >= 0 && !hasNeighbour(v, Problem.NEEDY, Problem.NEEDY)) {
      retire(v);
      return;
    }
    if (dominators[v] > MOST_DOMINATORS) return;
    int[] around = dominatorsOf(v);
    if (isSimplicial(v, around)) {
      payFor(v, around);
    } else if (isNeedy(v)) {
      compareWithOthers(v, around, budget);
    }
  }

  private boolean hasNeighbour(int v, int mask, int wanted) {
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      if ((role[graph.target[arc]] & mask) == wanted) return true;
    }
    return false;
  }

  private boolean isSimplicial(int v, int[] around) {
    if (!isCandidate(v)
        || (!isNeedy(v) && weight[v] > 0)
        || moved + Math.abs((double) weight[v]) * around.length > MOST_MOVED
        || hasNeighbour(v, Problem.UNDECIDED, Problem.NEEDY)) {
      return false;
    }
    for (int i = 1; i < around.length; i++) {
      if (!reachesAll(around[i], around)) return false;
    }
    return true;
  }

  /** Exactly one of the clique joins, so the vertex's weight is paid, and taken off them all. */
  private void payFor(int v, int[] clique) {
    long paid = weight[v];
    payments.add(paid > 0 ? piece.need(v) : Step.clique(piece.originals(clique)), Math.abs(paid));
    offset += paid;
    moved += Math.abs((double) paid) * clique.length;
    for (int u : clique) {
      weight[u] -= paid;
      satisfy(u);
    }
    retire(v);
  }

  /**
   * Whatever all dominators of a needy vertex reach is dominated, and if apart from it, cannot
   * join.
   */
  private void compareWithOthers(int v, int[] around, Budget budget) {
    int pivot = around[0];
    for (int u : around) {
      if (graph.degree(u) < graph.degree(pivot)) pivot = u;
    }
    if (graph.degree(pivot) > MOST_SCANNED) return;
    budget.spend(30L * graph.degree(pivot));
    for (int arc = graph.start[pivot] - 1; arc < graph.start[pivot + 1]; arc++) {
      int other = arc < graph.start[pivot] ? pivot : graph.target[arc];
      boolean mayBlock = !isCandidate(v) && isCandidate(other);
      if (other == v
          || !(isNeedy(other) || mayBlock)
          || dominators[other] < around.length
          || !reachesAll(other, around)) {
        continue;
      }
      satisfy(other);
      if (mayBlock && !graph.adjacent(v, other)) {
        bar(other, piece.blocker(v, new int[] {other}, new int[0], this::isCandidate, facts));
      }
    }
  }

  private boolean reachesAll(int v, int[] others) {
    for (int i = others.length - 1; i >= 0; i--) {
      if (others[i] != v && !graph.adjacent(v, others[i])) return false;
    }
    return true;
  }
}
