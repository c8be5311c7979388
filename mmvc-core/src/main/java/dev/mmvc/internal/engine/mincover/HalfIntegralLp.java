package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;

/**
 * The linear relaxation of vertex cover, as a maximum flow (Dinic) through the bipartite double of
 * the graph. By Nemhauser and Trotter, some optimal cover agrees with it wherever it is whole;
 * crowns are among those places.
 */
final class HalfIntegralLp {
  private final int size;
  private final int[] start;
  private final int[] target;
  private final int[] reverse;

  /** On each arc, from the left copy of its tail to the right copy of its head. */
  private final long[] flow;

  /**
   * Left copies come first, with what the source can still send; then right copies, with what they
   * can drain.
   */
  private final long[] spare;

  private final int[] level;
  private final int[] cursor;
  private final IntList path = new IntList();
  private boolean solved;

  HalfIntegralLp(Problem packing, Budget budget) {
    size = packing.size();
    start = packing.graph.start;
    target = packing.graph.target;
    reverse = packing.graph.reverseArcs();
    flow = new long[reverse.length];
    spare = new long[2 * size];
    level = new int[2 * size];
    cursor = new int[2 * size];

    for (int node = 0; node < spare.length; node++) spare[node] = -packing.weight[node % size];
    while (!solved && !budget.spend(20 * packing.volume())) {
      solved = !assignLevels();
      for (int v = 0; v < size && !solved && !budget.mustStop(); v++) {
        while (spare[v] > 0 && level[v] == 0) budget.spend(augment(v));
      }
    }
  }

  /**
   * Whether some optimal cover leaves out this vertex, along with all others of which that is said.
   */
  boolean isLeftOut(int v) {
    return solved && level[v] >= 0 && level[size + v] < 0;
  }

  /** Returns whether the source still reaches the sink. */
  private boolean assignLevels() {
    Arrays.fill(level, -1);
    IntList queue = new IntList();
    for (int v = 0; v < size; v++) {
      cursor[v] = start[v];
      cursor[size + v] = start[v];
      if (spare[v] == 0) continue;
      level[v] = 0;
      queue.add(v);
    }
    boolean reached = false;
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.get(head);
      reached |= node >= size && spare[node] > 0;
      for (int arc = start[node % size]; arc < start[node % size + 1]; arc++) {
        int next = across(node, arc);
        if (next < 0 || level[next] >= 0) continue;
        level[next] = level[node] + 1;
        queue.add(next);
      }
    }
    return reached;
  }

  private int across(int node, int arc) {
    if (node < size) return size + target[arc];
    return flow[reverse[arc]] > 0 ? target[arc] : -1;
  }

  /**
   * Sends flow along one path of rising levels, or finds the source a dead end. Returns the work.
   */
  private long augment(int source) {
    path.clear();
    path.add(source);
    long work = 0;
    for (; !path.isEmpty() && (path.last() < size || spare[path.last()] == 0); work += 5) {
      int node = path.last();
      if (cursor[node] == start[node % size + 1]) {
        level[path.pop()] = -1;
        continue;
      }
      int next = across(node, cursor[node]);
      if (next >= 0 && level[next] == level[node] + 1) {
        path.add(next);
      } else {
        cursor[node]++;
      }
    }
    if (path.isEmpty()) return work;
    long amount = Math.min(spare[source], spare[path.last()]);
    for (int i = 1; i + 1 < path.size(); i += 2) {
      amount = Math.min(amount, flow[reverse[cursor[path.get(i)]]]);
    }
    for (int i = 0; i + 1 < path.size(); i++) {
      int arc = cursor[path.get(i)];
      if (i % 2 == 0) {
        flow[arc] += amount;
      } else {
        flow[reverse[arc]] -= amount;
      }
    }
    spare[source] -= amount;
    spare[path.last()] -= amount;
    return work;
  }
}
