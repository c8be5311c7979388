package dev.mmvc.internal.pick.radius;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.pick.space.FarthestFirst;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.pick.space.Nearest;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The needy items that have been found too far from some set, each with the candidates near it.
 * What no choice can do for these, none can do for all. Thread-safe.
 */
final class DemandSample {
  /** With more candidates in few dimensions, an even net of half as many stands for them. */
  private static final int MOST_CANDIDATES = 50_000;

  /** Beyond this, the older half of the items is forgotten. */
  private static final long MOST_ENTRIES = 12_000_000;

  /**
   * @param servers by position in the pool: all whose gap is below the horizon
   * @param fixedGap from the nearest fixed item
   */
  record Needy(int item, int[] servers, double[] gaps, double horizon, double fixedGap) {}

  /**
   * @param slack the length within which each open candidate has one of the pool
   */
  record Pool(int[] items, Index index, Index fixed, double slack) {}

  private final Radius radius;
  private final Map<Integer, Needy> members = new LinkedHashMap<>();
  private final Queue<Integer> first = new ConcurrentLinkedQueue<>();
  private @Nullable Pool pool;
  private long entries;
  private volatile int changes;

  DemandSample(Radius radius, int[] witnesses) {
    this.radius = radius;
    for (int item : witnesses) first.add(item);
  }

  boolean hasAllCandidates() {
    return radius.open.length <= MOST_CANDIDATES || !radius.distances.isLowDimensional();
  }

  synchronized Pool pool(Budget budget) {
    if (pool != null) return pool;
    Index fixed = radius.distances.index(radius.fixed, budget);
    if (hasAllCandidates()) {
      pool = new Pool(radius.open, radius.openIndex(), fixed, 0);
      return pool;
    }
    FarthestFirst order =
        new FarthestFirst(
            radius.openIndex(),
            Index.Way.FROM_ITEM,
            new Nearest(radius.distances, radius.open).gap);
    IntList net = new IntList();
    // Where the tree prunes badly, a smaller net must do.
    Budget part = budget.part(2_000_000_000);
    while (net.size() < MOST_CANDIDATES / 2
        && !part.isOver()
        && order.farthest().gap() > radius.distances.least()) {
      net.add(radius.open[order.farthest().position()]);
      order.add(net.last(), part);
    }
    Abandoned.unlessGoingOn(budget, 0);
    int[] items = Arrays.stream(net.toArray()).sorted().toArray();
    pool =
        new Pool(
            items,
            radius.distances.index(items, budget),
            fixed,
            requireNonNull(radius.distances.metric()).lengthOf(order.farthest().gap()));
    return pool;
  }

  /** Rises whenever an item joins. */
  int changes() {
    return changes;
  }

  /** The horizon must be no less than any limit that is asked from now on. */
  void add(int item, double horizon, Budget budget) {
    synchronized (this) {
      if (members.containsKey(item)) return;
    }
    Pool candidates = pool(budget);
    IntList servers = new IntList();
    DoubleStream.Builder gaps = DoubleStream.builder();
    double limit = Math.nextDown(horizon);
    candidates.index.scan(
        item,
        Index.Way.TO_ITEM,
        limit,
        (position, gap) -> {
          servers.add(position);
          gaps.add(gap);
          return limit;
        },
        budget);
    put(
        new Needy(
            item,
            servers.toArray(),
            gaps.build().toArray(),
            horizon,
            candidates.fixed.nearestServer(item, budget).gap()));
  }

  private synchronized void put(Needy needy) {
    if (members.putIfAbsent(needy.item, needy) != null) return;
    entries += needy.servers.length;
    changes++;
    if (entries <= MOST_ENTRIES) return;
    for (Iterator<Needy> oldest = members.values().iterator();
        entries > MOST_ENTRIES / 2;
        oldest.remove()) {
      entries -= oldest.next().servers.length;
    }
  }

  /** The items whose candidates are known up to the limit. */
  List<Needy> snapshot(double limit, double horizon, Budget budget) {
    for (Integer item = first.poll(); item != null; item = first.poll()) add(item, horizon, budget);
    synchronized (this) {
      return members.values().stream().filter(needy -> needy.horizon >= limit).toList();
    }
  }
}
