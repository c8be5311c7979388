package dev.mmvc;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.run.PickQuestion;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the best items of a given number. {@link Solver#pick} answers it. Immutable, and safe to
 * share between threads.
 *
 * <p>A radius or a spread needs a graph of {@link Sites}, {@link Vectors} or {@link Pairs}. It
 * compares sites and vectors whether they are linked or not, so their graph is best made unlinked.
 * A pair that a graph of pairs lacks is infinitely far apart.
 */
public sealed interface Pick permits PickQuestion {
  /** What makes one choice better than another. */
  enum Goal {
    /** The farthest item is as near as can be to a kept one: the p-center or k-center problem. */
    RADIUS,
    /**
     * The closest two kept items are as far apart as can be: the p-dispersion or MaxMin problem.
     */
    SPREAD,
    /** As much demand as can be is linked to a kept item: the maximal covering problem. */
    COVERAGE
  }

  /** Starts a pick among a graph's items. */
  static Builder of(Graph graph, Goal goal) {
    return new Builder((StoredGraph) graph, requireNonNull(goal));
  }

  /** Returns the graph of the items. */
  Graph graph();

  /** Returns the goal. */
  Goal goal();

  /** Returns what the conditions name in vain or leave out, a sentence each. */
  List<String> warnings();

  /** Returns the first condition that these kept items, from any source, break. */
  Optional<String> fault(Collection<String> kept);

  /**
   * Measures these kept items by every goal.
   *
   * @throws IllegalArgumentException if a label is not in the graph
   */
  Score score(Collection<String> kept);

  /** Collects the conditions. Not thread-safe. It can build several picks. */
  final class Builder {
    private final StoredGraph graph;
    private final Goal goal;
    private int count;
    private @Nullable BigDecimal share;
    private List<String> keep = List.of();
    private List<String> exclude = List.of();
    private BitSet served;
    private @Nullable Scores demand;

    private Builder(StoredGraph graph, Goal goal) {
      this.graph = graph;
      this.goal = goal;
      served = graph.origin().demand();
    }

    /** Asks for exactly so many items, with those that must stay and without the existing ones. */
    public Builder count(int items) {
      if (items < 1) throw new Refusal("Pick.count must be at least 1");
      count = items;
      return this;
    }

    /**
     * Asks, in place of a count, for the fewest items that cover this share of the demand: above 0,
     * and up to 1.
     */
    public Builder share(BigDecimal fraction) {
      if (fraction.signum() <= 0
          || fraction.compareTo(BigDecimal.ONE) > 0
          || Weights.objection(fraction) != null) {
        throw new Refusal("Pick.share must be above 0 and at most 1, which is 100%");
      }
      share = fraction;
      return this;
    }

    /** Keeps these items. A label that the graph lacks gives a warning. */
    public Builder keep(Collection<String> labels) {
      keep = labels.stream().distinct().toList();
      return this;
    }

    /** Never picks these items. They are still to be served. */
    public Builder exclude(Collection<String> labels) {
      exclude = labels.stream().distinct().toList();
      return this;
    }

    /** Makes these the only items to be served, and the others the only ones that may be picked. */
    public Builder serve(Collection<String> labels) {
      BitSet named = new BitSet();
      for (int v : graph.vertices(labels)) named.set(v);
      served = named;
      return this;
    }

    /** Weighs the items to be covered, each of which needs a value. The name is for messages. */
    public Builder demand(String name, Map<String, BigDecimal> values) {
      @Nullable BigDecimal[] byItem = new BigDecimal[graph.vertexCount()];
      Arrays.setAll(byItem, v -> values.get(graph.label(v)));
      demand = new Scores(name, byItem, false);
      return this;
    }

    /**
     * Returns the pick. Without a count or a share it can only score.
     *
     * @throws IllegalArgumentException if there are too few candidates, the items have costs, or
     *     the goal cannot honour a condition
     */
    public Pick build() {
      return new PickQuestion(Roles.of(graph, keep, exclude, served), goal, count, share, demand);
    }
  }
}
