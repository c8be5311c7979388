package dev.mmvc.internal.question;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.util.Lazy;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which items of a selection may be kept together, and which may stand for which. Immutable. */
public final class Rules {
  public final Conditions conditions;
  public final StoredGraph graph;

  /** Null if the edges were given as they are. */
  public final @Nullable Threshold threshold;

  private final Lazy<Neighbours> links;

  /** The demand that no candidate reaches. */
  public final BitSet unreachable;

  /** The items that are there already. They stay, but are no part of the answer. */
  public final BitSet existing;

  /** The items that may not be kept, though they must be served. */
  final BitSet excluded = new BitSet();

  private final Lazy<Neighbours> conflicts;
  public final BitSet staying = new BitSet();
  final BitSet candidates = new BitSet();
  public final BitSet needy;
  final List<String> unknown = new ArrayList<>();
  private final int @Nullable [] ranks;

  /** Null if every link serves both ways. */
  private final LinkRule.@Nullable Test arrows;

  /** Throws {@link IllegalArgumentException} for conditions that do not fit the graph. */
  public Rules(Conditions conditions) {
    this.conditions = conditions;
    graph = conditions.graph();
    LinkRule rule = graph.origin().rule();
    BigDecimal given = conditions.threshold();
    if (rule == null && conditions.count() > 0) throw lacksValues("Selection.count");
    if (rule != null && rule.isOpen()) {
      throw new Refusal(
          "a selection needs a threshold that links the items, and this graph was made without"
              + " one");
    }
    links = given == null ? new Lazy<>(graph::links) : linksAt(given, "a threshold");
    threshold = rule == null ? null : given == null ? rule.threshold() : rule.threshold().at(given);
    BigDecimal spacing = conditions.spacing();
    conflicts =
        !isSpaced()
            ? new Lazy<>(() -> Neighbours.none(graph.vertexCount()))
            : spacing == null ? links : linksAt(spacing, "Selection.spacing");
    existing = graph.origin().existing();
    Origin.Directions directions = graph.origin().directions();
    arrows = directions == null ? null : directions.at(threshold);
    for (int v : graph.vertices(conditions.exclude())) excluded.set(v);
    for (int v = 0; v < graph.vertexCount(); v++) {
      candidates.set(v, !graph.isLooped(v) && !conditions.demand().get(v) && !excluded.get(v));
    }
    conditions.keep().forEach(this::keep);
    if (staying.isEmpty() && !unknown.isEmpty()) {
      throw new Refusal(
          "the input has none of the items of Selection.keep, such as "
              + Vocabulary.name(unknown.get(0)));
    }
    existing.stream().forEach(v -> keep(graph.label(v)));
    if (conditions.most() && !existing.isEmpty()) {
      int[] known = links().countAround(existing::get);
      IntStream.range(0, known.length)
          .filter(v -> known[v] > 0 && !staying.get(v))
          .forEach(candidates::clear);
    }
    Scores preference = conditions.preference();
    if (preference != null) preference.filled(this::isChoice);
    Scores priority = conditions.priority();
    ranks = priority == null ? null : priority.ranks();
    needy = (BitSet) conditions.demand().clone();
    for (int v = 0; !hasDemand() && v < graph.vertexCount(); v++) needy.set(v, !graph.isLooped(v));
    unreachable = (BitSet) needy.clone();
    unreachable.andNot(candidates);
    if (!unreachable.isEmpty()) unreachable.andNot(servedBy(candidates::get));
    needy.andNot(unreachable);
  }

  private void keep(String label) {
    int v = graph.indexOf(label);
    if (v < 0) {
      unknown.add(label);
    } else if (candidates.get(v)) {
      staying.set(v);
    } else {
      throw new Refusal("Selection.keep names " + name(v) + ", which " + whyNoCandidate(v));
    }
  }

  private String whyNoCandidate(int v) {
    return graph.isLooped(v)
        ? "has a loop"
        : excluded.get(v)
            ? "is excluded"
            : conditions.demand().get(v) ? "is only to be served" : "is linked to an existing item";
  }

  private static Refusal lacksValues(String subject) {
    return new Refusal(subject + " needs distances or similarities, and this input has only edges");
  }

  public Neighbours links() {
    return links.get();
  }

  Neighbours conflicts() {
    return conflicts.get();
  }

  private Lazy<Neighbours> linksAt(BigDecimal value, String subject) {
    LinkRule rule = graph.origin().rule();
    if (rule == null) throw lacksValues(subject);
    int sign = value.compareTo(rule.threshold().value());
    if (sign != 0 && !rule.threshold().passes(sign)) {
      throw new Refusal(
          subject
              + " of "
              + value.toPlainString()
              + " is looser than the rule that linked the graph, "
              + rule.threshold());
    }
    return new Lazy<>(() -> graph.linksAt(rule.threshold().at(value)));
  }

  public boolean hasDemand() {
    return !conditions.demand().isEmpty();
  }

  /** Whether anything keeps items from being kept together. */
  public boolean isSpaced() {
    BigDecimal spacing = conditions.spacing();
    return spacing == null ? !hasDemand() : spacing.signum() != 0;
  }

  /**
   * An item that must stay outranks all others, or a better one beside it could never be served.
   */
  int rank(int item) {
    return ranks == null ? 0 : staying.get(item) ? Integer.MAX_VALUE : ranks[item];
  }

