package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.link.PairValues;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.problem.Budget;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The values of a table of pairs or of a matrix. Without a direction, the closer of a pair's two
 * values counts.
 */
final class PairDistances implements Distances {
  private static final int LOOKUP_WORK = 20;

  private final PairValues values;
  private final Adjacency pairs;

  // By arc: the gap from its first item to its second, and the gap back.
  private final double[] forth;
  private final double[] back;

  private final double least;
  private final double most;

  PairDistances(PairValues values) {
    this.values = values;
    pairs = values.links();
    int[] reverse = pairs.reverseArcs();
    forth = new double[pairs.arcs()];
    Arrays.setAll(
        forth, arc -> values.directed() ? gapOf(arc) : Math.min(gapOf(arc), gapOf(reverse[arc])));
    back =
        values.directed() ? Arrays.stream(reverse).mapToDouble(arc -> forth[arc]).toArray() : forth;
    DoubleSummaryStatistics finite =
        Arrays.stream(forth).filter(Double::isFinite).summaryStatistics();
    least = values.threshold().isOfSimilarity() ? -Double.MAX_VALUE : Math.min(0, finite.getMin());
    most = Math.max(least, finite.getMax());
  }

  private double gapOf(int arc) {
    double value = values.ofArc(arc);
    if (Double.isNaN(value)) return Double.POSITIVE_INFINITY;
    return Math.max(
        -Double.MAX_VALUE, values.threshold().isOfSimilarity() ? 0 - value : value + 0.0);
  }

  @Override
  public double between(int server, int item) {
    int arc = pairs.arc(server, item);
    return server == item ? least : arc < 0 ? Double.POSITIVE_INFINITY : forth[arc];
  }

  @Override
  public double apart(int u, int v) {
    return Math.min(between(u, v), between(v, u));
  }

  @Override
  public double measureOf(double gap) {
    return values.asGiven(
        values.measureOf(gap == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : gap));
  }

  @Override
  public double least() {
    return least;
  }

  @Override
  public double most() {
    return most;
  }

  @Override
  public @Nullable Space metric() {
    return null;
  }

  @Override
  public int work() {
    return LOOKUP_WORK;
  }

  @Override
  public Index index(int[] items, Budget budget) {
    int[] positions = new int[pairs.size()];
    Arrays.fill(positions, -1);
    for (int at = 0; at < items.length; at++) positions[items[at]] = at;
    budget.spend(positions.length);
    return (item, way, first, visitor, spending) -> {
      double limit =
          positions[item] >= 0 && least <= first ? visitor.visit(positions[item], least) : first;
      boolean looksUp = (long) LOOKUP_WORK * items.length < pairs.degree(item);
      int count = looksUp ? items.length : pairs.degree(item);
      for (int i = 0; i < count && limit > Double.NEGATIVE_INFINITY; i++) {
        int arc = looksUp ? pairs.arc(item, items[i]) : pairs.start[item] + i;
        if (arc < 0 || positions[pairs.target[arc]] < 0) continue;
        double gap =
            way == Index.Way.FROM_ITEM
                ? forth[arc]
                : way == Index.Way.TO_ITEM ? back[arc] : Math.min(forth[arc], back[arc]);
        if (gap <= limit && gap < Double.POSITIVE_INFINITY) {
          limit = visitor.visit(positions[pairs.target[arc]], gap);
        }
      }
      Abandoned.unlessGoingOn(spending, 10 + (long) count * (looksUp ? LOOKUP_WORK : 2));
    };
  }
}
