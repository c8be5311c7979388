package dev.mmvc.internal.run;

import dev.mmvc.Side;
import dev.mmvc.internal.certify.Model;
import dev.mmvc.internal.graph.CoverCheck;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a graph, as a residual problem, and the way back from that problem's
 * figures.
 */
public final class Question {
  private final StoredGraph graph;
  private final boolean minimum;
  private final Problem problem;
  private final long totalUnits;
  private final BigDecimal total;
  private final BigDecimal roundingError;
  private final int[] inCover;
  private final int[] outOfCover;

  /** For the lightest cover: the vertices that it must have. */
  private final BitSet barred = new BitSet();

  /** Asks for the lightest cover if {@code minimum}, and else for the heaviest minimal one. */
  public Question(
      StoredGraph graph,
      boolean minimum,
      List<String> inCoverLabels,
      List<String> outOfCoverLabels) {
    this.graph = graph;
    this.minimum = minimum;
    inCover = graph.vertices(inCoverLabels);
    outOfCover = graph.vertices(outOfCoverLabels);
    long[] units = graph.weights().units();
    totalUnits = Arrays.stream(units).sum();
    total = graph.totalWeight();
    roundingError = graph.weights().roundingError();
    problem = minimum ? packing(units) : domination(units);
  }

  private Problem domination(long[] units) {
    byte[] roles = new byte[units.length];
    for (int v = 0; v < units.length; v++) {
      if (!graph.isLooped(v)) roles[v] = Problem.UNDECIDED;
    }
    return new Problem(graph.adjacency(), units, roles).fix(outOfCover, inCover);
  }

  /**
   * A barred vertex is worth nothing, and is taken out of the answer again. So the problem stays a
   * plain packing, unless the fixed vertices contradict each other.
   */
  private Problem packing(long[] units) {
    for (int v : inCover) barred.set(v);
    for (int v : outOfCover) {
      for (int u : graph.neighbours(v)) barred.set(u);
    }
    long[] weights = new long[units.length];
    for (int v = 0; v < units.length; v++) {
      if (graph.isLooped(v)) barred.set(v);
      if (!barred.get(v)) weights[v] = -units[v];
    }
    Problem packing = Problem.uniform(graph.adjacency(), weights, Problem.CANDIDATE);
    return Arrays.stream(outOfCover).anyMatch(barred::get)
        ? packing.fix(outOfCover, barred.stream().toArray())
        : packing;
  }

  public static Question heaviestMinimalCover(StoredGraph graph) {
    return new Question(graph, false, List.of(), List.of());
  }

  public Problem problem() {
    return problem;
  }

  /** The question as a certificate states it. */
  Model model() {
    return new Model(graph, minimum, outOfCover, inCover);
  }

  StoredGraph graph() {
    return graph;
  }

  boolean isMinimum() {
    return minimum;
  }

  /** A plain reason why the fixed vertices allow no solution, or null if there is none. */
  @Nullable String conflict(Side side) {
    String joins = side == Side.COVER ? "out of the cover" : "in the set";
    BitSet joined = new BitSet();
    for (int v : outOfCover) joined.set(v);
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
    for (int v = 0; v < problem.size(); v++) {
      if (problem.role[v] != Problem.NEEDY
          || Arrays.stream(graph.neighbours(v)).anyMatch(problem::isCandidate)) {
        continue;
      }
      return side == Side.COVER
          ? graph.label(v)
              + " and all its neighbours must be in the cover, which makes it removable"
          : "nothing can serve "
              + graph.label(v)
              + ", as neither it nor any neighbour may be in the set";
    }
    return null;
  }

  /** The solution that leaves out all but the given vertices. */
  boolean[] solutionOf(List<String> cover) {
    boolean[] outside = new boolean[problem.size()];
    Arrays.fill(outside, true);
    for (int v : graph.vertices(cover)) outside[v] = false;
    String fault = brokenFixing(outside);
    if (fault == null) fault = minimum ? CoverCheck.uncoveredEdge(graph, outside) : fault(outside);
    if (fault != null) {
      throw new IllegalArgumentException("the initial solution is not valid: " + fault);
    }
    return outside;
  }

  private @Nullable String fault(boolean[] outside) {
    String broken = brokenFixing(outside);
    return broken != null ? broken : CoverCheck.fault(graph, outside, false, barred);
  }

  private @Nullable String brokenFixing(boolean[] outside) {
    for (int v : inCover) {
      if (outside[v]) return "vertex " + graph.label(v) + " must be in the cover";
    }
    for (int v : outOfCover) {
      if (!outside[v]) return "vertex " + graph.label(v) + " must be out of the cover";
    }
    return null;
  }

  /**
   * The vertices outside the cover that a solution stands for, checked against the graph itself.
   */
  boolean[] verified(boolean[] solution) {
    boolean[] outside = solution;
    if (minimum) {
      byte[] roles = problem.role.clone();
      barred.stream().forEach(v -> roles[v] = 0);
      outside = Greedy.complete(new Problem(problem.graph, problem.weight, roles), solution);
    }
    String fault = fault(outside);
    if (fault != null) throw new IllegalStateException("the answer failed its check: " + fault);
    return outside;
  }

  /** The weight of the cover that a solution of this weight stands for, but for rounding. */
  BigDecimal coverWeight(long weight) {
    return graph.weights().value(totalUnits + (minimum ? weight : -weight));
  }

  /** The bound on the best cover's weight that a bound on the problem proves. */
  BigDecimal coverBound(long bound) {
    BigDecimal rounded = coverWeight(bound);
    return Weights.plain(
        minimum
            ? rounded.subtract(roundingError).max(BigDecimal.ZERO)
            : rounded.add(roundingError).min(total));
  }

  BigDecimal total() {
    return total;
  }

  /** The greatest weight of a solution whose cover certainly weighs at least this much. */
  long weightThatReaches(BigDecimal target) {
    return totalUnits - units(target.add(roundingError));
  }

  /** The least bound that proves that no cover weighs this much. */
  long boundThatExcludes(BigDecimal target) {
    return totalUnits - units(target.subtract(roundingError)) + 1;
  }

  private long units(BigDecimal weight) {
    if (weight.signum() <= 0) return 0;
    if (weight.compareTo(graph.weights().value(totalUnits)) > 0) return totalUnits + 1;
    return weight.divide(graph.weights().unit(), 0, RoundingMode.CEILING).longValueExact();
  }

  /** Whether the weights prove that the cover is within the ratio of the best. */
  boolean provesRatio(long weight, long bound, BigDecimal ratio) {
    return weight != Problem.NONE
        && coverWeight(weight).subtract(roundingError).compareTo(coverBound(bound).multiply(ratio))
            >= 0;
  }
}
