package dev.mmvc.internal.select;

import dev.mmvc.Kept;
import dev.mmvc.Statistics;
import dev.mmvc.Status;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.run.Figures;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.util.Lazy;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Kept}.
 *
 * @param tiesSettled whether no equally good set is preferable
 * @param obstacle why there is no set, where the question itself cannot tell
 */
public record Selected(
    Result result,
    @Nullable BigDecimal total,
    boolean tiesSettled,
    @Nullable String obstacle,
    List<String> warnings)
    implements Kept, Assignment.Source {
  @Override
  public SelectionQuestion selection() {
    return (SelectionQuestion) result.question;
  }

  @Override
  public Status status() {
    return result.status() == Status.OPTIMAL && !tiesSettled ? Status.FEASIBLE : result.status();
  }

  @Override
  public boolean isFound() {
    return result.hasSet();
  }

  @Override
  public List<String> items() {
    return result.items();
  }

  @Override
  public int servedBy(int item) {
    return result.servers()[item];
  }

  @Override
  public Assignment assignment() {
    Rules rules = selection().rules;
    return new Assignment(
        rules.graph,
        result.set(),
        new Lazy<>(result::servers),
        false,
        rules.conditions.demand(),
        rules.unreachable,
        new BitSet(),
        rules.candidates());
  }

  @Override
  public BigDecimal weight() {
    return result.weight();
  }

  @Override
  public BigDecimal bound() {
    if (result.bound == null) throw new IllegalStateException("there is no selection");
    return result.bound;
  }

  @Override
  public Optional<BigDecimal> preferredTotal() {
    return Optional.ofNullable(total);
  }

  @Override
  public Optional<String> cause() {
    if (isFound() || obstacle != null) return Optional.ofNullable(obstacle);
    return Optional.of(
        result.bound == null
            ? selection().whyInfeasible()
            : "the search ended before it found a selection");
  }

  @Override
  public Duration elapsed() {
    return result.elapsed;
  }

  @Override
  public Statistics figures() {
    return new Figures(result.statistics);
  }

  @Override
  public String toString() {
    return isFound()
        ? status() + ": " + result.size() + " kept, of weight " + weight() + ", bound " + bound()
        : status().toString();
  }
}
