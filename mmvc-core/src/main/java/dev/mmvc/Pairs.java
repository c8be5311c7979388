package dev.mmvc;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.PairFilter;
import dev.mmvc.internal.link.PairValues;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * Collects pairs of items with a value each, and keeps only those that pass a threshold, so memory
 * depends on the linked ones. Not thread-safe, and good for one graph.
 */
public final class Pairs {
  private static final int[][] ONLY_COLUMN = {{0}};

  private final LabelTable labels = new LabelTable();
  private final PairFilter filter;
  private boolean joined;

  private record Value(BigDecimal value) implements PairFilter.Row<RuntimeException> {
    @Override
    public double rounded(int column) {
      return PairFilter.nearest(value);
    }

    @Override
    public BigDecimal exact(int column) {
      return value;
    }
  }

  private Pairs(Threshold threshold) {
    filter = new PairFilter(List.of(threshold), false);
  }

  /** Returns an empty collection that links the pairs which pass. */
  public static Pairs linkedIf(Threshold threshold) {
    return new Pairs(threshold);
  }

  /**
   * Returns an empty collection that keeps every distance, for a {@link Pick} by radius or spread.
   */
  public static Pairs ofDistances() {
    return new Pairs(Threshold.atMost(LinkRule.OPEN));
  }

  /** The same for similarities. */
  public static Pairs ofSimilarities() {
    return new Pairs(Threshold.atLeast(LinkRule.OPEN.negate()));
  }

  /** Adds an item that may be in no pair. */
  public Pairs add(String label) {
    item(label);
    return this;
  }

  /** Adds both items. A pair that is added twice is linked if either value passes. */
  public Pairs add(String first, String second, BigDecimal value) {
    filter.offer(item(first), item(second), new Value(value), ONLY_COLUMN);
    return this;
  }

  private int item(String label) {
    if (joined) throw new IllegalStateException("the graph has been built");
    return labels.add(label);
  }

  /** Returns the graph. After this, the collection throws {@link IllegalStateException}. */
  public Graph join() {
    joined = true;
    PairValues values = filter.finish(labels.size(), false);
    return new StoredGraph(
        Neighbours.of(values.links()),
        labels,
        Weights.ones(labels.size()),
        new BitSet(),
        List.of(),
        Origin.of(Places.NONE, values));
  }
}
