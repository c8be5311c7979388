package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LinkRule;

/**
 * The links that a {@link PairFilter} kept, with their values.
 *
 * @param byArc the value of each arc from a lower end
 * @param single whether the values were in single precision
 */
public record PairValues(
    Adjacency links,
    double[] byArc,
    Threshold threshold,
    String measureName,
    boolean absolute,
    boolean single,
    Spread spread)
    implements LinkRule {
  @Override
  public double value(int u, int v) {
    double value = byArc[links.arc(Math.min(u, v), Math.max(u, v))];
    return single ? Double.parseDouble(Float.toString((float) value)) : value;
  }

  @Override
  public double measure(int u, int v) {
    double value = byArc[links.arc(Math.min(u, v), Math.max(u, v))];
    return absolute ? Math.abs(value) : value;
  }

  @Override
  public Test at(Threshold tighter) {
    double exact = PairFilter.nearest(tighter.value());
    double limit = single ? (float) exact : exact;
    return (u, v) -> tighter.passes((int) Math.signum(measure(u, v) - limit));
  }
}
