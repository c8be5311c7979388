package dev.mmvc.internal.engine.tables;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Vertices in the order of their elimination, and how many neighbours each has at its turn.
 * Vertices that were too wide to eliminate come last, with width {@link #TOO_WIDE}.
 */
public record EliminationOrder(int[] vertices, int[] widths) {
  /** A bag must fit the bits of a long. */
  public static final int WIDEST = 62;

  public static final int TOO_WIDE = WIDEST + 1;

  /** About the factor by which a table grows with each vertex, after pruning. */
  private static final double GROWTH = 2.2;

  public static EliminationOrder minDegree(
      Adjacency graph, int widthLimit, SplittableRandom random, Budget budget) {
    return new GreedyElimination(graph, widthLimit, false, random, budget).run();
  }

  static EliminationOrder minFill(
      Adjacency graph, int widthLimit, SplittableRandom random, Budget budget) {
    return new GreedyElimination(graph, widthLimit, true, random, budget).run();
  }

  /** Breadth first from a far end, which beats the greedy orders on meshes. */
  static EliminationOrder sweep(
      Adjacency graph, int widthLimit, SplittableRandom random, Budget budget) {
    int[] order = breadthFirst(graph, random.nextInt(graph.size()));
    order = breadthFirst(graph, order[order.length - 1]);
    EliminationGraph rest = new EliminationGraph(graph, budget);
    for (int v : order) {
      if (rest.degree(v) > widthLimit || budget.mustStop()) break;
      rest.gather(v);
      rest.eliminate(v);
    }
    return rest.order();
  }

  private static int[] breadthFirst(Adjacency graph, int source) {
    boolean[] seen = new boolean[graph.size()];
    IntList order = new IntList(graph.size());
    int unseen = source;
    for (int head = 0; head < graph.size(); head++) {
      if (head == order.size()) {
        while (seen[unseen]) unseen = (unseen + 1) % graph.size();
        seen[unseen] = true;
        order.add(unseen);
      }
      for (int u : graph.neighbours(order.get(head))) {
        if (!seen[u]) order.add(u);
        seen[u] = true;
      }
    }
    return order.toArray();
  }

  public int width() {
    int widest = 0;
    for (int width : widths) widest = Math.max(widest, width);
    return widest;
  }

  /** The number of vertices that could not be eliminated. */
  public int tooWide() {
    return (int) Arrays.stream(widths).filter(width -> width == TOO_WIDE).count();
  }

  /** The estimated number of table entries. */
  double cost() {
    int[] bags = new int[TOO_WIDE + 1];
    for (int width : widths) bags[width]++;
    double cost = 0;
    for (int width = TOO_WIDE; width >= 0; width--) cost = cost * GROWTH + bags[width];
    return cost;
  }
}
