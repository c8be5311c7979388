package dev.mmvc.internal.pick.spread;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Seeks so many vertices of which no two clash. A step drops a member that clashes, bars it for a
 * while, and adds the vertex with the fewest clashes. Not thread-safe.
 */
final class Tabu {
  /** Which vertices clash. */
  interface Clashes {
    /** Adds to the count of each other vertex that clashes with this one. */
    void mark(int vertex, int[] counts, int amount, Budget budget);

    static Clashes of(IntFunction<int[]> lists) {
      return (vertex, counts, amount, budget) -> {
        int[] others = lists.apply(vertex);
        for (int other : others) counts[other] += amount;
        budget.spend(10 + others.length);
      };
    }
  }

  /** Added to the count of a vertex that may not join. */
  private static final int BARRED = 1 << 28;

  private static final int SHORTEST_BAR = 5;
  private static final int LONGEST_BAR = 14;

  private final Clashes clashes;
  private final int[] counts;
  private final int[] members;
  private final SplittableRandom random;
  private final int longestBar;

  // The vertices that were dropped, and the steps at which they may return.
  private final IntList resting = new IntList();
  private final IntList due = new IntList();

  private int steps;

  /** The start may have too few vertices. At least as many as are wanted must be allowed. */
  Tabu(
      int size,
      int wanted,
      IntPredicate allowed,
      int[] start,
      Clashes clashes,
      SplittableRandom random,
      Budget budget) {
    this.clashes = clashes;
    this.random = random;
    counts = new int[size];
    Arrays.setAll(counts, v -> allowed.test(v) ? 0 : BARRED);
    longestBar =
        (int)
            Math.min(
                LONGEST_BAR, Arrays.stream(counts).filter(count -> count == 0).count() - wanted);
    members = new int[wanted];
    for (int i = 0; i < wanted; i++) {
      join(i, i < start.length && counts[start[i]] < BARRED ? start[i] : freest(budget), budget);
    }
  }

  int[] members() {
    return members.clone();
  }

  /** Takes up to so many steps, and returns whether no two members clash. */
  boolean settle(long most, Budget budget) {
    for (long step = 0; ; step++) {
      int slot = clashing();
      if (slot < 0) return true;
      if (step >= most || budget.spend(members.length)) return false;
      steps++;
      clashes.mark(members[slot], counts, -1, budget);
      resting.add(members[slot]);
      due.add(steps + Math.min(longestBar, random.nextInt(SHORTEST_BAR, LONGEST_BAR + 1)));
      for (int i = resting.size() - 1; i >= 0; i--) {
        if (due.get(i) - steps > 0) continue;
        counts[resting.get(i)] -= BARRED;
        resting.set(i, resting.last());
        due.set(i, due.last());
        resting.pop();
        due.pop();
      }
      join(slot, freest(budget), budget);
    }
  }

  private void join(int slot, int vertex, Budget budget) {
    members[slot] = vertex;
    counts[vertex] += BARRED;
    clashes.mark(vertex, counts, 1, budget);
  }

  private int clashing() {
    int slot = -1;
    for (int i = 0, seen = 0; i < members.length; i++) {
      if (counts[members[i]] > BARRED && random.nextInt(++seen) == 0) slot = i;
    }
    return slot;
  }

  private int freest(Budget budget) {
    int least = BARRED;
    for (int count : counts) least = Math.min(least, count);
    int ties = 0;
    for (int count : counts) ties += count == least ? 1 : 0;
    int vertex = -1;
    for (int left = random.nextInt(ties); left >= 0; ) {
      if (counts[++vertex] == least) left--;
    }
    budget.spend(counts.length);
    return vertex;
  }
}
