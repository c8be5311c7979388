package dev.mmvc.internal.select;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.Rules;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The thresholds at which some links change, in numbers of few digits, and a bisection between
 * them. A level is a distance or a negated similarity, so a higher one is looser.
 */
public final class Thresholds {
  private static final int MOST_SAMPLED = 100_000;

  private final boolean inclusive;
  private final int sign;

  /** The distinct levels of the links, ascending. */
  private final double[] levels;

  private final boolean complete;

  // Counted in levels that are linked: too few, known to be enough, and the last one handed out.
  private int tooTight;
  private int looseEnough;
  private int tried;

  /** Leaves out the thresholds that link no more than a level which is known to be too tight. */
  Thresholds(Rules rules, double tight) {
    Threshold threshold = requireNonNull(rules.threshold);
    inclusive = threshold.passes(0);
    sign = threshold.isOfSimilarity() ? -1 : 1;
    double[] measured =
        levels(rules, 1)
            .filter(level -> inclusive ? level > tight : level >= tight)
            .sorted()
            .toArray();
    // One level below the closest pair stands for linking next to nothing.
    double least =
        Double.isFinite(tight)
            ? Math.nextDown(tight)
            : measured.length == 0 || (sign > 0 && measured[0] >= 0)
                ? 0
                : measured[0] - Math.abs(measured[0]) / 1000;
    double[] all = DoubleStream.concat(DoubleStream.of(least), Arrays.stream(measured)).toArray();
    levels =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .mapToDouble(i -> all[i])
            .toArray();
    tooTight = Double.isFinite(tight) ? 1 : 0;
    looseEnough = levels.length;
    complete = sign > 0 || rules.links().twins() == null;
  }

  /** Of every so many arcs. */
  private static DoubleStream levels(Rules rules, int stride) {
    LinkRule rule = requireNonNull(rules.graph.origin().rule());
    int sign = rule.threshold().isOfSimilarity() ? -1 : 1;
    Neighbours links = rules.links();
    Adjacency groups = links.groups();
    DoubleStream.Builder levels = DoubleStream.builder();
    for (int arc = 0, group = 0; arc < groups.arcs(); arc += stride) {
      while (groups.start[group + 1] <= arc) group++;
      if (group < groups.target[arc] || rules.graph.origin().directions() != null) {
        levels.add(sign * rule.measure(links.firstOf(group), links.firstOf(groups.target[arc])));
      }
    }
    return levels.build().filter(Double::isFinite);
  }

  /** The measure of about the closest pair. */
  public static double closest(Rules rules) {
    return (requireNonNull(rules.threshold).isOfSimilarity() ? -1 : 1)
        * levels(rules, 1 + rules.links().groups().arcs() / MOST_SAMPLED).min().orElse(0);
  }

  /** The threshold of fewest digits, up to the rules' own, that links the same pairs. */
  static BigDecimal shortest(Rules rules) {
    Threshold own = requireNonNull(rules.threshold);
    int sign = own.isOfSimilarity() ? -1 : 1;
    double loosest = levels(rules, 1).max().orElse(0);
    double level = sign * own.value().doubleValue();
    return loosest >= level
        ? own.value()
        : Weights.plain(
            shortestBetween(loosest, level, own.passes(0)).multiply(BigDecimal.valueOf(sign)));
  }

  /** Whether the levels are all those at which the links change. */
  boolean areAllKnown() {
    return complete;
  }

  /** Each level but the loosest, in an order that spreads over them all early. */
  Iterable<Integer> coarseToFine() {
    return () ->
        IntStream.iterate(1 << 30, step -> step > 0, step -> step / 2)
            .flatMap(
                step ->
                    IntStream.range(0, (int) ((levels.length - 1L + step) / (2L * step)))
                        .map(i -> step * (2 * i + 1)))
            .iterator();
  }

  /** A threshold that links so many levels. */
  BigDecimal at(int level) {
    return thresholdOf(shortestBetween(levels[level - 1], levels[level], inclusive));
  }

  private BigDecimal thresholdOf(BigDecimal level) {
    return Weights.plain(sign > 0 ? level : level.negate());
  }

  int stepsLeft() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, looseEnough - tooTight - 1));
  }

  /**
   * A threshold about this share of the way from the one that is too tight to the one that is loose
   * enough.
   */
  BigDecimal next(double share) {
    int width = looseEnough - tooTight;
    int middle = tooTight + Math.max(1, Math.min(width - 1, (int) Math.round(share * width)));
    int leeway = width / 64;
    BigDecimal value =
        shortestBetween(levels[middle - leeway - 1], levels[middle + leeway], inclusive);
    int at = Arrays.binarySearch(levels, value.doubleValue());
    tried =
        Math.max(tooTight + 1, Math.min(looseEnough - 1, at < 0 ? ~at : inclusive ? at + 1 : at));
    return thresholdOf(value);
  }

  /** A level that links the first and not the second. */
  private static BigDecimal shortestBetween(double linked, double unlinked, boolean inclusive) {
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
