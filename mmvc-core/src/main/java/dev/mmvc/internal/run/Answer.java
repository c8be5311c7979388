package dev.mmvc.internal.run;

import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Status;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Solution}. It cannot be made from a cover that fails its check.
 */
public final class Answer implements Solution {
  private final Question question;
  private final StoredGraph graph;
  private final boolean minimum;
  private final boolean @Nullable [] outside;
  private final BigDecimal total;
  private final BigDecimal coverWeight;
  private final BigDecimal coverBound;
  private final Status status;
  private final Duration elapsed;
  private final Map<String, Object> statistics;

  /** The ratio is the one that counts as {@link Status#APPROXIMATE}, if any does. */
  public Answer(
      Question question,
      boolean @Nullable [] solution,
      long bound,
      @Nullable BigDecimal ratio,
      Duration elapsed,
      Map<String, Object> statistics) {
    this.elapsed = elapsed;
    this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    this.question = question;
    graph = question.graph();
    minimum = question.isMinimum();
    total = question.total();
    coverBound = bound == Problem.NONE ? BigDecimal.ZERO : question.coverBound(bound);
    if (solution == null) {
      outside = null;
      coverWeight = BigDecimal.ZERO;
      status = bound == Problem.NONE ? Status.INFEASIBLE : Status.UNKNOWN;
      return;
    }
    boolean[] checked = question.verified(solution);
    outside = checked;
    coverWeight = graph.weights().sum(v -> !checked[v]);
    int gap = minimum ? coverWeight.compareTo(coverBound) : coverBound.compareTo(coverWeight);
    if (gap < 0) {
      throw new IllegalStateException(
          "the cover's weight " + coverWeight + " refutes the bound " + coverBound);
    }
    boolean approximate = ratio != null && coverWeight.compareTo(coverBound.multiply(ratio)) >= 0;
    status = gap == 0 ? Status.OPTIMAL : approximate ? Status.APPROXIMATE : Status.FEASIBLE;
  }

  @Override
  public StoredGraph graph() {
    return graph;
  }

  Question question() {
    return question;
  }

  /** Whether this answers {@code min-cover}. */
  public boolean isMinimum() {
    return minimum;
  }

  /** The vertices outside the cover. Callers must not write to the array. */
  public boolean[] outside() {
    if (outside == null) {
      throw new IllegalStateException("there is no cover: the status is " + status);
    }
    return outside;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public boolean hasCover() {
    return outside != null;
  }

  @Override
  public boolean inCover(int vertex) {
    return !outside()[vertex];
  }

  @Override
  public int servedBy(int vertex) {
    boolean[] set = outside();
    if (set[vertex]) return vertex;
    Adjacency adjacency = graph.adjacency();
    Origin origin = graph.origin();
    int nearest = -1;
    for (int arc = adjacency.start[vertex]; arc < adjacency.start[vertex + 1]; arc++) {
      int u = adjacency.target[arc];
      if (!set[u]) continue;
      if (nearest < 0 || origin.remoteness(u, vertex) < origin.remoteness(nearest, vertex)) {
        nearest = u;
      }
    }
    return nearest;
  }

  @Override
  public Optional<String> conflict(Side side) {
    return Optional.ofNullable(status == Status.INFEASIBLE ? question.conflict(side) : null);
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
    if (outside == null) {
      throw new IllegalStateException("there is no cover: the status is " + status);
    }
    return coverWeight;
  }

  @Override
  public BigDecimal independentSetWeight() {
    return Weights.plain(total.subtract(coverWeight()));
  }

  @Override
  public BigDecimal upperBound() {
    return minimum ? independentSetBound() : coverBound;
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
        : coverWeight
            .min(coverBound)
            .divide(larger, new MathContext(15, RoundingMode.FLOOR))
            .doubleValue();
  }

  @Override
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public Map<String, Object> statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return hasCover()
        ? status + ": cover of weight " + coverWeight + ", bound " + coverBound
        : status.toString();
  }
}
