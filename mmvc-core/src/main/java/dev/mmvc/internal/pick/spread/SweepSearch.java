package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.pick.DeadEnds;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a graph has so many vertices with no two adjacent. It is exact on any graph, and
 * fast where the vertices are numbered along a sweep through few dimensions.
 *
 * <p>Some best choice holds the first vertex that is left, or a neighbour of it, so it branches on
 * those. Many choices behind the sweep leave about the same vertices ahead of it. So each failure
 * is remembered, and rules out every later choice that leaves no more than it did.
 */
final class SweepSearch {
  private static final int MOST_REMEMBERED_WORDS = 8_000_000;

  /** The state after some choices. */
  private static final class Level {
    /** The vertices that clash with no choice. */
    final long[] free;

    /** Those of them that are still worth trying. */
    final long[] left;

    /** Sets that have no room for the remaining choices. */
    final DeadEnds deadEnds;

    final IntList tried = new IntList();
    int[] branches = {};
    int next;

    Level(int size, int words) {
      free = new long[Bits.words(size)];
      left = new long[free.length];
      deadEnds = new DeadEnds(size, words);
    }
  }

  /** Each vertex's neighbours, and itself. */
  private final long[][] rows;

  private final int[] vertexAt;
  private final Level[] levels;
  private final long[] uncovered;
  private final long[] clique;
  private int depth;

  /**
   * The graph is given by each vertex's neighbours, and the order lists every vertex. There is at
   * least one, and at least one is wanted.
   */
  SweepSearch(int[][] graph, int[] order, int wanted, Budget budget) {
    vertexAt = order;
    int size = order.length;
    int[] place = new int[size];
    for (int at = 0; at < size; at++) place[order[at]] = at;
    rows = new long[size][Bits.words(size)];
    levels =
        Stream.generate(() -> new Level(size, MOST_REMEMBERED_WORDS / wanted))
            .limit(wanted)
            .toArray(Level[]::new);
    for (int at = 0; at < size; at++) {
      Bits.set(rows[at], at);
      for (int other : graph[order[at]]) Bits.set(rows[at], place[other]);
      budget.spend(3L * graph[order[at]].length);
      Bits.set(levels[0].free, at);
      Bits.set(levels[0].left, at);
    }
    uncovered = new long[Bits.words(size)];
    clique = new long[uncovered.length];

    listBranches(levels[0], budget);
  }

  boolean isRefuted() {
    return depth < 0;
  }

  /** Returns such vertices, or null if there are none or the budget is used up. */
  int @Nullable [] advance(Budget budget) {
    while (depth >= 0 && !budget.isOver()) {
      Level level = levels[depth];
      if (level.next == level.branches.length) {
        // What was skipped has failed too, so the failure holds for all that is free.
        level.deadEnds.add(level.free, budget);
        depth--;
        continue;
      }
      int vertex = level.branches[level.next++];
      if (!isOutdone(vertex, level, budget)) {
        level.tried.add(vertex);
        if (depth == levels.length - 1) {
          return Arrays.stream(levels).mapToInt(each -> vertexAt[each.tried.last()]).toArray();
        }
        descend(vertex, level, budget);
      }
      Bits.clear(level.left, vertex);
    }
    return null;
  }

  /** Whether a vertex that has failed leaves all that this one does. */
  private boolean isOutdone(int vertex, Level level, Budget budget) {
    budget.spend(10 + 6L * level.tried.size());
    long[] row = rows[vertex];
    for (int i = 0; i < level.tried.size(); i++) {
      long[] other = rows[level.tried.get(i)];
      int word = 0;
      while (word < row.length && (other[word] & level.left[word] & ~row[word]) == 0) word++;
      if (word == row.length) return true;
    }
    return false;
  }

  private void descend(int vertex, Level level, Budget budget) {
    Level below = levels[depth + 1];
    for (int word = 0; word < uncovered.length; word++) {
      below.free[word] = level.free[word] & ~rows[vertex][word];
      below.left[word] = level.left[word] & ~rows[vertex][word];
    }
    int wanted = levels.length - depth - 1;
    if (Bits.next(below.left, 0) < 0
        || below.deadEnds.hold(below.left, budget)
        || fitsInFewerCliques(below.left, wanted, budget)) {
      return;
    }
    listBranches(below, budget);
    depth++;
  }

  private boolean fitsInFewerCliques(long[] set, int count, Budget budget) {
    Bits.copy(set, uncovered);
    budget.spend((long) Bits.count(set) * (5 + set.length / 2));
    for (int i = 1; i < count; i++) {
      Bits.copy(uncovered, clique);
      for (int v = Bits.next(clique, 0); v >= 0; v = Bits.next(clique, v + 1)) {
        Bits.clear(uncovered, v);
        for (int word = v >>> 6; word < clique.length; word++) clique[word] &= rows[v][word];
      }
    }
    return Bits.next(uncovered, 0) < 0;
  }

  /** The first vertex and its neighbours. Those that leave the most come first. */
  private void listBranches(Level level, Budget budget) {
    Bits.and(clique, rows[Bits.next(level.left, 0)], level.left);
    int[] near = BitSet.valueOf(clique).stream().toArray();
    level.branches = SortKeys.order(near.length, i -> Bits.countCommon(rows[near[i]], level.left));
    Arrays.setAll(level.branches, i -> near[level.branches[i]]);
    level.next = 0;
    level.tried.clear();
    budget.spend(100 + (long) near.length * (30 + clique.length));
  }
}
