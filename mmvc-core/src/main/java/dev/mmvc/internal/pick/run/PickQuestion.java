package dev.mmvc.internal.pick.run;

import dev.mmvc.Pick;
import dev.mmvc.Score;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.coverage.Covering;
import dev.mmvc.internal.pick.radius.Radius;
import dev.mmvc.internal.pick.space.Distances;
import dev.mmvc.internal.pick.spread.Dispersion;
import dev.mmvc.internal.question.Fewest;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Pick}. */
public final class PickQuestion implements Pick {
  final Roles roles;
  final Objective objective;

  /** 0 if none is given. */
  final int count;

  final @Nullable BigDecimal share;
  private final Goal goal;
  private final @Nullable Scores demand;

  public PickQuestion(
      Roles roles, Goal goal, int count, @Nullable BigDecimal share, @Nullable Scores demand) {
    this.roles = roles;
    this.goal = goal;
    this.count = count;
    this.share = share;
    this.demand = demand;
    String objection = objection();
    if (objection != null) throw new Refusal(objection);
    objective = objectiveOf(goal);
    if (count > 0) objective.check(count - roles.staying().cardinality());
    if (share != null) ((Covering) objective).lossAt(share);
  }

  /** A new goal is one folder, and one line here. */
  private Objective objectiveOf(Goal wanted) {
    return switch (wanted) {
      case RADIUS -> new Radius(roles, distances());
      case SPREAD -> new Dispersion(roles, distances());
      case COVERAGE -> new Covering(roles, demand);
    };
  }

  private Distances distances() {
    LinkRule rule = graph().origin().rule();
    if (rule == null) {
      throw new Refusal(
          "the goal "
              + Names.of(goal)
              + " needs distances or similarities, and this input has only edges");
    }
    if (graph().reading().containsKey("within")) {
      throw new Refusal(
          "the goal "
              + Names.of(goal)
              + " compares all items, so it takes no Options.within; pick from each group apart");
    }
    return Distances.of(rule);
  }

  private @Nullable String objection() {
    int candidates = roles.candidates().cardinality();
    boolean asks = count > 0 || share != null;
    if (roles.needy().isEmpty()) return "the input has no items to pick for";
    if (count > 0 && share != null) return "give either Pick.count or Pick.share";
    if (count > candidates) {
      return "Pick.count is "
          + count
          + ", but there "
          + (candidates == 1 ? "is only 1 candidate" : "are only " + candidates + " candidates");
    }
    if (count > 0 && count < roles.staying().cardinality()) {
      return "Pick.keep names "
          + roles.staying().cardinality()
          + " items, which count towards the "
          + count
          + " of Pick.count";
    }
    if (goal != Goal.COVERAGE && (share != null || (asks && demand != null))) {
      return (share != null ? "Pick.share" : "Pick.demand") + " is for the goal coverage";
    }
    if (asks && hasCosts()) {
      return "the items have weights, and a pick counts each item as one. Give Options.unweighted"
          + " to ignore them"
          + (goal == Goal.COVERAGE ? ", or Pick.demand if they are the demand" : "");
    }
    if (graph().reading().containsKey("twoSided")
        && roles.demand().isEmpty()
        && goal != Goal.SPREAD) {
      return Fewest.TWO_SIDED;
    }
    return null;
  }

  private boolean hasCosts() {
    boolean areTheDemand =
        demand != null
            && demand.name().equalsIgnoreCase(String.valueOf(graph().reading().get("weight")));
    return !areTheDemand
        && roles.candidates().stream().mapToObj(graph()::weight).distinct().limit(2).count() > 1;
  }

  @Override
  public StoredGraph graph() {
    return roles.graph();
  }

  @Override
  public Goal goal() {
    return goal;
  }

  public Objective.Words words() {
    return objective.words();
  }

  public int demandSize() {
    return roles.demand().cardinality();
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    Vocabulary words = new Vocabulary(graph());
    if (!roles.unknown().isEmpty()) {
      all.add(
          "the input lacks "
              + roles.unknown().size()
              + " of the items to keep: "
              + Vocabulary.names(roles.unknown(), roles.unknown().size()));
    }
    BitSet lost = objective.unreachable();
    if (!lost.isEmpty()) {
      all.add(
          "no candidate reaches "
              + words.count(lost.cardinality())
              + ", which count as not covered: "
              + words.names(lost));
    }
    return all;
  }

