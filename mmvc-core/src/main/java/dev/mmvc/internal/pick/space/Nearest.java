package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.problem.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** For each of some items, the nearest member of a set that changes. Not thread-safe. */
public final class Nearest {
  public final int[] items;

  /** By an item's position: its nearest member or -1, and the gap from that. */
  public final int[] server;

  public final double[] gap;
  private final Distances distances;
  private BitSet members = new BitSet();

  public Nearest(Distances distances, int[] items) {
    this.distances = distances;
    this.items = items;
    server = new int[items.length];
    gap = new double[items.length];
    Arrays.fill(server, -1);
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
  }

  /** An item whose server stays is compared with the newcomers alone. */
  public Nearest moveTo(int[] set, Budget budget) {
    BitSet before = members;
    members = new BitSet();
    for (int member : set) members.set(member);
    int[] added = Arrays.stream(set).filter(member -> !before.get(member)).toArray();
    Index newcomers = distances.index(added, budget);
    Index all = added.length == set.length ? newcomers : distances.index(set, budget);
    for (int at = 0; at < items.length; at++) {
      boolean orphaned = server[at] >= 0 && !members.get(server[at]);
      if (orphaned) {
        server[at] = -1;
        gap[at] = Double.POSITIVE_INFINITY;
      }
      Index.Found found =
          (orphaned ? all : newcomers)
              .nearest(items[at], Index.Way.TO_ITEM, gap[at], position -> true, budget);
      if (found.gap() < gap[at]) {
        server[at] = (orphaned ? set : added)[found.position()];
        gap[at] = found.gap();
      }
    }
    return this;
  }
}
