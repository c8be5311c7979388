package dev.mmvc.internal.engine.hubs;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A problem seen from a vertex cover. Its vertices, the paper's U, are the <em>hubs</em>, numbered
 * from 0. The other vertices are independent, and those with equal neighbours form one
 * <em>group</em>. A group is in the set exactly when none of its hubs is. Immutable.
 */
public final class CoverModel {
  /** The most hubs for which neighbours are also kept as bit masks. */
  public static final int MOST_MASKED = 16_384;

  public final Problem problem;

  /** The problem on the hubs alone: G[U]. */
  public final Problem inner;

  /** The hubs of group {@code g} are {@code groupHub[groupStart[g]]} up to the next start. */
  final int[] groupStart;

  final int[] groupHub;
  final long[] groupWeight;

  /** The groups that have a vertex which may not join, and so need one of their hubs in the set. */
  final BitSet binding = new BitSet();

  final int[][] groupsOf;

  private final int[] hubs;
  private final boolean[] isHub;

  /**
   * The cover must hold every edge's end, and every vertex that is not needy or has a negative
   * weight.
   */
  public CoverModel(Problem problem, boolean[] cover) {
    this(problem, cover, true);
  }

  /** Without merging, each vertex outside the cover is a group of its own, as in the paper. */
  public CoverModel(Problem problem, boolean[] cover, boolean mergesTwins) {
    this.problem = problem;
    this.isHub = cover;
    IntList hubList = new IntList();
    int[] hubOf = new int[problem.size()];
    for (int v = 0; v < cover.length; v++) {
      hubOf[v] = hubList.size();
      if (cover[v]) hubList.add(v);
    }
    hubs = hubList.toArray();
    inner = problem.induced(hubs);
    IntList leaders = new IntList();
    groupWeight = formGroups(leaders, mergesTwins);
    groupStart = new int[leaders.size() + 1];
    IntList members = new IntList();
    int[] groupCount = new int[hubs.length];
    Adjacency graph = problem.graph;
    for (int g = 0; g < leaders.size(); g++) {
      for (int arc = graph.start[leaders.get(g)]; arc < graph.start[leaders.get(g) + 1]; arc++) {
        members.add(hubOf[graph.target[arc]]);
        groupCount[members.last()]++;
      }
      groupStart[g + 1] = members.size();
    }
    groupHub = members.toArray();
    groupsOf = new int[hubs.length][];
    for (int hub = 0; hub < hubs.length; hub++) groupsOf[hub] = new int[groupCount[hub]];
    for (int g = leaders.size() - 1; g >= 0; g--) {
      for (int at = groupStart[g]; at < groupStart[g + 1]; at++) {
        groupsOf[groupHub[at]][--groupCount[groupHub[at]]] = g;
      }
    }
  }

  /** A small cover that suits the constructor, found greedily: the search is exact for any. */
  public static boolean[] greedyCover(Problem problem) {
    Adjacency graph = problem.graph;
    boolean[] cover = new boolean[problem.size()];
    for (int v = 0; v < cover.length; v++) cover[v] = !problem.isNeedy(v) || problem.weight[v] < 0;
    for (int v : SortKeys.order(cover.length, graph::degree)) {
      for (int arc = graph.start[v]; !cover[v] && arc < graph.start[v + 1]; arc++) {
        cover[graph.target[arc]] = true;
      }
    }
    return cover;
  }

  private long[] formGroups(IntList leaders, boolean mergesTwins) {
    Adjacency graph = problem.graph;
    long[] weights = new long[problem.size() - hubs.length];
    LongIndex groups = new LongIndex();
    for (int v = 0; v < isHub.length; v++) {
      if (isHub[v]) continue;
      long hash = 0;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        hash += LongIndex.mix(graph.target[arc] + 1L);
      }
      int group = mergesTwins ? groups.add(hash) : leaders.size();
      while (group < leaders.size() && !sameNeighbours(leaders.get(group), v)) {
        group = groups.add(++hash);
      }
      if (group == leaders.size()) leaders.add(v);
      if (problem.isCandidate(v)) {
        weights[group] += problem.weight[v];
      } else {
        binding.set(group);
      }
    }
    return Arrays.copyOf(weights, leaders.size());
  }

  private boolean sameNeighbours(int u, int v) {
    int[] start = problem.graph.start;
    return Arrays.equals(
        problem.graph.target, start[u], start[u + 1], problem.graph.target, start[v], start[v + 1]);
  }

  public int hubCount() {
    return hubs.length;
  }

  int groupCount() {
    return groupWeight.length;
  }

  /** The set made of these hubs and of every other vertex that has none of them as a neighbour. */
  public boolean[] expand(IntList takenHubs) {
    boolean[] set = new boolean[isHub.length];
    for (int v = 0; v < set.length; v++) set[v] = !isHub[v];
    Adjacency graph = problem.graph;
    for (int i = 0; i < takenHubs.size(); i++) {
      int v = hubs[takenHubs.get(i)];
      set[v] = true;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        set[graph.target[arc]] = false;
      }
    }
    return set;
  }
}
