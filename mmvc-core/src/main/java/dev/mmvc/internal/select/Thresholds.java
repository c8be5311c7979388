package dev.mmvc.internal.select;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.Rules;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Bisects between the thresholds at which a graph's links change, in numbers of few digits. */
public final class Thresholds {
  private static final int MOST_SAMPLED = 100_000;

  private final boolean inclusive;
  private final int sign;

  /** The distinct measures of a sample of the links, negated for a similarity, ascending. */
  private final double[] levels;

  private final boolean complete;

  // Counted in levels that are linked: too few, known to be enough, and the last one handed out.
  private int tooTight;
  private int looseEnough;
  private int tried;

  public Thresholds(Rules rules) {
    LinkRule rule = requireNonNull(rules.graph.origin().rule());
    inclusive = rule.threshold().passes(0);
    sign = rule.threshold().isOfSimilarity() ? -1 : 1;
    Adjacency groups = rules.links().groups();
    DoubleStream.Builder sample = DoubleStream.builder();
    int stride = 1 + groups.arcs() / MOST_SAMPLED;
    for (int arc = 0, group = 0; arc < groups.arcs(); arc += stride) {
      while (groups.start[group + 1] <= arc) group++;
      sample.add(
          sign
              * rule.measure(
                  rules.links().firstOf(group), rules.links().firstOf(groups.target[arc])));
    }
    double[] measured = sample.build().filter(Double::isFinite).sorted().toArray();
    // One level below the closest pair stands for linking next to nothing.
    double least =
        measured.length == 0
            ? 0
            : sign > 0 && measured[0] >= 0 ? 0 : measured[0] - Math.abs(measured[0]) / 1000;
    levels =
        DoubleStream.concat(DoubleStream.of(least), Arrays.stream(measured)).distinct().toArray();
    looseEnough = levels.length;
    complete = stride == 1 && (sign > 0 || rules.links().twins() == null);
  }

  /** Whether the levels are all those at which the links change. */
  boolean areAllKnown() {
    return complete;
  }

  /** Each level but the loosest, in an order that spreads over them all early. */
  List<Integer> coarseToFine() {
    return IntStream.range(1, levels.length)
        .boxed()
        .sorted(Comparator.comparingInt(level -> -Integer.lowestOneBit(level)))
        .toList();
  }

  /** A threshold that links so many levels. */
  BigDecimal at(int level) {
    BigDecimal value = shortestBetween(levels[level - 1], levels[level]);
    return Weights.plain(sign > 0 ? value : value.negate());
  }

  /** The measure of about the closest pair. */
  public double closest() {
    return sign * levels[Math.min(1, levels.length - 1)];
  }

  int stepsLeft() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, looseEnough - tooTight - 1));
  }

  BigDecimal next() {
    int middle = (tooTight + looseEnough) >>> 1;
    int leeway = (looseEnough - tooTight) / 8;
    BigDecimal value = shortestBetween(levels[middle - leeway - 1], levels[middle + leeway]);
    int at = Arrays.binarySearch(levels, value.doubleValue());
    tried =
        Math.max(tooTight + 1, Math.min(looseEnough - 1, at < 0 ? ~at : inclusive ? at + 1 : at));
    return Weights.plain(sign > 0 ? value : value.negate());
  }

  /** A threshold that links the first measure and not the second. */
  private BigDecimal shortestBetween(double linked, double unlinked) {
    BigDecimal from = BigDecimal.valueOf(linked);
    BigDecimal to = BigDecimal.valueOf(unlinked);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded =
          inclusive
              ? from.round(new MathContext(digits, RoundingMode.CEILING))
              : to.round(new MathContext(digits, RoundingMode.FLOOR));
      if (inclusive ? rounded.compareTo(to) < 0 : rounded.compareTo(from) > 0) return rounded;
      if (digits > 20) return from;
    }
  }

  void record(boolean wasLooseEnough) {
    if (wasLooseEnough) {
      looseEnough = tried;
    } else {
      tooTight = tried;
    }
  }
}
