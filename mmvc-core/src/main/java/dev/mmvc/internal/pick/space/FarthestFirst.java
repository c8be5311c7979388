package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.problem.Budget;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Tells which of some items is farthest from a growing set. Adding a member looks only at the items
 * that it can be nearest to.
 */
public final class FarthestFirst {
  /** The items are in blocks of 2 to this power, each with a ceiling on its gaps. */
  private static final int BLOCK_BITS = 6;

  private record Block(int number, double ceiling) {}

  private final Index index;
  private final Index.Way way;
  private final double[] gap;
  private final PriorityQueue<Block> blocks =
      new PriorityQueue<>(
          Comparator.comparingDouble((Block block) -> -block.ceiling)
              .thenComparingInt(Block::number));

  /** Takes over the gaps of the index's items from the set so far. */
  public FarthestFirst(Index index, Index.Way way, double[] gap) {
    this.index = index;
    this.way = way;
    this.gap = gap;
    for (int block = 0; block << BLOCK_BITS < gap.length; block++) {
      blocks.add(new Block(block, Double.POSITIVE_INFINITY));
    }
  }

  /** Of equally far items, it is the first. */
  public Index.Found farthest() {
    while (true) {
      Block top = blocks.element();
      int best = top.number << BLOCK_BITS;
      for (int at = best, end = Math.min(gap.length, best + (1 << BLOCK_BITS)); at < end; at++) {
        if (gap[at] > gap[best]) best = at;
      }
      if (gap[best] == top.ceiling) return new Index.Found(best, gap[best]);
      blocks.remove();
      blocks.add(new Block(top.number, gap[best]));
    }
  }

  public void add(int member, Budget budget) {
    double limit = farthest().gap();
    index.scan(
        member,
        way,
        limit,
        (position, own) -> {
          gap[position] = Math.min(gap[position], own);
          return limit;
        },
        budget);
  }

  /** Makes an item the last to be offered. */
  public void retire(int position) {
    gap[position] = Double.NEGATIVE_INFINITY;
  }
}
