package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Breaks the ties of a selection. It minimises a multiple of the cost less the preferred values.
 * Whatever the multiple, an optimum of that mix which has the least cost also has the best total
 * among such sets; a small multiple keeps the relaxation precise, and a large one always works.
 */
public final class Preference {
  private static final long LARGEST_SUM = 1L << 58;

  private final SelectionQuestion question;
  private final BigDecimal[] values;
  private final boolean lowest;

  /** The values as whole numbers, the best highest. */
  private final long[] gain;

  private final boolean exact;

  public Preference(SelectionQuestion question, Scores scores) {
    this.question = question;
    lowest = scores.lowest();
    values = scores.filled(question.rules.candidates::get);
    Weights sizes =
        Weights.of(Arrays.stream(values).map(BigDecimal::abs).toArray(BigDecimal[]::new));
    long room = LARGEST_SUM / (1 + Arrays.stream(question.cost).map(Math::abs).sum());
    long coarsening = 1 + Arrays.stream(sizes.units()).sum() / Math.max(1, room);
    exact = !sizes.isRounded() && coarsening == 1;
    gain = new long[values.length];
    Arrays.setAll(
        gain, v -> (lowest ? -1L : 1L) * values[v].signum() * (sizes.units()[v] / coarsening));
  }

  /** Whether the search sees the values with all their digits. */
  public boolean isExact() {
    return exact;
  }

  /** A multiple that is enough where sets of other costs differ in few items. */
  public long likelyMultiple() {
    return Math.min(sureMultiple(), 4 * Arrays.stream(gain).map(Math::abs).max().orElse(0) + 1);
  }

  public long sureMultiple() {
    return Arrays.stream(gain).map(Math::abs).sum() + 1;
  }

  /** The question of the mix. Its weights and bounds are not the user's. */
  public SelectionQuestion mixed(long multiple) {
    return question.with(
        question.rules,
        IntStream.range(0, gain.length)
            .mapToLong(v -> multiple * question.cost[v] - gain[v])
            .toArray());
  }

  public BigDecimal total(boolean[] set) {
    return Weights.plain(
        IntStream.range(0, set.length)
            .filter(v -> set[v])
            .mapToObj(v -> values[v])
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Negative if the first set has the better weight, and 0 for the same. */
  public int compareWeights(boolean[] first, boolean[] second) {
    Weights weights = question.graph().weights();
    return (question.maximises() ? -1 : 1)
        * weights.sum(v -> first[v]).compareTo(weights.sum(v -> second[v]));
  }

  /** Whether the first set has the better weight, or the same and the better total. */
  public boolean isBetter(boolean[] first, boolean[] second) {
    int order = compareWeights(first, second);
    return (order != 0 ? order : (lowest ? 1 : -1) * total(first).compareTo(total(second))) < 0;
  }
}
