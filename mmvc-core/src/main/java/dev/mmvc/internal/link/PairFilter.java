package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Tests pairs against thresholds as they stream by, and keeps only those that pass them all. */
public final class PairFilter {
  /** Up to so many items, a bit for each pair tells how many distinct ones there are. */
  private static final int MOST_TRACKED = 20_000;

  /** The values of one pair. */
  public interface Row<E extends Exception> {
    /** The nearest double, or NaN if there is no value. */
    double rounded(int column) throws E;

    BigDecimal exact(int column) throws E;
  }

  private final Threshold[] thresholds;
  private final double[] limits;
  private final boolean absolute;
  private final EdgeBuffer edges = new EdgeBuffer();
  private final DoubleStream.Builder linkedValues = DoubleStream.builder();
  private final Spread spread = new Spread();
  private final BitSet seen = new BitSet();
  private String name = "value";
  private boolean single;
  private boolean tracked = true;
  private long rows;
  private long absent;

  /** The closest value for the threshold that was last tested. */
  private double value;

  /** The first threshold gives each pair its value. If absolute, signs are dropped. */
  public PairFilter(List<Threshold> thresholds, boolean absolute) {
    this.thresholds = thresholds.toArray(new Threshold[0]);
    this.absolute = absolute;
    limits = thresholds.stream().mapToDouble(each -> nearest(each.value())).toArray();
  }

  /** By way of the text, as BigDecimal's own conversion can round twice on Java 17. */
  public static double nearest(BigDecimal number) {
    return Double.parseDouble(number.toString());
  }

  /** Says what the values are called. Those in single precision meet a threshold rounded alike. */
  public void expect(String valueName, boolean singlePrecision) {
    name = absolute ? "|" + valueName + "|" : valueName;
    single = singlePrecision;
    for (int i = 0; single && i < limits.length; i++) limits[i] = (float) limits[i];
  }

  /**
   * Returns the pair's value, or NaN.
   *
   * @param columns for each threshold, those of which one must pass
   */
  public <E extends Exception> double offer(int u, int v, Row<E> row, int[][] columns) throws E {
    boolean passes = true;
    for (int t = thresholds.length - 1; t >= 0; t--) passes &= anyPasses(t, row, columns[t]);
    if (u == v) return value;
    rows++;
    int high = Math.max(u, v);
    tracked &= high < MOST_TRACKED;
    int bit = high * (high - 1) / 2 + Math.min(u, v);
    boolean repeated = tracked && seen.get(bit);
    if (tracked) seen.set(bit);
    if (Double.isNaN(value)) absent++;
    spread.add(u, v, absolute ? Math.abs(value) : value, !passes && !repeated);
    if (passes) {
      edges.add(u, v);
      linkedValues.add(value);
    }
    return value;
  }

  private <E extends Exception> boolean anyPasses(int t, Row<E> row, int[] columns) throws E {
    boolean passes = false;
    value = Double.NaN;
    for (int column : columns) {
      double own = row.rounded(column);
      if (Double.isNaN(own)) continue;
      if (Double.isNaN(value) || isCloser(t, own, value)) value = own;
      double compared = absolute ? Math.abs(own) : own;
      int sign = compared > limits[t] ? 1 : compared < limits[t] ? -1 : 0;
      // Rounding keeps the order, so only values that round to the threshold need their digits.
      if (sign == 0 && !single) {
        BigDecimal exact = row.exact(column);
        sign = (absolute ? exact.abs() : exact).compareTo(thresholds[t].value());
      }
      passes |= thresholds[t].passes(sign);
    }
    return passes;
  }

  private boolean isCloser(int t, double one, double other) {
    return (absolute ? Math.abs(one) > Math.abs(other) : one > other)
        == thresholds[t].isOfSimilarity();
  }

  /** The offers of two different items. */
  public long rows() {
    return rows;
  }

  /** The offers that passed. */
  public long passed() {
    return edges.count();
  }

  /** The offers without a value. */
  public long absent() {
    return absent;
  }

  /** How many different pairs were offered; empty if there are too many items to tell. */
  public OptionalLong distinct() {
    return tracked ? OptionalLong.of(seen.cardinality()) : OptionalLong.empty();
  }

  /** The links among so many items. Of several values for one pair, the closest stays. */
  public PairValues finish(int size) {
    Adjacency links = edges.build(size);
    double[] byArc = new double[links.arcs()];
    Arrays.fill(byArc, Double.NaN);
    PrimitiveIterator.OfDouble values = linkedValues.build().iterator();
    edges.forEach(
        (u, v) -> {
          int arc = links.arc(Math.min(u, v), Math.max(u, v));
          double next = values.nextDouble();
          if (Double.isNaN(byArc[arc]) || isCloser(0, next, byArc[arc])) byArc[arc] = next;
        });
    return new PairValues(links, byArc, thresholds[0], name, absolute, single, spread);
  }
}
