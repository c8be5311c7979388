package dev.mmvc.internal.question;

import dev.mmvc.Side;
import dev.mmvc.internal.graph.CoverCheck;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Twins;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the two questions about covers share. The set is the vertices outside the cover. */
public abstract sealed class CoverQuestion implements Question
    permits HeaviestMinimalCover, LightestCover {
  final StoredGraph graph;
  final int[] inCover;
  final int[] outOfCover;

  /** The best of each group of identical vertices, where those stand for the rest; else null. */
  private final int @Nullable [] chosen;

  final long totalUnits;
  final BigDecimal roundingError;

  /** With {@code merges}, the problem has one vertex for each group of identical ones. */
  CoverQuestion(
      StoredGraph graph, List<String> inCover, List<String> outOfCover, boolean merges, int sign) {
    this.graph = graph;
    this.inCover = graph.vertices(inCover);
    this.outOfCover = graph.vertices(outOfCover);
    totalUnits = Arrays.stream(graph.weights().units()).sum();
    roundingError = graph.weights().roundingError();
    Twins twins = graph.links().twins();
    chosen =
        merges && twins != null && inCover.isEmpty() && outOfCover.isEmpty()
            ? cheapest(twins, graph.weights().units(), sign)
            : null;
  }

  private static int[] cheapest(Twins twins, long[] units, int sign) {
    int[] best = IntStream.range(0, twins.groupCount()).map(twins::first).toArray();
    for (int v = 0; v < units.length; v++) {
      if (sign * units[v] < sign * units[best[twins.groupOf(v)]]) best[twins.groupOf(v)] = v;
    }
    return best;
  }

  /** The problem with these weights and roles for the graph's vertices. */
  final Problem problemOf(long[] weights, byte[] roles) {
    if (chosen == null) return new Problem(graph.adjacency(), weights, roles);
    return Problem.uniform(
        graph.links().groups(),
        Arrays.stream(chosen).mapToLong(v -> weights[v]).toArray(),
        roles[0]);
  }

  @Override
  public final StoredGraph graph() {
    return graph;
  }

  @Override
  public final boolean[] solutionOf(boolean[] set) {
    if (chosen == null) return set;
    boolean[] solution = new boolean[chosen.length];
    for (int v = 0; v < set.length; v++) solution[graph.links().groupOf(v)] |= set[v];
    return solution;
  }

  @Override
  public boolean[] setOf(boolean[] solution) {
    if (chosen == null) return solution;
    boolean[] set = new boolean[graph.vertexCount()];
    for (int group = 0; group < chosen.length; group++) set[chosen[group]] = solution[group];
    return set;
  }

  @Override
  public final int[] servers(boolean[] set) {
    return Servers.nearest(
        graph().origin(), graph().links(), set, v -> true, v -> 0, (u, v) -> true);
  }

  /** The weight of the cover that a solution of this weight stands for, but for rounding. */
  final BigDecimal coverWeight(long weight) {
    return graph.weights().value(totalUnits + (maximises() ? weight : -weight));
  }

  @Override
  public final BigDecimal weightOf(long weight) {
    return Weights.plain(graph.totalWeight().subtract(coverWeight(weight)));
  }

  @Override
  public final BigDecimal boundOf(long bound) {
    BigDecimal rounded = weightOf(bound);
    return Weights.plain(
        maximises()
            ? rounded.add(roundingError).min(graph.totalWeight())
            : rounded.subtract(roundingError).max(BigDecimal.ZERO));
  }

  /** The set that a cover from the user leaves out. */
  public final boolean[] outside(List<String> cover) {
    boolean[] set = new boolean[graph.vertexCount()];
    Arrays.fill(set, true);
    for (int v : graph.vertices(cover)) set[v] = false;
    String fault = brokenFixing(set);
    if (fault == null) fault = maximises() ? CoverCheck.uncoveredEdge(graph, set) : fault(set);
    if (fault != null) {
      throw new Refusal("the initial solution is not valid: " + fault);
    }
    return set;
  }

  /** The vertices that may be removable from the cover. */
  abstract BitSet excused();

  @Override
  public final @Nullable String fault(boolean[] set) {
    String broken = brokenFixing(set);
    return broken != null ? broken : CoverCheck.fault(graph, set, false, excused());
  }

  private @Nullable String brokenFixing(boolean[] set) {
    for (int v : inCover) {
      if (set[v]) return "vertex " + graph.label(v) + " must be in the cover";
    }
    for (int v : outOfCover) {
      if (!set[v]) return "vertex " + graph.label(v) + " must be out of the cover";
    }
    return null;
  }

  /** A plain reason why the fixed vertices allow no solution, or null if there is none. */
  public @Nullable String conflict(Side side) {
    String joins = side == Side.COVER ? "out of the cover" : "in the set";
    BitSet joined = marks(outOfCover);
    for (int v : inCover) {
      if (joined.get(v)) return graph.label(v) + " is fixed on both sides";
    }
    for (int v : outOfCover) {
      if (graph.isLooped(v)) return graph.label(v) + " has a loop, and so cannot be " + joins;
      for (int u : graph.neighbours(v)) {
        if (joined.get(u)) {
          return graph.label(v)
              + " and "
              + graph.label(u)
              + " are neighbours, and so cannot both be "
              + joins;
        }
      }
    }
    return null;
  }

  static BitSet marks(int[] vertices) {
    BitSet marks = new BitSet();
    for (int v : vertices) marks.set(v);
    return marks;
  }

  final BitSet looped() {
    return marks(IntStream.range(0, graph.vertexCount()).filter(graph::isLooped).toArray());
  }

  @Override
  public final Program program() {
    BitSet barred = marks(inCover);
    barred.or(looped());
    return new Program(
        graph,
        maximises(),
        graph::neighbours,
        maximises() ? new BitSet() : marks(graph.unloopedVertices()),
        v -> Program.including(graph.neighbours(v), v),
        marks(outOfCover),
        barred);
  }

  /** Where a rule has linked sites or items, the set is a selection, and is spoken of as one. */
  @Override
  public final Wording wording(Side side) {
    Vocabulary words = new Vocabulary(graph);
    LinkRule rule = graph.origin().rule();
    boolean cover = rule == null && side == Side.COVER;
    String member = rule != null ? "kept" : cover ? "left out of the cover" : "in the set";
    List<String> conditions = new ArrayList<>();
    if (rule != null) conditions.add(words.rule(rule.threshold()));
    if (outOfCover.length > 0) {
      conditions.add("These must be " + member + ": " + words.names(marks(outOfCover)) + ".");
    }
    if (inCover.length > 0) {
      conditions.add("These must not be " + member + ": " + words.names(marks(inCover)) + ".");
    }
    boolean looped = !looped().isEmpty();
    if (looped) {
      conditions.add(
          "These have a loop, and so are never " + member + ": " + words.names(looped()) + ".");
    }
    String but =
        looped || (maximises() && inCover.length > 0)
            ? ", but for those that must not be " + member
            : "";
    if (rule != null) {
      return new Wording(
          words.one,
          words.one + "s",
          conditions,
          "No two kept "
              + words.one
              + "s are linked, and each dropped "
              + words.one
              + " is linked to a kept one"
              + but
              + ".",
          "No selection that meets these conditions "
              + words.better(maximises(), !graph.weights().areEven()),
          maximises() ? "value" : "cost");
    }
    String agreeing =
        inCover.length + outOfCover.length > 0 ? " that agrees with the fixed vertices" : "";
    return new Wording(
        "vertex",
        "vertices",
        conditions,
        (cover
                ? "The cover touches every edge, and none of its vertices can be dropped"
                : "No two vertices of the set are neighbours, and every other vertex is next to"
                    + " one")
            + but
            + ".",
        "No " + kind(side) + agreeing + " is " + (maximises() == cover ? "lighter" : "heavier"),
        "weight");
  }

  /** What a side of the answer is the best of. */
  public abstract String kind(Side side);
}
