package dev.mmvc.internal.engine.local.core;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;

/**
 * A problem in which only some candidates may join, laid out for {@link Weighting}. Those are its
 * columns. Its rows are the needy vertices, less those that are dominated whenever another is.
 */
final class Core {
  /** Lists of numbers. List i is {@code item[start[i]]} up to {@code item[start[i + 1] - 1]}. */
  record Lists(int[] start, int[] item) {
    int count() {
      return start.length - 1;
    }

    int size(int list) {
      return start[list + 1] - start[list];
    }

    /** For each number below the limit, the lists that hold it, ascending. */
    Lists transposed(int limit) {
      int[] next = new int[limit + 2];
      for (int number : item) next[number + 2]++;
      for (int i = 2; i < next.length; i++) next[i] += next[i - 1];
      int[] lists = new int[item.length];
      for (int list = 0; list < count(); list++) {
        for (int at = start[list]; at < start[list + 1]; at++) lists[next[item[at] + 1]++] = list;
      }
      return new Lists(Arrays.copyOf(next, limit + 1), lists);
    }

    Lists only(IntList kept) {
      int[] starts = new int[kept.size() + 1];
      for (int i = 0; i < kept.size(); i++) starts[i + 1] = starts[i] + size(kept.get(i));
      int[] items = new int[starts[kept.size()]];
      for (int i = 0; i < kept.size(); i++) {
        System.arraycopy(item, start[kept.get(i)], items, starts[i], size(kept.get(i)));
      }
      return new Lists(starts, items);
    }
  }

  /** Each column's vertex, or its column in the core that this is a part of. Ascending. */
  final int[] vertices;

  final long[] weight;
  final Lists rowsOf;
  final Lists columnsOf;

  /** The edges between columns. */
  final Adjacency conflicts;

  /** Each needy vertex must have a dominator among the vertices. */
  Core(Problem problem, int[] vertices, Budget budget) {
    this.vertices = vertices;
    weight = new long[vertices.length];
    Arrays.setAll(weight, column -> problem.weight[vertices[column]]);
    conflicts = problem.graph.induced(vertices);
    Lists served = served(problem, vertices);
    Lists dominators = served.transposed(problem.size());
    columnsOf = dominators.only(essential(served, dominators, budget));
    rowsOf = columnsOf.transposed(vertices.length);
    budget.spend(12L * served.item.length + 4L * conflicts.arcs() + 20L * problem.size());
  }

  Core(int[] vertices, long[] weight, Lists rowsOf, int rows, Adjacency conflicts) {
    this.vertices = vertices;
    this.weight = weight;
    this.rowsOf = rowsOf;
    this.conflicts = conflicts;
    columnsOf = rowsOf.transposed(rows);
  }

  /** The work of one pass over the core. */
  long volume() {
    return (long) vertices.length + rowsOf.item.length + conflicts.arcs();
  }

  private static Lists served(Problem problem, int[] vertices) {
    Adjacency graph = problem.graph;
    int[] start = new int[vertices.length + 1];
    IntList needy = new IntList();
    for (int column = 0; column < vertices.length; column++) {
      int v = vertices[column];
      if (problem.isNeedy(v)) needy.add(v);
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        if (problem.isNeedy(graph.target[arc])) needy.add(graph.target[arc]);
      }
      start[column + 1] = needy.size();
    }
    return new Lists(start, needy.toArray());
  }

  /** The vertices whose dominators do not include all those of another. */
  private static IntList essential(Lists served, Lists dominators, Budget budget) {
    long[] signature = new long[dominators.count()];
    for (int v = 0; v < signature.length; v++) {
      for (int at = dominators.start[v]; at < dominators.start[v + 1]; at++) {
        signature[v] |= 1L << ((dominators.item[at] * 0x9E3779B9) >>> 26);
      }
    }
    boolean[] implied = new boolean[signature.length];
    for (int v = 0; v < signature.length && !budget.mustStop(); v++) {
      if (implied[v] || dominators.size(v) == 0) continue;
      int rarest = dominators.item[dominators.start[v]];
      for (int at = dominators.start[v]; at < dominators.start[v + 1]; at++) {
        if (served.size(dominators.item[at]) < served.size(rarest)) rarest = dominators.item[at];
      }
      // Around hubs this would take quadratic time.
      int end = Math.min(served.start[rarest + 1], served.start[rarest] + 2000);
      for (int at = served.start[rarest]; at < end; at++) {
        int u = served.item[at];
        if (u == v || implied[u] || (signature[v] & ~signature[u]) != 0) continue;
        implied[u] = includes(dominators, u, v);
        budget.spend(10);
      }
      budget.spend(2L * (end - served.start[rarest]));
    }
    IntList kept = new IntList();
    for (int v = 0; v < signature.length; v++) {
      if (!implied[v] && dominators.size(v) > 0) kept.add(v);
    }
    return kept;
  }

  private static boolean includes(Lists lists, int outer, int inner) {
    int at = lists.start[outer];
    int end = lists.start[outer + 1];
    for (int i = lists.start[inner]; i < lists.start[inner + 1]; i++, at++) {
      while (at < end && lists.item[at] < lists.item[i]) at++;
      if (at == end || lists.item[at] != lists.item[i]) return false;
    }
    return true;
  }
}
