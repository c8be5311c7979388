package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;

/** How the values of a stream are distributed, from a fair sample of them. */
final class Spread {
  private static final int BINS = 50;

  private final double[] sample = new double[50_000];
  private final SplittableRandom random = new SplittableRandom(1);
  private long count;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  void add(double value) {
    if (!Double.isFinite(value)) return;
    if (value < least) least = value;
    if (value > most) most = value;
    long slot = count < sample.length ? count : (long) (random.nextDouble() * (double) (count + 1));
    if (slot < sample.length) sample[(int) slot] = value;
    count++;
  }

  /** The end of a sentence about the values. */
  String extent() {
    return count == 0
        ? "none has a value"
        : "the values run from " + plain(least) + " to " + plain(most);
  }

  private static String plain(double value) {
    return Weights.plain(BigDecimal.valueOf(value)).toString();
  }

  /** The share of the values in each of some equal bins, which span them and the threshold. */
  Map<String, Object> histogram(double threshold, boolean linkedAbove) {
    double from = Math.min(least, threshold);
    double to = Math.max(most, threshold);
    int sampled = (int) Math.min(count, sample.length);
    if (sampled == 0 || from == to || !Double.isFinite(to - from)) return Map.of();
    double[] shares = new double[BINS];
    for (int i = 0; i < sampled; i++) {
      shares[(int) Math.min(BINS - 1, (sample[i] - from) / (to - from) * BINS)] += 1.0 / sampled;
    }
    return Map.of(
        "from",
        from,
        "to",
        to,
        "shares",
        Arrays.stream(shares).boxed().toList(),
        "threshold",
        threshold,
        "linkedAbove",
        linkedAbove);
  }
}
