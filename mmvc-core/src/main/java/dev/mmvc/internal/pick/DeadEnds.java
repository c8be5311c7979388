package dev.mmvc.internal.pick;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.Bits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * Sets of vertices in which a search has failed. It tells whether a set lies within one of them.
 * The sets are stored by columns, so that one AND tests a vertex against 64 of them.
 */
public final class DeadEnds {
  private final int size;
  private final int mostBlocks;
  private final Deque<long[]> newestFirst = new ArrayDeque<>();
  private final int[] asked;
  private int inNewest = Long.SIZE;

  /** The sets are of so many vertices. Past so many words of memory, the oldest are forgotten. */
  public DeadEnds(int size, int mostWords) {
    this.size = size;
    mostBlocks = Math.max(1, mostWords / size);
    asked = new int[size];
  }

  public void add(long[] set, Budget budget) {
    if (inNewest == Long.SIZE) {
      if (newestFirst.size() == mostBlocks) newestFirst.removeLast();
      newestFirst.addFirst(new long[size]);
      inNewest = 0;
    }
    long[] block = newestFirst.getFirst();
    for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) block[v] |= 1L << inNewest;
    inNewest++;
    budget.spend(size);
  }

  public boolean hold(long[] set, Budget budget) {
    int count = 0;
    for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) asked[count++] = v;
    long work = 2L * count;
    long holders = 0;
    for (Iterator<long[]> blocks = newestFirst.iterator(); holders == 0 && blocks.hasNext(); ) {
      long[] block = blocks.next();
      holders = -1;
      int at = 0;
      while (at < count && holders != 0) holders &= block[asked[at++]];
      // The vertex that ruled out this block is likely to rule out the next.
      int last = asked[at - 1];
      asked[at - 1] = asked[(at - 1) / 2];
      asked[(at - 1) / 2] = last;
      work += 10 + 2L * at;
    }
    budget.spend(work);
    return holders != 0;
  }
}
