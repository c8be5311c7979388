package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.LinkRule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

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
  private final BitSet blank = new BitSet();
  private long distinct;

  /** Two bits for each pair: whether each direction was given a value. */
  private final BitSet valued = new BitSet();

  private final Map<Integer, LinkRule.Near> closest = new HashMap<>();
  private String name = "value";
  private @Nullable DoubleUnaryOperator precision;
  private long oneWay;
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

  /**
   * Says what the values are called. Binary ones meet a threshold that is rounded to their
   * precision.
   */
  public void expect(String valueName, @Nullable DoubleUnaryOperator rounding) {
    name = absolute ? "|" + valueName + "|" : valueName;
    precision = rounding;
    if (rounding != null) Arrays.setAll(limits, i -> rounding.applyAsDouble(limits[i]));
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
    boolean repeated =
        tracked && (valued.get(2 * bit) || valued.get(2 * bit + 1) || blank.get(bit));
    if (!repeated) distinct++;
    if (Double.isNaN(value)) absent++;
    if (tracked && Double.isNaN(value)) blank.set(bit);
    if (tracked && !Double.isNaN(value)) valued.set(2 * bit + (u < v ? 0 : 1));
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
      if (sign == 0 && precision == null) {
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

  /** Remembers the closest partner of both items of a pair that has been offered. */
  public void trackClosest(int u, int v, double pairValue) {
    for (int side = 0; side < 2 && u != v && Double.isFinite(pairValue); side++) {
      LinkRule.Near known = closest.get(side == 0 ? u : v);
      if (known == null || (pairValue != known.value() && isCloser(0, pairValue, known.value()))) {
        closest.put(side == 0 ? u : v, new LinkRule.Near(side == 0 ? v : u, pairValue));
      }
    }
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
    return tracked ? OptionalLong.of(distinct) : OptionalLong.empty();
  }

  /** After {@link #finish}: how many pairs passed in one direction, and failed in the other. */
  public long oneWay() {
    return oneWay;
  }

  /** The links among so many items. Of several values for one direction, the closest stays. */
  public PairValues finish(int size, boolean directed) {
    Adjacency links = edges.build(size);
    double[] byArc = new double[links.arcs()];
    Arrays.fill(byArc, Double.NaN);
    PrimitiveIterator.OfDouble values = linkedValues.build().iterator();
    edges.forEach(
        (u, v) -> {
          int arc = links.arc(u, v);
          double next = values.nextDouble();
          if (Double.isNaN(byArc[arc]) || isCloser(0, next, byArc[arc])) byArc[arc] = next;
        });
    for (int u = 0; tracked && u < size; u++) {
      for (int arc = links.start[u]; arc < links.start[u + 1]; arc++) {
        int v = links.target[arc];
        int bit = Math.max(u, v) * (Math.max(u, v) - 1) + 2 * Math.min(u, v) + (u < v ? 0 : 1);
        if (Double.isNaN(byArc[arc]) && valued.get(bit)) oneWay++;
      }
    }
    return new PairValues(
        links,
        byArc,
        thresholds[0],
        name,
        absolute,
        directed,
        precision == null ? DoubleUnaryOperator.identity() : precision,
        spread,
        closest);
  }
}
