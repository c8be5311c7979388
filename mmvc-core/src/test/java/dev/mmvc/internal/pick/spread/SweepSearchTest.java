package dev.mmvc.internal.pick.spread;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SweepSearchTest {
  private static int mostApart(long[] rows, long left) {
    if (left == 0) return 0;
    int v = Long.numberOfTrailingZeros(left);
    long rest = left & (left - 1);
    int with = 1 + mostApart(rows, rest & ~rows[v]);
    return (rows[v] & rest) == 0 ? with : Math.max(with, mostApart(rows, rest));
  }

  /** The graphs are bands with noise, and the order follows the band or is random. */
  @Property(tries = 400, seed = "1")
  void itFindsAsManyAsBruteForceAndRefutesOneMore(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(1, 45);
    int band = random.nextInt(3, 20);
    long[] rows = new long[size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() > (u - v < band ? 0.6 : 0.03)) continue;
        rows[u] |= 1L << v;
        rows[v] |= 1L << u;
      }
    }
    int[][] graph =
        Arrays.stream(rows)
            .mapToObj(row -> BitSet.valueOf(new long[] {row}).stream().toArray())
            .toArray(int[][]::new);
    int[] order = SortKeys.order(size, v -> seed % 2 == 0 ? v : random.nextDouble());
    int most = mostApart(rows, (1L << size) - 1);

    SweepSearch search = new SweepSearch(graph, order, most, Budget.unlimited());
    int[] found = null;
    while (found == null && !search.isRefuted()) {
      found = search.advance(new Budget(() -> false, 300));
    }
    assertThat(found).hasSize(most).doesNotHaveDuplicates();
    long set = Arrays.stream(found).mapToLong(v -> 1L << v).sum();
    for (int v : found) assertThat(rows[v] & set).isZero();

    SweepSearch more = new SweepSearch(graph, order, most + 1, Budget.unlimited());
    assertThat(more.advance(Budget.unlimited())).isNull();
    assertThat(more.isRefuted()).isTrue();
  }
}
