package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.engine.cover.Prices;
import dev.mmvc.internal.pick.DeadEnds;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether so many candidates can serve all items. It is exact on any cover, and fast where
 * the items are numbered along a sweep through few dimensions.
 *
 * <p>It branches on the servers of the first unserved item. Many choices behind the sweep leave
 * about the same items ahead of it. So each failure is remembered, and rules out every later choice
 * that serves no more than it did. The items' prices rule out the choices that waste too much.
 */
final class CoverSweep {
  private static final int MOST_REMEMBERED_WORDS = 8_000_000;

  /** The state after some choices. */
  private static final class Level {
    final long[] unserved;

    /** Sets of served items that the remaining choices cannot complete. */
    final DeadEnds deadEnds;

    final IntList tried = new IntList();
    int[] branches = {};
    int next;

    /** By the prices, the unserved items need at least so many more choices. */
    double needed;

    Level(int items, int words) {
      unserved = new long[Bits.words(items)];
      deadEnds = new DeadEnds(items, words);
    }
  }

  private final long[][] rows;
  private final int[][] serversAt;
  private final double[] priceAt;
  private final Level[] levels;
  private final long[] served;
  private int depth;

  /** The order lists every item. There is at least one, and at least one choice. */
  CoverSweep(Incidence cover, int[] order, double[] prices, int picks, Budget budget) {
    serversAt =
        Arrays.stream(order).mapToObj(item -> cover.serversOf()[item]).toArray(int[][]::new);
    priceAt = Arrays.stream(order).mapToDouble(item -> prices[item]).toArray();
    rows = new long[cover.candidates()][Bits.words(order.length)];
    levels =
        Stream.generate(() -> new Level(order.length, MOST_REMEMBERED_WORDS / picks))
            .limit(picks)
            .toArray(Level[]::new);
    served = new long[Bits.words(order.length)];
    for (int at = 0; at < order.length; at++) {
      Bits.set(levels[0].unserved, at);
      for (int candidate : serversAt[at]) Bits.set(rows[candidate], at);
    }
    levels[0].needed = Prices.bound(cover, prices);
    budget.spend(4 * cover.entries());
    listBranches(levels[0], budget);
  }

  boolean isRefuted() {
    return depth < 0;
  }

  /** Returns such candidates, or null if there are none or the budget is used up. */
  int @Nullable [] advance(Budget budget) {
    while (depth >= 0 && !budget.isOver()) {
      Level level = levels[depth];
      if (level.next == level.branches.length) {
        level.deadEnds.add(servedAt(level), budget);
        depth--;
        continue;
      }
      int candidate = level.branches[level.next++];
      if (isOutdone(candidate, level, budget)) continue;
      level.tried.add(candidate);
      if (Bits.countCommon(level.unserved, rows[candidate]) == Bits.count(level.unserved)) {
        return Arrays.stream(levels, 0, depth + 1).mapToInt(each -> each.tried.last()).toArray();
      }
      if (depth + 1 < levels.length) descend(candidate, level, budget);
    }
    return null;
  }

  private long[] servedAt(Level level) {
    Bits.copy(levels[0].unserved, served);
    Bits.removeAll(served, level.unserved);
    return served;
  }

  /** Whether a candidate that has failed serves all that this one would. */
  private boolean isOutdone(int candidate, Level level, Budget budget) {
    budget.spend(20 + 6L * level.tried.size());
    long[] row = rows[candidate];
    int first = Bits.next(level.unserved, 0) >>> 6;
    for (int i = 0; i < level.tried.size(); i++) {
      long[] other = rows[level.tried.get(i)];
      int word = first;
      while (word < row.length && (row[word] & level.unserved[word] & ~other[word]) == 0) word++;
      if (word == row.length) return true;
    }
    return false;
  }

  private void descend(int candidate, Level level, Budget budget) {
    Level below = levels[depth + 1];
    Bits.and(served, level.unserved, rows[candidate]);
    below.needed = level.needed;
    for (int at = Bits.next(served, 0); at >= 0; at = Bits.next(served, at + 1)) {
      below.needed -= priceAt[at];
    }
    if (below.needed > levels.length - depth - 1) return;
    Bits.copy(level.unserved, below.unserved);
    Bits.removeAll(below.unserved, served);
    if (below.deadEnds.hold(servedAt(below), budget)) return;
    listBranches(below, budget);
    depth++;
  }

  /** The servers of the first unserved item. Those that serve the most come first. */
  private void listBranches(Level level, Budget budget) {
    int[] servers = serversAt[Bits.next(level.unserved, 0)];
    level.branches =
        SortKeys.order(servers.length, i -> -Bits.countCommon(rows[servers[i]], level.unserved));
    Arrays.setAll(level.branches, i -> servers[level.branches[i]]);
    level.next = 0;
    level.tried.clear();
    budget.spend(100 + (long) servers.length * (30 + served.length));
  }
}
