package dev.mmvc.internal.run;

import dev.mmvc.Solution;
import dev.mmvc.Status;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.Question;
import dev.mmvc.internal.util.Lazy;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer to a question. It cannot be made from a set that fails its check. Thread-safe. */
public final class Result {
  public final Question question;

  /** No set is better; null if there is no set at all. */
  public final @Nullable BigDecimal bound;

  public final Duration elapsed;
  public final Map<String, Object> statistics;
  private final boolean @Nullable [] set;
  private final BigDecimal weight;
  private final Lazy<int[]> servers;

  public Result(
      Question question,
      boolean @Nullable [] set,
      @Nullable BigDecimal bound,
      Duration elapsed,
      Map<String, Object> statistics) {
    this.question = question;
    servers = new Lazy<>(() -> question.servers(set()));
    this.set = set;
    this.bound = bound;
    this.elapsed = elapsed;
    this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    weight = set == null ? BigDecimal.ZERO : question.graph().weights().sum(v -> set[v]);
    if (set == null) return;
    String fault = question.fault(set);
    if (fault != null) throw new IllegalStateException("the answer failed its check: " + fault);
    if (bound == null || weight.compareTo(bound) * (question.maximises() ? 1 : -1) > 0) {
      throw new IllegalStateException("the set's weight " + weight + " refutes the bound " + bound);
    }
  }

  /** From a solution of the question's problem, and a bound on that. */
  public static Result of(
      Question question,
      boolean @Nullable [] solution,
      long bound,
      Duration elapsed,
      Map<String, Object> statistics) {
    return new Result(
        question,
        solution == null ? null : question.setOf(solution),
        bound == Problem.NONE ? null : question.boundOf(bound),
        elapsed,
        statistics);
  }

  /** The result behind a solution. */
  public static Result of(Solution solution) {
    return ((Answer) solution).result;
  }

  public boolean hasSet() {
    return set != null;
  }

  /** Callers must not write to the array. */
  public boolean[] set() {
    if (set == null) {
      throw new IllegalStateException("there is no answer: the status is " + status());
    }
    return set;
  }

  public BigDecimal weight() {
    set();
    return weight;
  }

  public int size() {
    return question.sizeOf(set());
  }

  /** The labels of the answer's items, in the graph's order. */
  public List<String> items() {
    boolean[] listed = set().clone();
    question.graph().origin().existing().stream().forEach(v -> listed[v] = false);
    return question.graph().labels(listed, true);
  }

  public Status status() {
    if (bound == null) return Status.INFEASIBLE;
    return set == null
        ? Status.UNKNOWN
        : weight.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /**
   * For each item: itself if it is in the set, else the nearest member that may stand for it, or
   * -1.
   */
  public int[] servers() {
    return servers.get();
  }
}
