package dev.mmvc.internal.question;

import dev.mmvc.Selection;
import dev.mmvc.Side;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the two selections share. It is the one implementation of {@link Selection}. */
public abstract sealed class SelectionQuestion implements Question, Selection permits Fewest, Most {
  public final Rules rules;

  /** What the problem minimises: the weights with their sign, or a mix that breaks their ties. */
  final long[] cost;

  private final BigDecimal roundingError;
  private @Nullable Residual residual;

  SelectionQuestion(Rules rules, long[] cost) {
    this.rules = rules;
    this.cost = cost;
    roundingError = rules.graph.weights().roundingError();
  }

  /** The same kind of question. */
  abstract SelectionQuestion with(Rules otherRules, long[] otherCost);

  /** As the command and the JSON call it. */
  public abstract String name();

  /** The same conditions with other costs, whose weights and bounds are not the user's. */
  public final SelectionQuestion withCosts(long[] costs) {
    return with(rules, costs);
  }

  /** The same question at another threshold. */
  public final SelectionQuestion at(BigDecimal value) {
    return with(new Rules(rules.conditions.at(value)), cost);
  }

  /** About the nanoseconds that it takes to state the problem and check an answer. */
  public final long workToBuild() {
    return 1000L * cost.length + 50L * rules.links().groups().arcs();
  }

  private synchronized Residual residual() {
    if (residual == null) residual = new Residual(rules, cost, maximises());
    return residual;
  }

  @Override
  public final StoredGraph graph() {
    return rules.graph;
  }

  @Override
  public final Optional<Threshold> threshold() {
    return Optional.ofNullable(rules.threshold);
  }

  @Override
  public final long linkCount() {
    return rules.linkCount();
  }

  @Override
  public final List<String> warnings() {
    return new SelectionWords(rules).warnings();
  }

  @Override
  public final Optional<String> fault(Collection<String> kept) {
    boolean[] set = new boolean[cost.length];
    for (String label : kept) {
      int v = rules.graph.indexOf(label);
      if (v < 0) return Optional.of("there is no item " + Vocabulary.name(label));
      set[v] = true;
    }
    int most = rules.conditions.count();
    rules.existing.stream().forEach(v -> set[v] = true);
    long size = sizeOf(set);
    if (most > 0 && size > most) return Optional.of(size + " are kept, which is more than " + most);
    String fault = fault(set);
    return Optional.ofNullable(
        fault == null || most == 0 ? fault : at(rules.tightestServing(set)).fault(set));
  }

  @Override
  public final @Nullable String fault(boolean[] set) {
    return rules.fault(set);
  }

  @Override
  public final Problem problem() {
    return residual().problem;
  }

  @Override
  public final boolean[] start() {
    return residual().start();
  }

  @Override
  public final boolean[] solutionOf(boolean[] set) {
    return residual().solutionOf(set);
  }

  @Override
  public final boolean[] setOf(boolean[] solution) {
    return residual().setOf(solution);
  }

  @Override
  public final BigDecimal weightOf(long weight) {
    long total = weight + residual().offset;
    return rules.graph.weights().value(maximises() ? -total : total);
  }

  @Override
  public final BigDecimal boundOf(long bound) {
    BigDecimal rounded = weightOf(bound);
    return Weights.plain(
        maximises()
            ? rounded.add(roundingError)
            : rounded.subtract(roundingError).max(BigDecimal.ZERO));
  }

  @Override
  public final int[] servers(boolean[] set) {
    return rules.nearestServers(set);
  }

  /** Asks how few serve all if any may be kept together. No tighter threshold can keep fewer. */
  public final SelectionQuestion plainCover() {
    long[] ones =
        IntStream.range(0, cost.length).mapToLong(v -> rules.existing.get(v) ? 0 : 1).toArray();
    return new Fewest(new Rules(rules.conditions.unspaced()), ones);
  }

  /** The cost of the items that are in every set, and so not in the problem. */
  public final long fixedCost() {
    return residual().offset;
  }

  @Override
  public final Program program() {
    BitSet barred = (BitSet) rules.candidates.clone();
    barred.flip(0, cost.length);
    return new Program(
        rules.graph,
        maximises(),
        rules::rivals,
        rules.needy,
        rules::servers,
        rules.staying,
        barred);
  }

  /** Whether the candidates' weights differ from 1. */
  public final boolean isWeighted() {
    Weights weights = rules.graph.weights();
    return weights.isRounded()
        || weights.unit().compareTo(BigDecimal.ONE) != 0
        || rules.candidates.stream().anyMatch(v -> rules.isChoice(v) && weights.units()[v] != 1);
  }

  @Override
  public final Wording wording(Side side) {
    return new SelectionWords(rules).wording(maximises(), isWeighted());
  }

  /** Why there is no selection, once that is proved. */
  public final String whyInfeasible() {
    int item = residual().starvedItem();
    return item < 0
        ? "no selection serves all with this spacing"
        : rules.name(item)
            + " cannot be served, as all that could serve it are too close to others that must be"
            + " kept";
  }
}
