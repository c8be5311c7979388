package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.IntQueue;

/**
 * The decisions of a node, and what follows from them: a chosen vertex removes its neighbours, and
 * a sole dominator joins.
 *
 * <p>A candidate that costs nothing counts as needy. Some optimum dominates all of those, as any
 * that it left undominated could join.
 */
final class Fixings {
  private static final byte CHOSEN = 4;

  private final Problem problem;
  private final Adjacency graph;
  private final byte[] role;
  private IntList unchecked = new IntList(0);
  private long chosenWeight;
  private boolean infeasible;

  Fixings(Problem problem) {
    this(problem, problem.role.clone());
    for (int v = 0; v < role.length; v++) {
      if (isCandidate(v) && problem.weight[v] <= 0) role[v] = Problem.UNDECIDED;
      if (isNeedy(v)) check(v);
    }
  }

  private Fixings(Problem problem, byte[] role) {
    this.problem = problem;
    this.graph = problem.graph;
    this.role = role;
  }

  /** The problem as it stands, for reasoning that must hold of every solution. */
  static Fixings none(Problem problem) {
    return new Fixings(problem, problem.role.clone());
  }

  Fixings copy() {
    propagate();
    Fixings copy = new Fixings(problem, role.clone());
    copy.chosenWeight = chosenWeight;
    copy.infeasible = infeasible;
    return copy;
  }

  boolean isCandidate(int v) {
    return (role[v] & Problem.CANDIDATE) != 0;
  }

  boolean isNeedy(int v) {
    return (role[v] & Problem.NEEDY) != 0;
  }

  boolean isChosen(int v) {
    return role[v] == CHOSEN;
  }

  /** The vertex's value: its fixed one, or else that in the point. */
  float value(int v, float[] point) {
    return isCandidate(v) ? point[v] : isChosen(v) ? 1 : 0;
  }

  long chosenWeight() {
    return chosenWeight;
  }

  /** The number of vertices with any of the roles. */
  int count(int roles) {
    int count = 0;
    for (byte own : role) count += (own & roles) != 0 ? 1 : 0;
    return count;
  }

  boolean[] chosen() {
    boolean[] set = new boolean[role.length];
    for (int v = 0; v < set.length; v++) set[v] = isChosen(v);
    return set;
  }

  /** What is left to decide, on the same vertices. */
  Problem rest() {
    byte[] roles = role.clone();
    for (int v = 0; v < roles.length; v++) roles[v] &= Problem.UNDECIDED;
    return new Problem(graph, problem.weight, roles);
  }

  void take(int v) {
    if (!isCandidate(v)) {
      infeasible |= !isChosen(v);
      return;
    }
    role[v] = CHOSEN;
    chosenWeight += problem.weight[v];
    for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
      int u = graph.target[arc];
      if (isCandidate(u)) unchecked.add(u);
      role[u] = 0;
    }
  }

  void bar(int v) {
    infeasible |= isChosen(v);
    if (!isCandidate(v)) return;
    role[v] &= Problem.NEEDY;
    unchecked.add(v);
  }

  /** Follows up on the lost candidates, and returns whether a solution may be left. */
  boolean propagate() {
    if (unchecked.isEmpty()) return !infeasible;
    IntQueue suspects = new IntQueue(role.length);
    while (!infeasible && !(unchecked.isEmpty() && suspects.isEmpty())) {
      if (unchecked.isEmpty()) {
        int v = suspects.poll();
        if (isNeedy(v)) check(v);
        continue;
      }
      int lost = unchecked.pop();
      suspects.add(lost);
      for (int arc = graph.start[lost]; arc < graph.start[lost + 1]; arc++) {
        if (isNeedy(graph.target[arc])) suspects.add(graph.target[arc]);
      }
    }
    // An open node would keep the list's room.
    unchecked = new IntList(0);
    return !infeasible;
  }

  private void check(int needy) {
    int dominator = isCandidate(needy) ? needy : -1;
    for (int arc = graph.start[needy]; arc < graph.start[needy + 1]; arc++) {
      if (!isCandidate(graph.target[arc])) continue;
      if (dominator >= 0) return;
      dominator = graph.target[arc];
    }
    if (dominator < 0) {
      infeasible = true;
    } else {
      take(dominator);
    }
  }
}