  /** The goal, the link rule and each condition, a sentence each. */
  public List<String> conditions() {
    Vocabulary words = new Vocabulary(graph());
    LinkRule rule = graph().origin().rule();
    List<String> all = new ArrayList<>(List.of(words().aim()));
    if (goal == Goal.COVERAGE) all.add(words.rule(rule == null ? null : rule.threshold()));
    if (share != null) {
      all.add(
          "The fewest are sought that cover "
              + Weights.plain(share.movePointRight(2)).toPlainString()
              + "% of the demand.");
    }
    if (graph().origin().directions() != null && goal != Goal.SPREAD) {
      all.add("The first of a pair may serve the second, and not the reverse.");
    }
    if (!roles.demand().isEmpty()) {
      all.add(
          "The candidates are "
              + words.count(roles.candidates().cardinality())
              + ", and the demand "
              + words.count(demandSize())
              + ".");
    }
    if (!roles.existing().isEmpty()) {
      all.add(
          "The existing "
              + words.count(roles.existing().cardinality())
              + (goal == Goal.SPREAD ? " must be kept clear of" : " can serve")
              + ", beside those that are picked.");
    }
    if (!roles.excluded().isEmpty()) {
      all.add("These may not be kept: " + words.names(roles.excluded()) + ".");
    }
    if (!roles.staying().isEmpty()) {
      all.add("These must stay: " + words.names(roles.staying()) + ".");
    }
    return all;
  }

  @Override
  public Optional<String> fault(Collection<String> kept) {
    BitSet set = new BitSet();
    for (String label : kept) {
      int v = graph().indexOf(label);
      if (v < 0) return Optional.of("there is no item " + Vocabulary.name(label));
      if (!roles.candidates().get(v)) {
        return Optional.of(roles.name(v) + " is kept, but " + roles.whyNoCandidate(v));
      }
      set.set(v);
    }
    OptionalInt missing = roles.staying().stream().filter(v -> !set.get(v)).findFirst();
    if (missing.isPresent()) return Optional.of(roles.name(missing.getAsInt()) + " must be kept");
    return count == 0 || count == set.cardinality()
        ? Optional.empty()
        : Optional.of(set.cardinality() + " are kept, and not " + count);
  }

  @Override
  public Score score(Collection<String> labels) {
    int[] kept =
        Arrays.stream(graph().vertices(labels))
            .filter(v -> !roles.existing().get(v))
            .distinct()
            .sorted()
            .toArray();
    LinkRule rule = graph().origin().rule();
    Optional<Score.Coverage> coverage = Optional.empty();
    if (rule == null || !rule.isOpen()) {
      Covering covering = objective instanceof Covering own ? own : new Covering(roles, demand);
      coverage = Optional.of(covering.figures(covering.measure(kept)));
    }
    boolean isMeasured =
        goal != Goal.COVERAGE
            || (rule instanceof Space && !graph().reading().containsKey("within"));
    if (!isMeasured) {
      return new Score(Optional.empty(), Optional.empty(), OptionalDouble.empty(), coverage);
    }
    Distances distances = distances();
    Radius radius = new Radius(roles, distances);
    Objective.Measure farthest = radius.measure(kept);
    int[] servers = farthest.servers().get();
    OptionalDouble mean =
        roles.needy().stream()
            .mapToDouble(
                v ->
                    distances.measureOf(
                        servers[v] < 0
                            ? Double.POSITIVE_INFINITY
                            : distances.between(servers[v], v)))
            .filter(value -> Double.isFinite(value) || farthest.loss() == Double.POSITIVE_INFINITY)
            .average();
    Dispersion spread =
        new Dispersion(Roles.of(graph(), List.of(), List.of(), new BitSet()), distances);
    Objective.Measure closest = spread.measure(kept);
    return new Score(
        Optional.of(extreme(radius, farthest)),
        closest.decidedBy().isEmpty() && goal != Goal.SPREAD
            ? Optional.empty()
            : Optional.of(extreme(spread, closest)),
        mean,
        coverage);
  }

  Score.Extreme extreme(Objective measured, Objective.Measure measure) {
    return new Score.Extreme(
        measured.valueOf(measure.loss()),
        measure.decidedBy().stream().map(graph()::label).toList());
  }
}
