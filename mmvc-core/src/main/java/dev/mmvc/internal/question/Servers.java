package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Finds who stands for each item. */
public final class Servers {
  private Servers() {}

  /**
   * For each item: itself if it is in the set, else the nearest linked member that may serve it, or
   * -1.
   *
   * @param served the items that a member may stand for
   */
  public static int[] nearest(
      Origin origin,
      Neighbours links,
      boolean[] set,
      IntPredicate served,
      IntUnaryOperator rank,
      LinkRule.Test mayServe) {
    Adjacency groups = links.groups();
    // Of identical members, the one that ranks highest serves all that the others do.
    int[] leader = new int[groups.size()];
    Arrays.fill(leader, -1);
    for (int v = 0; v < set.length; v++) {
      int known = leader[links.groupOf(v)];
      if (set[v] && (known < 0 || rank.applyAsInt(v) > rank.applyAsInt(known))) {
        leader[links.groupOf(v)] = v;
      }
    }
    int[] nearest = new int[set.length];
    for (int v = 0; v < set.length; v++) {
      nearest[v] = set[v] ? v : -1;
      if (set[v] || !served.test(v)) continue;
      int own = links.groupOf(v);
      for (int arc = groups.start[own] - 1; arc < groups.start[own + 1]; arc++) {
        int u = leader[arc < groups.start[own] ? own : groups.target[arc]];
        if (u < 0 || !mayServe.links(u, v)) continue;
        if (nearest[v] < 0 || isNearer(origin, u, nearest[v], v)) nearest[v] = u;
      }
    }
    return nearest;
  }

  private static boolean isNearer(Origin origin, int u, int other, int item) {
    int order = Double.compare(origin.remoteness(u, item), origin.remoteness(other, item));
    return order < 0 || (order == 0 && u < other);
  }
}
