package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleToIntFunction;

/** How the values of a stream of pairs are distributed, from a fair sample of the unlinked ones. */
public final class Spread {
  private static final int BINS = 50;
  private static final int SAMPLED = 50_000;

  /**
   * The pairs with a value in one range. The linked ones are counted, and the others estimated
   * where there are many.
   */
  public record Bar(double from, double to, long linked, long others) {}

  private final double[] values = new double[SAMPLED];
  private final long[] pairs = new long[SAMPLED];
  private final SplittableRandom random = new SplittableRandom(1);
  private long unlinked;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  void add(int u, int v, double value, boolean failed) {
    if (!Double.isFinite(value)) return;
    if (value < least) least = value;
    if (value > most) most = value;
    if (!failed) return;
    long slot =
        unlinked < SAMPLED ? unlinked : (long) (random.nextDouble() * (double) (unlinked + 1));
    unlinked++;
    if (slot >= SAMPLED) return;
    values[(int) slot] = value;
    pairs[(int) slot] = (long) u << 32 | v;
  }

  /** The end of a sentence about the values. */
  public String extent() {
    return least > most
        ? "none has a value"
        : "the values run from " + plain(least) + " to " + plain(most);
  }

  private static String plain(double value) {
    return Weights.plain(BigDecimal.valueOf(value)).toString();
  }

  /**
   * Equal bars that break at the threshold, which may be tighter than the one that was read with.
   */
  public List<Bar> bars(PairValues read, Threshold threshold) {
    double limit = PairFilter.nearest(threshold.value());
    double width = (Math.max(most, limit) - Math.min(least, limit)) / BINS;
    if (least > most || !(width > 0) || !Double.isFinite(width)) return List.of();
    long[][] counts = new long[2][2 * BINS + 2];
    double[] others = new double[counts[0].length];
    boolean tiesGoUp = threshold.passes(0) == threshold.isOfSimilarity();
    double tie = read.precision().applyAsDouble(limit);
    DoubleToIntFunction binOf =
        value -> {
          int steps = (int) Math.min(BINS, Math.abs(value - tie) / width);
          return value > tie || (value == tie && tiesGoUp) ? BINS + 1 + steps : BINS - steps;
        };
    Adjacency links = read.links();
    LinkRule.Test test = threshold.equals(read.threshold()) ? (u, v) -> true : read.at(threshold);
    for (int v = 0; v < links.size(); v++) {
      for (int u : links.neighbours(v)) {
        if (u < v) counts[test.links(u, v) ? 0 : 1][binOf.applyAsInt(read.measure(u, v))]++;
      }
    }
    int sampled = (int) Math.min(unlinked, SAMPLED);
    for (int i = 0; i < sampled; i++) {
      // A pair that is listed both ways may have passed the other time.
      if (links.adjacent((int) (pairs[i] >> 32), (int) pairs[i])) continue;
      others[binOf.applyAsInt(values[i])] += (double) unlinked / sampled;
    }
    List<Bar> bars = new ArrayList<>();
    for (int bin = 0; bin < others.length; bin++) {
      double from = limit + (bin - BINS - 1) * width;
      Bar bar =
          new Bar(from, from + width, counts[0][bin], counts[1][bin] + Math.round(others[bin]));
      if (bar.linked + bar.others > 0) bars.add(bar);
    }
    return bars;
  }
}
