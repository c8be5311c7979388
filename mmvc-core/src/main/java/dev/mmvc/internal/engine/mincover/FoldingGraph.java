package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.IntQueue;
import java.util.Arrays;

/**
 * A graph in which vertices are taken, dropped or folded together, with a log to undo that on a
 * solution.
 */
final class FoldingGraph {
  private static final int NOBODY = -1;

  /** What each vertex adds to the independent set: its weight in the original graph. */
  final long[] gain;

  final IntQueue changed;

  private final Budget budget;
  private final int[][] lists;
  private final int[] length;
  private final int[] degree;
  private final boolean[] alive;

  /**
   * Triples: a vertex that joins unless one of two others has; or {@code ~middle}, survivor,
   * absorbed.
   */
  private final IntList log = new IntList();

  private long secured;

  FoldingGraph(Problem packing, Budget budget) {
    this.budget = budget;
    int size = packing.size();
    gain = new long[size];
    lists = new int[size][];
    length = new int[size];
    alive = new boolean[size];
    changed = new IntQueue(size);
    for (int v = 0; v < size; v++) {
      gain[v] = -packing.weight[v];
      lists[v] = packing.graph.neighbours(v);
      length[v] = lists[v].length;
      alive[v] = true;
      changed.add(v);
    }
    degree = length.clone();
    budget.spend(10 * packing.volume());
  }

  int size() {
    return alive.length;
  }

  boolean isAlive(int v) {
    return alive[v];
  }

  int degree(int v) {
    return degree[v];
  }

  /** The gain that every lifted solution has on top of its own. */
  long secured() {
    return secured;
  }

  /** The live neighbours are the first {@code degree(v)} entries. */
  int[] neighbours(int v) {
    int[] list = lists[v];
    budget.spend(5 + 2L * length[v]);
    if (length[v] != degree[v]) {
      int kept = 0;
      for (int i = 0; i < length[v]; i++) {
        if (alive[list[i]]) list[kept++] = list[i];
      }
      length[v] = kept;
    }
    return list;
  }

  boolean adjacent(int u, int v) {
    int small = degree[u] <= degree[v] ? u : v;
    int[] list = neighbours(small);
    for (int i = 0; i < degree[small]; i++) {
      if (list[i] == u + v - small) return true;
    }
    return false;
  }

  /** Puts the vertex into the cover. */
  void drop(int v) {
    int[] list = neighbours(v);
    alive[v] = false;
    for (int i = 0; i < degree[v]; i++) {
      degree[list[i]]--;
      changed.add(list[i]);
    }
  }

  /** Puts the vertex into the independent set, and its neighbours into the cover. */
  void take(int v) {
    for (int u : Arrays.copyOf(neighbours(v), degree[v])) drop(u);
    secure(v, v, NOBODY, NOBODY);
  }

  /**
   * Removes a vertex whose one or two neighbours are adjacent: it joins unless one of them does.
   */
  void transfer(int v) {
    int[] list = neighbours(v);
    for (int i = 0; i < degree[v]; i++) addGain(list[i], -gain[v]);
    secure(v, v, list[0], degree[v] > 1 ? list[1] : NOBODY);
  }

  /**
   * Merges a vertex with its two neighbours. The survivor stands for both joining; else the vertex
   * does.
   */
  void fold(int v, int first, int second) {
    int survivor = degree[first] >= degree[second] ? first : second;
    int absorbed = first + second - survivor;
    addGain(survivor, gain[absorbed] - gain[v]);
    secure(v, ~v, survivor, absorbed);
    int[] inherited = Arrays.copyOf(neighbours(absorbed), degree[absorbed]);
    drop(absorbed);
    for (int u : inherited) {
      if (adjacent(survivor, u)) continue;
      link(survivor, u);
      link(u, survivor);
    }
  }

  private void secure(int v, int entry, int first, int second) {
    secured += gain[v];
    log.add(entry);
    log.add(first);
    log.add(second);
    drop(v);
  }

  private void addGain(int v, long amount) {
    gain[v] += amount;
    changed.add(v);
  }

  private void link(int from, int to) {
    if (length[from] == lists[from].length) {
      lists[from] = Arrays.copyOf(lists[from], 2 * length[from] + 2);
    }
    lists[from][length[from]++] = to;
    degree[from]++;
  }

  int[] aliveVertices() {
    IntList vertices = new IntList();
    for (int v = 0; v < size(); v++) {
      if (alive[v]) vertices.add(v);
    }
    return vertices.toArray();
  }

  Problem snapshot(int[] vertices) {
    int[] position = new int[size()];
    long[] weights = new long[vertices.length];
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < vertices.length; i++) {
      int v = vertices[i];
      position[v] = i;
      weights[i] = Math.min(0, -gain[v]);
      int[] list = neighbours(v);
      for (int j = 0; j < degree[v]; j++) {
        if (list[j] < v) edges.add(i, position[list[j]]);
      }
    }
    budget.spend(40 * edges.count());
    return Problem.uniform(edges.build(vertices.length), weights, Problem.CANDIDATE);
  }

  boolean[] lift(int[] vertices, boolean[] solution) {
    boolean[] set = new boolean[size()];
    // A vertex left with a negative gain is worth nothing in the kernel, and must not cost anything
    // here.
    for (int i = 0; i < vertices.length; i++) {
      set[vertices[i]] = solution[i] && gain[vertices[i]] >= 0;
    }
    for (int at = log.size() - 3; at >= 0; at -= 3) {
      int v = log.get(at);
      int first = log.get(at + 1);
      int second = log.get(at + 2);
      if (v < 0) {
        set[set[first] ? second : ~v] = true;
      } else {
        set[v] = (first == NOBODY || !set[first]) && (second == NOBODY || !set[second]);
      }
    }
    return set;
  }
}
