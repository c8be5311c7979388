package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.SortKeys;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fingerprints under Tanimoto's similarity, compared in whole numbers. They are sorted by their bit
 * counts, as two whose counts are far apart cannot pass.
 */
final class BitSpace extends Space {
  /** So many fingerprints are turned into rows of bits, one for each position. */
  private static final int BLOCK = 2048;

  private final Features features;
  private final Threshold threshold;
  private final int[] counts;

  BitSpace(Features features, Threshold threshold) {
    this.features = features;
    this.threshold = threshold;
    counts = IntStream.range(0, features.size()).map(v -> Bits.count(features.bits(v))).toArray();
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public double lengthOf(double remoteness) {
    return 1 + remoteness;
  }

  @Override
  public double remotenessOf(double length) {
    return Math.min(0, length - 1);
  }

  @Override
  public double[] place(int item) {
    return new double[] {counts[item]};
  }

  /** The similarity is at most the smaller count of bits over the larger. */
  @Override
  double leastLength(Box one, Box other) {
    return one.gap(other, 0) / Math.max(1, Math.max(one.low()[0], other.low()[0]));
  }

  @Override
  public byte[] bytesOf(int item) {
    return features.bytesOf(item);
  }

  @Override
  public int dimensions() {
    return features.dimensions();
  }

  @Override
  public int workPerPair() {
    return 6 + dimensions() / 160;
  }

  @Override
  Space with(Threshold other) {
    return new BitSpace(features, other);
  }

  @Override
  public String measureName() {
    return "Tanimoto similarity";
  }

  @Override
  public double measure(int u, int v) {
    return similarity(u, v, Bits.countCommon(features.bits(u), features.bits(v)));
  }

  /** Sparse fingerprints are counted by a list for each bit, of those that have it. */
  @Override
  public @Nullable Batch batch(int[] items) {
    long bitsSet = Arrays.stream(items).mapToLong(item -> counts[item]).sum();
    if (8 * bitsSet > (long) items.length * dimensions()) return null;
    IntList[] holders =
        Stream.generate(() -> new IntList(1)).limit(dimensions()).toArray(IntList[]::new);
    for (int at = 0; at < items.length; at++) {
      long[] bits = features.bits(items[at]);
      for (int bit = Bits.next(bits, 0); bit >= 0; bit = Bits.next(bits, bit + 1)) {
        holders[bit].add(at);
      }
    }
    int[][] lists = Arrays.stream(holders).map(IntList::toArray).toArray(int[][]::new);
    return item -> {
      int[] common = new int[items.length];
      long[] bits = features.bits(item);
      for (int bit = Bits.next(bits, 0); bit >= 0; bit = Bits.next(bits, bit + 1)) {
        for (int at : lists[bit]) common[at]++;
      }
      double[] gaps = new double[items.length];
      for (int at = 0; at < gaps.length; at++) gaps[at] = -similarity(items[at], item, common[at]);
      return gaps;
    };
  }

  private double similarity(int u, int v, int common) {
    return u == v ? 1 : common == 0 ? 0 : (double) common / (counts[u] + counts[v] - common);
  }

  /**
   * For each sum of two bit counts, the fewest common bits that pass; more than half if none do.
   */
  private int[] leastCommon(Threshold limit) {
    int[] least = new int[2 * Arrays.stream(counts).max().orElse(0) + 1];
    for (int sum = 0, common = 0; sum < least.length; sum++) {
      common = Math.max(0, common - 1);
      while (2 * common <= sum && !passes(limit, common, Math.max(1, sum - common))) common++;
      least[sum] = common;
    }
    return least;
  }

  private static boolean passes(Threshold limit, int common, int either) {
    return limit.passes(
        BigDecimal.valueOf(common).compareTo(limit.value().multiply(BigDecimal.valueOf(either))));
  }

  @Override
  public Test at(Threshold tighter) {
    int[] least = leastCommon(tighter);
    boolean identical = passes(tighter, 1, 1);
    return (u, v) ->
        u == v
            ? identical
            : Bits.countCommon(features.bits(u), features.bits(v)) >= least[counts[u] + counts[v]];
  }

  @Override
  int size() {
    return counts.length;
  }

  @Override
  long hash(int item) {
    return counts[item] == 0 ? LongIndex.mix(item) : features.hash(item);
  }

  @Override
  public boolean coincide(int u, int v) {
    return counts[u] > 0 && features.areEqual(u, v);
  }

  @Override
  Adjacency linksAmong(int[] items, Scope scope) {
    int[] order = SortKeys.order(items.length, i -> counts[items[i]]);
    int[] least = leastCommon(threshold);
    return BlockJoin.run(
        this,
        items,
        (items.length + BLOCK - 1) / BLOCK,
        () -> (block, edges) -> link(block, items, order, least, scope, edges),
        scope);
  }

  /** Links a block to all before it. A count of common bits serves 64 fingerprints at once. */
  private void link(
      int block, int[] items, int[] order, int[] least, Scope scope, EdgeBuffer edges) {
    int from = block * BLOCK;
    int to = Math.min(items.length, from + BLOCK);
    BitCounter counter =
        new BitCounter(
            features.dimensions(), to - from, i -> features.bits(items[order[from + i]]));
    int fewest = counts[items[order[from]]];
    for (int at = to - 1; at >= 0; at--) {
      int u = items[order[at]];
      int wanted = least[counts[u] + Math.max(fewest, counts[u])];
      if (wanted > counts[u]) continue;
      long[] likely = counter.withAtLeast(wanted, features.bits(u));
      for (int i = Bits.next(likely, Math.max(0, at + 1 - from));
          i >= 0 && from + i < to;
          i = Bits.next(likely, i + 1)) {
        int v = items[order[from + i]];
        if (Bits.countCommon(features.bits(u), features.bits(v)) >= least[counts[u] + counts[v]]
            && scope.admits(u, v)) {
          edges.add(order[at], order[from + i]);
        }
      }
    }
  }
}
