package dev.mmvc.internal.run;

import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Statistics;
import dev.mmvc.Status;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.CoverQuestion;
import dev.mmvc.internal.util.Lazy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Solution}. It cannot be made from a cover that fails its check.
 */
public final class Answer implements Solution, Assignment.Source {
  final Result result;
  private final StoredGraph graph;
  private final BigDecimal total;
  private final BigDecimal coverBound;
  private final Status status;

  /** The ratio is the one that counts as {@link Status#APPROXIMATE}, if any does. */
  public Answer(Result result, @Nullable BigDecimal ratio) {
    this.result = result;
    graph = result.question.graph();
    total = graph.totalWeight();
    coverBound =
        result.bound == null ? BigDecimal.ZERO : Weights.plain(total.subtract(result.bound));
    boolean approximate =
        ratio != null
            && result.status() == Status.FEASIBLE
            && total.subtract(result.weight()).compareTo(coverBound.multiply(ratio)) >= 0;
    status = approximate ? Status.APPROXIMATE : result.status();
  }

  @Override
  public StoredGraph graph() {
    return graph;
  }

  public CoverQuestion question() {
    return (CoverQuestion) result.question;
  }

  /** The vertices outside the cover. Callers must not write to the array. */
  public boolean[] outside() {
    if (!result.hasSet()) {
      throw new IllegalStateException("there is no cover: the status is " + status);
    }
    return result.set();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public boolean hasCover() {
    return result.hasSet();
  }

  @Override
  public boolean inCover(int vertex) {
    return !outside()[vertex];
  }

  @Override
  public int servedBy(int vertex) {
    return result.servers()[vertex];
  }

  @Override
  public Assignment assignment() {
    return new Assignment(
        graph,
        result.set(),
        new Lazy<>(result::servers),
        true,
        new BitSet(),
        new BitSet(),
        new BitSet(),
        new int[0]);
  }

  @Override
  public Optional<String> conflict(Side side) {
    return Optional.ofNullable(status == Status.INFEASIBLE ? question().conflict(side) : null);
  }

  @Override
  public List<String> cover() {
    return graph.labels(outside(), false);
  }

  @Override
  public List<String> independentSet() {
    return graph.labels(outside(), true);
  }

  @Override
  public BigDecimal coverBound() {
    return coverBound;
  }

  @Override
  public BigDecimal independentSetBound() {
    return Weights.plain(total.subtract(coverBound));
  }

  @Override
  public BigDecimal coverWeight() {
    outside();
    return Weights.plain(total.subtract(result.weight()));
  }

  @Override
  public BigDecimal independentSetWeight() {
    return Weights.plain(total.subtract(coverWeight()));
  }

  @Override
  public BigDecimal upperBound() {
    return result.question.maximises() ? independentSetBound() : coverBound;
  }

  @Override
  public BigDecimal lowerBound() {
    return Weights.plain(total.subtract(upperBound()));
  }

  @Override
  public double ratio() {
    BigDecimal larger = coverWeight().max(coverBound);
    return larger.signum() == 0
        ? 1
        : coverWeight()
            .min(coverBound)
            .divide(larger, new MathContext(15, RoundingMode.FLOOR))
            .doubleValue();
  }

  @Override
  public Duration elapsed() {
    return result.elapsed;
  }

  @Override
  public Map<String, Object> statistics() {
    return result.statistics;
  }

  @Override
  public Statistics figures() {
    return new Figures(result.statistics);
  }

  @Override
  public String toString() {
    return hasCover()
        ? status + ": cover of weight " + coverWeight() + ", bound " + coverBound
        : status.toString();
  }
}
