package dev.mmvc.internal.paper.cited;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Exact search with at most x^opt leaves, for x = 4^(1/3) &lt; 1.5875, in polynomial space.
 *
 * <p>Taking u into the set gains the cover its d neighbours, and opt(G) ≥ d + opt(G − N[u]). Call
 * the sum of x^−gain over a rule's branches its <i>cost</i>. By induction, a graph with a rule of
 * cost c ≤ 1 has at most c·x^opt leaves. The rules, of which the cheapest is used:
 *
 * <ul>
 *   <li>A path or a cycle needs no branching: every third vertex is best. Cost ≤ 0.63.
 *   <li>For a leaf v on a path v–u–w where u has degree 2, take u, or v and w: a set with v and
 *       without w can swap v for u. Cost ≤ 0.794.
 *   <li>Take one of N[v], but not a twin of a v of degree 2. A leaf costs ≤ 0.88; degree 2 between
 *       larger degrees ≤ 0.897; gains (2, 2, 4) ≤ 0.952; and a least degree of 3 or more ≤ 1.
 * </ul>
 *
 * <p>That leaves gains (2, 2, 3), of cost 1.0438: a path b–v–a–c with degrees 3, 2, 2, and 2 or 3,
 * in a graph without leaves. The next step makes up the excess. If c has degree 2 or is next to b,
 * or b has a second neighbour of degree 2, taking v or a makes a leaf, which saves 0.047.
 * Otherwise, if b and c share a neighbour, taking b makes a a leaf under one of the first two
 * rules, which saves 0.051. Otherwise taking b makes a a leaf, and taking a leaves b with degree 2
 * between larger degrees, which saves 0.03 + 0.04.
 */
public final class OptBranching {
  public static final double BASE = Math.cbrt(4);

  private final Remainder left;
  private long leaves;

  /** Vertices to take, once the graph is as it was at the mark. */
  private record Branch(int mark, int[] vertices) {}

  OptBranching(Adjacency graph) {
    left = new Remainder(graph);
  }

  long leaves() {
    return leaves;
  }

  /** Returns whether it got to the end. */
  boolean run(Incumbent incumbent, Budget budget) {
    ArrayDeque<Branch> open = new ArrayDeque<>(List.of(new Branch(0, new int[0])));
    while (!open.isEmpty()) {
      if (budget.spend(incumbent.problem().volume())) return false;
      Branch branch = open.pop();
      left.undoTo(branch.mark());
      for (int v : branch.vertices()) left.take(v);
      List<int[]> rule = cheapestRule();
      for (int[] vertices : rule) open.push(new Branch(left.mark(), vertices));
      if (rule.isEmpty()) {
        leaves++;
        left.offerTo(incumbent);
      }
    }
    return true;
  }

  private List<int[]> cheapestRule() {
    int forced = bestOfPathOrCycle();
    if (forced >= 0) return List.of(new int[] {forced});
    List<int[]> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int v = 0; v < left.graph.size(); v++) {
      if (left.degree(v) == 0) continue;
      List<int[]> rule = ruleAt(v);
      double cost = 0;
      // Where a branch takes two vertices, the first has no neighbour that the last lacks.
      for (int[] taken : rule) cost += Math.pow(BASE, -left.degree(taken[taken.length - 1]));
      if (cost < least) {
        least = cost;
        best = rule;
      }
    }
    return best;
  }

  private List<int[]> ruleAt(int v) {
    int[] around = left.neighbours(v);
    if (around.length == 1 && left.degree(around[0]) == 2) {
      int[] ends = left.neighbours(around[0]);
      return List.of(around, new int[] {v, ends[0] == v ? ends[1] : ends[0]});
    }
    boolean triangle = around.length == 2 && left.graph.adjacent(around[0], around[1]);
    List<int[]> rule = new ArrayList<>(List.of(new int[] {v}));
    for (int u : around) {
      if (!triangle || left.degree(u) > 2) rule.add(new int[] {u});
    }
    return rule;
  }

  /** The second vertex of a component that is a path, or any of a cycle; -1 if there is neither. */
  private int bestOfPathOrCycle() {
    boolean[] nearFork = new boolean[left.graph.size()];
    IntList reached = new IntList();
    for (int v = 0; v < nearFork.length; v++) {
      nearFork[v] = left.degree(v) > 2;
      if (nearFork[v]) reached.add(v);
    }
    while (!reached.isEmpty()) {
      for (int u : left.neighbours(reached.pop())) {
        if (!nearFork[u]) reached.add(u);
        nearFork[u] = true;
      }
    }
    int onCycle = -1;
    for (int v = 0; v < nearFork.length; v++) {
      if (nearFork[v] || left.degree(v) == 0) continue;
      if (left.degree(v) == 1) return left.neighbours(v)[0];
      onCycle = v;
    }
    return onCycle;
  }
}
