package dev.mmvc.internal.engine.mincover;

import dev.mmvc.internal.engine.tree.SearchSpace;
import dev.mmvc.internal.engine.tree.TreeSearch;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongStack;
import dev.mmvc.internal.util.SortKeys;
import java.util.List;

/**
 * The search of the best maximum clique solvers, on the complement. It covers as many vertices as
 * it can with cliques whose total charge cannot beat the incumbent, and branches only on the rest.
 * The order is fixed: vertices of high degree come last, and are branched on first.
 */
public final class CliqueSpace implements SearchSpace {
  private static final int MOST_VERTICES = 4096;

  private final Incumbent incumbent;
  private final int[] vertexAt;
  private final long[] gain;
  private final long[][] rows;
  private final long[] candidates;
  private final CliquePartition partition;
  private final LongStack saved = new LongStack();
  private final IntList taken = new IntList();
  private long takenGain;

  private CliqueSpace(Incumbent incumbent, int[] vertexAt) {
    this.incumbent = incumbent;
    this.vertexAt = vertexAt;
    Problem problem = incumbent.problem();
    int size = vertexAt.length;
    int[] position = new int[size];
    for (int i = 0; i < size; i++) position[vertexAt[i]] = i;
    gain = new long[size];
    rows = new long[size][Bits.words(size)];
    candidates = new long[Bits.words(size)];
    for (int i = 0; i < size; i++) {
      gain[i] = -problem.weight[vertexAt[i]];
      if (gain[i] > 0) Bits.set(candidates, i);
      for (int u : problem.graph.neighbours(vertexAt[i])) Bits.set(rows[i], position[u]);
    }
    partition = new CliquePartition(rows, gain);
  }

  public static List<Engine> team(Incumbent packing, int threads) {
    return team(packing, highDegreesLast(packing.problem()), threads);
  }

  private static List<Engine> team(Incumbent packing, int[] order, int threads) {
    return TreeSearch.team(packing, threads, () -> new CliqueSpace(packing, order));
  }

  public static List<Bid> bids(Task task) {
    if (task.problem().size() > MOST_VERTICES || !task.problem().isPacking()) return List.of();
    // Among sites, cliques that grow from the rim inwards make the tighter cover.
    Adjacency graph = task.problem().graph;
    List<Engine> team =
        task.isDense() && task.isLocal()
            ? team(task.incumbent(), SortKeys.order(graph.size(), graph::degree), task.threads())
            : team(task.incumbent(), task.threads());
    boolean suits = task.problem().size() <= 300 || task.isDense();
    return List.of(Bid.prover("clique-search", suits ? 12 : 0.3, team.size(), team::get));
  }

  private static int[] highDegreesLast(Problem problem) {
    Adjacency graph = problem.graph;
    int[] degree = new int[graph.size()];
    for (int v = 0; v < degree.length; v++) degree[v] = graph.degree(v);
    int[] order = new int[degree.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int last = -1;
      long lastKey = -1;
      for (int v = 0; v < degree.length; v++) {
        if (degree[v] < 0 || (long) degree[v] << 32 < (lastKey & -1L << 32)) continue;
        long key = (long) degree[v] << 32;
        for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
          key += Math.max(0, degree[graph.target[arc]]);
        }
        if (key > lastKey) {
          last = v;
          lastKey = key;
        }
      }
      order[at] = last;
      degree[last] = -1;
      for (int u : graph.neighbours(last)) degree[u]--;
    }
    return order;
  }

  @Override
  public boolean branch(IntList choices, Budget budget) {
    if (-takenGain < incumbent.cutoff()) {
      boolean[] set = new boolean[gain.length];
      for (int i = 0; i < taken.size(); i++) set[vertexAt[taken.get(i)]] = true;
      incumbent.offer(Greedy.complete(incumbent.problem(), set));
    }
    budget.spend(partition.findUncharged(candidates, -incumbent.cutoff() - takenGain, choices));
    return true;
  }

  @Override
  public void take(int vertex) {
    taken.add(vertex);
    takenGain += gain[vertex];
    Bits.clear(candidates, vertex);
    Bits.removeAll(candidates, rows[vertex]);
  }

  @Override
  public void exclude(int vertex) {
    Bits.clear(candidates, vertex);
  }

  @Override
  public void save() {
    saved.push(candidates);
    saved.push(taken.size());
  }

  @Override
  public void restore() {
    for (long count = saved.pop(); taken.size() > count; ) takenGain -= gain[taken.pop()];
    saved.popInto(candidates);
  }
}