  /** Whether the item may be part of the answer. */
  boolean isChoice(int item) {
    return candidates.get(item) && !existing.get(item);
  }

  /** The items that may be kept, or are there already, ascending. */
  public int[] candidates() {
    return candidates.stream().toArray();
  }

  /** For two linked items. */
  boolean mayServe(int server, int item) {
    return rank(server) >= rank(item) && (arrows == null || arrows.links(server, item));
  }

  boolean isDirected() {
    return arrows != null;
  }

  boolean isRanked() {
    return ranks != null;
  }

  /** The items that are among these, or linked to one of them that ranks at least as high. */
  BitSet servedBy(IntPredicate chosen) {
    int[] highest = links().highestAround(v -> chosen.test(v) ? rank(v) : -1);
    BitSet served = new BitSet();
    for (int v = 0; v < highest.length; v++) {
      int item = v;
      served.set(
          v,
          highest[v] >= rank(v)
              && (arrows == null
                  || chosen.test(v)
                  || Arrays.stream(links().around(v))
                      .anyMatch(u -> chosen.test(u) && mayServe(u, item))));
    }
    return served;
  }

  int[] nearestServers(boolean[] kept) {
    return Servers.nearest(
        graph.origin(),
        links(),
        kept,
        v -> !hasDemand() || conditions.demand().get(v),
        this::rank,
        this::mayServe);
  }

  /** The pairs in which one item can serve the other. */
  long linkCount() {
    if (!hasDemand()) return links().count();
    int[] near = links().countAround(candidates::get);
    return conditions.demand().stream()
        .mapToLong(v -> rank(v) == 0 && arrows == null ? near[v] : servers(v).length)
        .sum();
  }

  /** The pairs of candidates that are too close to be kept together. */
  public long conflictCount() {
    int[] near = conflicts().countAround(candidates::get);
    return candidates.stream().mapToLong(v -> near[v]).sum() / 2;
  }

  /** The candidates that may stand for a needy item, itself too, ascending. */
  int[] servers(int item) {
    return Arrays.stream(Program.including(links().around(item), item))
        .filter(u -> candidates.get(u) && (u == item || mayServe(u, item)))
        .toArray();
  }

  /** The candidates that cannot be kept with this item, ascending. */
  int[] rivals(int item) {
    if (!candidates.get(item)) return new int[0];
    return Arrays.stream(conflicts().around(item))
        .filter(u -> candidates.get(u) && !(staying.get(u) && staying.get(item)))
        .toArray();
  }

  /**
   * These items, with each unserved candidate that can join them; null if that breaks a condition.
   */
  public boolean @Nullable [] completed(int[] items) {
    boolean[] set = new boolean[graph.vertexCount()];
    for (int item : items) set[item] = true;
    BitSet unserved = (BitSet) needy.clone();
    unserved.andNot(servedBy(v -> set[v]));
    unserved.and(candidates);
    unserved.stream().forEach(v -> set[v] = Arrays.stream(servers(v)).noneMatch(u -> set[u]));
    return fault(set) == null ? set : null;
  }

  /** The first condition that a set breaks, or null. */
  @Nullable String fault(boolean[] kept) {
    int[] keptRivals = conflicts().countAround(v -> kept[v] && candidates.get(v));
    for (int v = 0; v < kept.length; v++) {
      if (!kept[v] && staying.get(v)) return name(v) + " must be kept";
      if (!kept[v]) continue;
      if (!candidates.get(v)) return name(v) + " is kept, but " + whyNoCandidate(v);
      if (keptRivals[v] == 0 || staying.get(v)) continue;
      for (int u : rivals(v)) {
        if (!kept[u]) continue;
        return name(v)
            + " and "
            + name(u)
            + " are both kept, but are "
            + (conditions.spacing() == null ? "linked" : "within the spacing");
      }
    }
    BitSet unserved = (BitSet) needy.clone();
    unserved.andNot(servedBy(v -> kept[v]));
    if (unserved.isEmpty()) return null;
    return name(unserved.nextSetBit(0))
        + (hasDemand() ? " is" : " is dropped, but")
        + " linked to nothing that is kept"
        + (isRanked() ? " and ranks at least as high" : "");
  }

  /**
   * The tightest threshold at which the set serves all that it does, where fewest of it are linked.
   */
  BigDecimal tightestServing(boolean[] kept) {
    LinkRule rule = requireNonNull(graph.origin().rule());
    Threshold loosest = requireNonNull(threshold);
    int sign = loosest.isOfSimilarity() ? -1 : 1;
    double limit = sign * loosest.value().doubleValue();
    int[] nearest = nearestServers(kept);
    double farthest =
        needy.stream()
            .filter(v -> !kept[v])
            .mapToDouble(v -> nearest[v] < 0 ? limit : sign * rule.measure(nearest[v], v))
            .max()
            .orElse(sign > 0 ? 0 : -Float.MAX_VALUE);
    if (!loosest.passes(0)) farthest += (Math.abs(farthest) + 1e-20) * 2e-7;
    return farthest < limit && Double.isFinite(farthest)
        ? BigDecimal.valueOf(sign * farthest)
        : loosest.value();
  }

  String name(int item) {
    return Vocabulary.name(graph.label(item));
  }
}
