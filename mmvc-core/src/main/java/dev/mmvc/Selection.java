package dev.mmvc;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.Conditions;
import dev.mmvc.internal.question.Fewest;
import dev.mmvc.internal.question.Most;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.question.SelectionQuestion;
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
 * Which items of a graph to keep. No two kept items are linked, and each dropped item is linked to
 * a kept one, unless the builder says otherwise. {@link Solver#select} answers it. Immutable, and
 * safe to share between threads.
 */
public sealed interface Selection permits SelectionQuestion {
  /** Starts a selection of the fewest items, or with weights the cheapest. */
  static Builder fewest(Graph graph) {
    return new Builder((StoredGraph) graph, false);
  }

  /** Starts a selection of the most items, or with weights the most valuable. */
  static Builder most(Graph graph) {
    return new Builder((StoredGraph) graph, true);
  }

  /** Returns the graph of the items. */
  Graph graph();

  /** Returns the threshold at which items are linked; empty if the graph has only edges. */
  Optional<Threshold> threshold();

  /** Returns the number of pairs in which one item can serve the other at that threshold. */
  long linkCount();

  /** Returns what the conditions name in vain or leave open, a sentence each. */
  List<String> warnings();

  /**
   * Returns the first condition that these kept items, from any source, break. With a count, any
   * threshold up to the given one will do.
   */
  Optional<String> fault(Collection<String> kept);

  /** Collects the conditions. Not thread-safe. It can build several selections. */
  final class Builder {
    private final StoredGraph graph;
    private final boolean most;
    private @Nullable Scores priority;
    private @Nullable Scores preference;
    private List<String> keep = List.of();
    private BitSet demand;
    private List<String> exclude = List.of();
    private @Nullable BigDecimal threshold;
    private @Nullable BigDecimal spacing;
    private int count;

    private Builder(StoredGraph graph, boolean most) {
      this.graph = graph;
      this.most = most;
      demand = graph.origin().demand();
    }

    /**
     * Lets an item be dropped only for a kept one whose value is at least as high. An item without
     * a value ranks last. The name is for messages.
     */
    public Builder priority(String name, Map<String, BigDecimal> values) {
      priority = scores(name, values, false);
      return this;
    }

    /** The same, where the lowest value ranks highest. */
    public Builder priorityLowest(String name, Map<String, BigDecimal> values) {
      priority = scores(name, values, true);
      return this;
    }

    /**
     * Takes, among the selections of the best weight, the one with the highest total of these
     * values. An item without a value counts as the worst that has one.
     */
    public Builder prefer(String name, Map<String, BigDecimal> values) {
      preference = scores(name, values, false);
      return this;
    }

    /** The same for the lowest total. */
    public Builder preferLowest(String name, Map<String, BigDecimal> values) {
      preference = scores(name, values, true);
      return this;
    }

    private Scores scores(String name, Map<String, BigDecimal> values, boolean lowest) {
      @Nullable BigDecimal[] byItem = new BigDecimal[graph.vertexCount()];
      Arrays.setAll(byItem, v -> values.get(graph.label(v)));
      return new Scores(name, byItem, lowest);
    }

    /**
     * Keeps these items, even if they are linked to each other. They outrank all others. A label
     * that the graph lacks gives a warning.
     */
    public Builder keep(Collection<String> labels) {
      keep = labels.stream().distinct().toList();
      return this;
    }

    /**
     * Makes these the only items that must be served, and the others the only ones that may be
     * kept. There is then no spacing unless one is given. Demand that no candidate reaches is left
     * out, with a warning.
     *
     * @throws IllegalArgumentException if a label is not in the graph
     */
    public Builder serve(Collection<String> labels) {
      BitSet served = new BitSet();
      for (int v : graph.vertices(labels)) served.set(v);
      demand = served;
      return this;
    }

    /** Never keeps these items. They must still be served, if any candidate reaches them. */
    public Builder exclude(Collection<String> labels) {
      exclude = labels.stream().distinct().toList();
      return this;
    }

    /** Links items at this value, which must be no looser than the one that made the graph. */
    public Builder threshold(BigDecimal value) {
      threshold = Weights.plain(value);
      return this;
    }

    /**
     * Keeps no two items that would be linked at this value, in place of the threshold; 0 allows
     * any two. For a spacing wider than the threshold, link the graph at the spacing, and give the
     * {@link #threshold}.
     */
    public Builder spacing(BigDecimal value) {
      spacing = Weights.plain(value);
      return this;
    }

    /** Seeks the threshold at which about so many are kept, and never more. It only tightens. */
    public Builder count(int items) {
      if (items < 1) throw new Refusal("Selection.count must be at least 1");
      count = items;
      return this;
    }

    /**
     * Returns the selection.
     *
     * @throws IllegalArgumentException if a threshold, spacing or count is given for a graph that
     *     has only edges, a value is looser than the graph's, or an item to keep is no candidate
     */
    public Selection build() {
      Rules rules =
          new Rules(
              new Conditions(
                  graph,
                  most,
                  priority,
                  preference,
                  keep,
                  exclude,
                  demand,
                  threshold,
                  spacing,
                  count));
      return most ? new Most(rules) : new Fewest(rules);
    }
  }
}
