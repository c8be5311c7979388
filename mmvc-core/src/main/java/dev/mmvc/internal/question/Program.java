package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.StoredGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * A question as a program with a 0/1 variable for each item, whose weight is minimised or
 * maximised.
 *
 * @param conflicts for an item, those that cannot be in the set with it, ascending
 * @param needy the items that want one of their servers in the set
 * @param servers of a needy item, ascending
 * @param joined the items that are in every set
 * @param barred those that are in none
 */
public record Program(
    StoredGraph graph,
    boolean maximises,
    IntFunction<int[]> conflicts,
    BitSet needy,
    IntFunction<int[]> servers,
    BitSet joined,
    BitSet barred) {
  public int size() {
    return graph.vertexCount();
  }

  /** The ascending items with one more in its place. */
  static int[] including(int[] items, int item) {
    int at = ~Arrays.binarySearch(items, item);
    int[] all = Arrays.copyOf(items, items.length + 1);
    System.arraycopy(items, at, all, at + 1, items.length - at);
    all[at] = item;
    return all;
  }
}
