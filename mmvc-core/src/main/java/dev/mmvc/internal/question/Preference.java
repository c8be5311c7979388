package dev.mmvc.internal.question;

import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Breaks the ties of a selection. It minimises a multiple of the cost less the preferred values.
 * Whatever the multiple, an optimum of that mix which has the least cost also has the best total
 * among such sets; a small multiple keeps the relaxation precise, and a large one always works.
 */
public final class Preference {
  /** At first, costs that differ by less than this many bits of the largest may be outweighed. */
  private static final int LIKELY_BITS = 20;

  private final SelectionQuestion question;
  private final BigDecimal[] values;
  private final boolean lowest;
  private final BigInteger[] cost;

  /** The values as whole numbers, the best highest. */
  private final BigInteger[] gain;

  private final BigInteger largestGain;

  /** Without scores, all sets of one weight are equal. */
  public Preference(SelectionQuestion question, @Nullable Scores scores) {
    this.question = question;
    BigDecimal[] weights =
        IntStream.range(0, question.cost.length)
            .mapToObj(
                v ->
                    question.rules.candidates.get(v) ? question.graph().weight(v) : BigDecimal.ZERO)
            .map(weight -> question.maximises() ? weight.negate() : weight)
            .toArray(BigDecimal[]::new);
    lowest = scores != null && scores.lowest();
    values =
        scores == null
            ? Collections.nCopies(weights.length, BigDecimal.ZERO).toArray(BigDecimal[]::new)
            : scores.filled(question.rules::isChoice);
    cost = Digits.wholes(weights);
    gain = Digits.wholes(values);
    largestGain = largest(gain);
    // A power of ten leaves the digits of the costs and the values apart.
    BigInteger unit =
        BigInteger.TEN.pow(largest(cost).shiftRight(LIKELY_BITS).toString().length() - 1);
    Arrays.setAll(gain, v -> gain[v].multiply(lowest ? unit.negate() : unit));
  }

  private static BigInteger largest(BigInteger[] numbers) {
    return Arrays.stream(numbers).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::max);
  }

  /** A multiple that is enough where sets of other costs differ in few items. */
  public BigInteger likelyMultiple() {
    return sureMultiple().min(largestGain.shiftLeft(2).add(BigInteger.ONE));
  }

  public BigInteger sureMultiple() {
    return Digits.size(gain).add(BigInteger.ONE);
  }

  public BigInteger[] costs() {
    return cost.clone();
  }

  public BigInteger[] mixed(BigInteger multiple) {
    return IntStream.range(0, gain.length)
        .mapToObj(v -> multiple.multiply(cost[v]).subtract(gain[v]))
        .toArray(BigInteger[]::new);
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
