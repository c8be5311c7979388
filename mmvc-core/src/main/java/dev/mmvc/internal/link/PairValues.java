package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The links that a {@link PairFilter} kept, with their values.
 *
 * @param byArc the value of each direction that passed, and else NaN
 * @param directed whether a pair lets only its first item serve the second
 * @param precision rounds a number to the precision of the values
 * @param closest for a table with demand, each item's closest partner, linked or not
 */
public record PairValues(
    Adjacency links,
    double[] byArc,
    Threshold threshold,
    String measureName,
    boolean absolute,
    boolean directed,
    DoubleUnaryOperator precision,
    Spread spread,
    Map<Integer, Near> closest)
    implements LinkRule {
  @Override
  public double value(int u, int v) {
    return asGiven(signed(u, v));
  }

  /** A value in single precision has only the digits that it needs there. */
  public double asGiven(double value) {
    return precision.applyAsDouble(0.1) == 0.1
        ? value
        : Double.parseDouble(Float.toString((float) value));
  }

  @Override
  public double measure(int u, int v) {
    return size(signed(u, v));
  }

  private double size(double value) {
    return absolute ? Math.abs(value) : value;
  }

  private double signed(int u, int v) {
    double own = byArc[links.arc(u, v)];
    return directed && !Double.isNaN(own) ? own : closer(u, v);
  }

  private double closer(int u, int v) {
    double there = byArc[links.arc(Math.min(u, v), Math.max(u, v))];
    double back = byArc[links.arc(Math.max(u, v), Math.min(u, v))];
    return Double.isNaN(there)
            || (threshold.isOfSimilarity() ? size(back) > size(there) : size(back) < size(there))
        ? back
        : there;
  }

  /** The measure of an arc in its own direction, or NaN if only the other direction passed. */
  public double ofArc(int arc) {
    return size(byArc[arc]);
  }

  @Override
  public Test at(Threshold tighter) {
    DoublePredicate passes = passing(tighter);
    return (u, v) -> passes.test(closer(u, v));
  }

  @Override
  public @Nullable Near nearest(int item, int[] candidates) {
    Near partner = closest.get(item);
    return partner != null && Arrays.binarySearch(candidates, partner.item()) >= 0 ? partner : null;
  }

  /** See {@link Origin.Directions}. */
  public Test from(@Nullable Threshold tighter) {
    DoublePredicate passes = passing(Objects.requireNonNullElse(tighter, threshold));
    return (u, v) -> passes.test(byArc[links.arc(u, v)]);
  }

  private DoublePredicate passing(Threshold tighter) {
    // The filter has decided its own threshold, on all digits.
    if (tighter.value().compareTo(threshold.value()) == 0) return value -> !Double.isNaN(value);
    double limit = precision.applyAsDouble(PairFilter.nearest(tighter.value()));
    return value -> !Double.isNaN(value) && tighter.passes((int) Math.signum(size(value) - limit));
  }
}
