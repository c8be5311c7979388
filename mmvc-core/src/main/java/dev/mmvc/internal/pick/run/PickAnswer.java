package dev.mmvc.internal.pick.run;

import dev.mmvc.Picks;
import dev.mmvc.Score;
import dev.mmvc.Status;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.coverage.Covering;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.run.Figures;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Picks}. It cannot be made from items that break a condition. */
public final class PickAnswer implements Picks, Assignment.Source {
  private final PickQuestion question;
  private final int[] kept;
  private final Objective.Measure measure;
  private final double leastLoss;
  private final int leastCount;
  private final int spare;
  private final Duration elapsed;
  private final Figures figures;
  private final Score.@Nullable Coverage coverage;

  PickAnswer(
      PickQuestion question,
      int[] kept,
      Objective.Measure measure,
      double leastLoss,
      int leastCount,
      int spare,
      Duration elapsed,
      Figures figures) {
    this.question = question;
    this.kept = kept;
    this.measure = measure;
    this.leastLoss = leastLoss;
    this.leastCount = leastCount;
    this.spare = spare;
    this.elapsed = elapsed;
    this.figures = figures;
    coverage = question.objective instanceof Covering covering ? covering.figures(measure) : null;
    question
        .fault(items())
        .ifPresent(
            fault -> {
              throw new IllegalStateException("the answer failed its check: " + fault);
            });
    if (coverage != null
        && question.share != null
        && coverage.covered().weight().compareTo(coverage.total().weight().multiply(question.share))
            < 0) {
      throw new IllegalStateException("the answer does not cover its share");
    }
  }

  @Override
  public PickQuestion pick() {
    return question;
  }

  @Override
  public Status status() {
    boolean closed =
        coverage == null ? measure.loss() == leastLoss : exactValue().equals(exactBound());
    if (measure.loss() == Double.POSITIVE_INFINITY) {
      return closed ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return closed && leastCount == kept.length ? Status.OPTIMAL : Status.FEASIBLE;
  }

  @Override
  public List<String> items() {
    return Arrays.stream(kept).mapToObj(question.graph()::label).toList();
  }

  @Override
  public int servedBy(int item) {
    return measure.servers().get()[item];
  }

  @Override
  public double value() {
    return coverage != null
        ? coverage.covered().weight().doubleValue()
        : question.objective.valueOf(measure.loss());
  }

  @Override
  public double bound() {
    return question.objective.valueOf(leastLoss);
  }

  /** The value with all its digits; empty if it is infinite. */
  public Optional<BigDecimal> exactValue() {
    return coverage != null ? Optional.of(coverage.covered().weight()) : decimal(value());
  }

  public Optional<BigDecimal> exactBound() {
    return question.objective instanceof Covering covering
        ? Optional.of(covering.boundOf(leastLoss))
        : decimal(bound());
  }

  /** Empty for an infinite value. */
  public static Optional<BigDecimal> decimal(double value) {
    return Double.isFinite(value)
        ? Optional.of(Weights.plain(BigDecimal.valueOf(value)))
        : Optional.empty();
  }

  @Override
  public List<String> decidedBy() {
    return question.extreme(question.objective, measure).items();
  }

  @Override
  public Optional<Score.Coverage> coverage() {
    return Optional.ofNullable(coverage);
  }

  @Override
  public OptionalInt countBound() {
    return question.share == null ? OptionalInt.empty() : OptionalInt.of(leastCount);
  }

  @Override
  public List<String> warnings() {
    return spare == 0
        ? List.of()
        : List.of(
            "fewer would do as well: "
                + (kept.length - spare)
                + " of these "
                + kept.length
                + " give the same value");
  }

  /** Why the radius is infinite, if it is. */
  public Optional<String> cause() {
    if (measure.loss() != Double.POSITIVE_INFINITY) return Optional.empty();
    return Optional.of(
        (status() == Status.INFEASIBLE ? "no choice of " : "the search found no choice of ")
            + kept.length
            + " that has a value for all the demand; this one has none for "
            + question.roles.name(measure.decidedBy().get(0)));
  }

  @Override
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public Figures figures() {
    return figures;
  }

  @Override
  public Assignment assignment() {
    Roles roles = question.roles;
    boolean[] set = new boolean[roles.graph().vertexCount()];
    for (int member : roles.withExisting(kept)) set[member] = true;
    return new Assignment(
        roles.graph(),
        set,
        measure.servers(),
        false,
        roles.demand(),
        question.objective.unreachable(),
        roles.needy(),
        roles.withExisting(roles.candidates().stream().toArray()));
  }

  @Override
  public String toString() {
    return status() + ": " + kept.length + " picked, value " + value() + ", bound " + bound();
  }
}
