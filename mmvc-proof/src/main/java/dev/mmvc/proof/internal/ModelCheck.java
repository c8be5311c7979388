package dev.mmvc.proof.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks that a certificate's objective, rows and solutions are those of a graph. */
final class ModelCheck {
  private final Instance graph;
  private final Words words;
  private final boolean maximises;
  private final int[][] neighbours;

  // What the rows so far have stated.
  private final BitSet lowerBounds = new BitSet();
  private final BitSet upperBounds = new BitSet();
  private final BitSet dominated = new BitSet();
  private final boolean[][] edges;

  /** The vertices that want a server, by the hash of their servers. */
  private final Map<Integer, List<Integer>> needy = new HashMap<>();

  private final BitSet wanting = new BitSet();

  ModelCheck(Instance graph, Words words, boolean maximises) {
    this.graph = graph;
    this.words = words;
    this.maximises = maximises;
    neighbours = IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new);
    edges = Arrays.stream(neighbours).map(row -> new boolean[row.length]).toArray(boolean[][]::new);
    for (int v = 0; v < graph.size(); v++) {
      int[] servers = graph.servers(v, maximises);
      if (servers == null) continue;
      wanting.set(v);
      needy.computeIfAbsent(Arrays.hashCode(servers), hash -> new ArrayList<>()).add(v);
    }
  }

  private boolean isBarred(int v) {
    return graph.hasLoop(v) || graph.isFixedOutOfSet(v);
  }

  private void require(boolean holds, int v, String fault) throws Rejection {
    if (!holds) throw words.fault("vertex " + graph.name(v) + " " + fault);
  }

  void objective(Row objective) throws Rejection {
    for (int v = 0; v < graph.size(); v++) {
      int at = Arrays.binarySearch(objective.variables(), v);
      Fraction stated = at < 0 ? Row.ZERO : objective.coefficient(at);
      require(stated.compare(Fraction.of(graph.weight(v))) == 0, v, "has another weight");
    }
  }

  /** Each row must be a bound, the sum of a vertex's servers ≥ 1, or a clique's sum ≤ 1. */
  void row(Row row) throws Rejection {
    int[] members = row.variables();
    // 0 ≥ 0 says nothing, and stands in a model that has no other row.
    if (members.length == 0 && row.right().compare(Row.ZERO) == 0) return;
    boolean one = row.right().compare(Row.ONE) == 0;
    boolean plain =
        members.length > 0
            && row.sense() != 0
            && row.isPlainSum()
            && (one || row.right().compare(Row.ZERO) == 0);
    boolean bound = plain && members.length == 1 && isBound(members[0], row.sense(), one);
    boolean other = plain && one && (row.sense() > 0 ? areServers(members) : isClique(members));
    words.require(
        bound || other, "this is not a row of this graph, with these options and fixed vertices");
  }

  private boolean isBound(int v, int sense, boolean one) {
    boolean exact = one == (sense > 0 ? graph.isFixedInSet(v) : !isBarred(v));
    if (exact) (sense > 0 ? lowerBounds : upperBounds).set(v);
    return exact || one == (sense < 0);
  }

  private boolean areServers(int[] members) {
    boolean found = false;
    for (int v : needy.getOrDefault(Arrays.hashCode(members), List.of())) {
      if ((found && dominated.get(v)) || !Arrays.equals(graph.servers(v, maximises), members)) {
        continue;
      }
      dominated.set(v);
      found = true;
    }
    return found;
  }

  private boolean isClique(int[] members) {
    for (int i = 0; i < members.length; i++) {
      int[] around = neighbours[members[i]];
      int at = -1;
      for (int j = i + 1; j < members.length; j++) {
        at++;
        if (at == around.length || around[at] != members[j]) {
          at = Arrays.binarySearch(around, at, around.length, members[j]);
        }
        if (at < 0) return false;
        edges[members[i]][at] = true;
      }
    }
    return true;
  }

  /** The rows must also say all that the graph does. */
  void complete() throws Rejection {
    for (int v = 0; v < graph.size(); v++) {
      require(
          lowerBounds.get(v) && upperBounds.get(v),
          v,
          "lacks a bound, or is not fixed as it is here");
      require(dominated.get(v) || !wanting.get(v), v, "has no row that has it dominated");
      for (int i = 0; i < edges[v].length; i++) {
        if (neighbours[v][i] > v && !edges[v][i]) {
          require(
              false, v, "has an edge to " + graph.name(neighbours[v][i]) + " that is in no row");
        }
      }
    }
  }

  /** Returns the weight of a solution, once the graph itself shows it to be one. */
  BigDecimal solution(Row values) throws Rejection {
    words.require(values.isPlainSum(), "a value is neither 0 nor 1");
    BitSet set = new BitSet();
    for (int v : values.variables()) set.set(v);
    BigDecimal weight = BigDecimal.ZERO;
    for (int v = 0; v < graph.size(); v++) {
      boolean served = Arrays.stream(neighbours[v]).anyMatch(set::get);
      require(set.get(v) ? !isBarred(v) : !graph.isFixedInSet(v), v, "is on the wrong side");
      require(!set.get(v) || !served, v, "has a neighbour in the set");
      int[] servers = graph.servers(v, maximises);
      require(servers == null || Arrays.stream(servers).anyMatch(set::get), v, "is not dominated");
      if (set.get(v)) weight = weight.add(graph.weight(v));
    }
    return weight;
  }
}
