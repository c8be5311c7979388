package dev.mmvc.internal.pick.coverage;

import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What is left to decide: the demand that no fixed item covers, and the open candidates that cover
 * some of it. Identical items count as one.
 *
 * @param demand of each of the cover's items, in units
 * @param settled the units that the fixed items cover
 */
record Reach(Incidence cover, long[] demand, long settled) {
  /** A set of the cover's candidates as items of the graph. */
  int[] itemsOf(int[] set) {
    return Arrays.stream(set).map(c -> cover.vertex()[c]).toArray();
  }

  long gainOf(int candidate) {
    return Arrays.stream(cover.itemsOf()[candidate]).mapToLong(item -> demand[item]).sum();
  }

  void offer(int[] set, Standing standing) {
    boolean[] covered = new boolean[demand.length];
    long sum = settled;
    for (int c : set) {
      for (int item : cover.itemsOf()[c]) {
        if (!covered[item]) sum += demand[item];
        covered[item] = true;
      }
    }
    if ((double) -sum < standing.loss() || Double.isNaN(standing.loss())) {
      standing.offer(itemsOf(set), (double) -sum);
    }
  }

  static Reach of(Roles roles, long[] units, int[] fixedServers, LinkRule.Test mayServe) {
    Neighbours links = roles.graph().links();
    Adjacency groups = links.groups();
    long[] wanted = new long[groups.size()];
    long settled = 0;
    for (int v = roles.needy().nextSetBit(0); v >= 0; v = roles.needy().nextSetBit(v + 1)) {
      if (fixedServers[v] >= 0) {
        settled += units[v];
      } else {
        wanted[links.groupOf(v)] += units[v];
      }
    }
    int[] itemOf = new int[groups.size()];
    Arrays.fill(itemOf, -1);
    LongStream.Builder demand = LongStream.builder();
    int items = 0;
    IntList candidates = new IntList();
    List<int[]> itemsOf = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int v : roles.open()) {
      int own = links.groupOf(v);
      if (seen.get(own)) continue;
      seen.set(own);
      int[] served =
          IntStream.concat(
                  IntStream.of(own),
                  Arrays.stream(groups.neighbours(own))
                      .filter(other -> mayServe.links(v, links.firstOf(other))))
              .filter(group -> wanted[group] > 0)
              .toArray();
      for (int i = 0; i < served.length; i++) {
        if (itemOf[served[i]] < 0) {
          itemOf[served[i]] = items++;
          demand.add(wanted[served[i]]);
        }
        served[i] = itemOf[served[i]];
      }
      if (served.length == 0) continue;
      candidates.add(v);
      itemsOf.add(served);
    }
    return new Reach(
        Incidence.plain(candidates.toArray(), itemsOf.toArray(int[][]::new), items),
        demand.build().toArray(),
        settled);
  }
}
