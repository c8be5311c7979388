package dev.mmvc.internal.question;

import dev.mmvc.Side;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the heaviest minimal cover, and so for the lightest independent dominating set. */
public final class HeaviestMinimalCover extends CoverQuestion {
  private final Problem problem;

  public HeaviestMinimalCover(
      StoredGraph graph,
      List<String> inCoverLabels,
      List<String> outOfCoverLabels,
      boolean merges) {
    super(graph, inCoverLabels, outOfCoverLabels, merges, 1);
    byte[] roles = new byte[graph.vertexCount()];
    for (int v = 0; v < roles.length; v++) {
      if (!graph.isLooped(v)) roles[v] = Problem.UNDECIDED;
    }
    problem = problemOf(graph.weights().units(), roles).fix(outOfCover, inCover);
  }

  /** With no vertex fixed, and with the graph's own vertices in its problem. */
  public static HeaviestMinimalCover of(StoredGraph graph) {
    return new HeaviestMinimalCover(graph, List.of(), List.of(), false);
  }

  @Override
  public boolean maximises() {
    return false;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  BitSet excused() {
    return new BitSet();
  }

  @Override
  public String kind(Side side) {
    return side == Side.COVER ? "minimal cover" : "independent dominating set";
  }

  @Override
  public @Nullable String conflict(Side side) {
    String direct = super.conflict(side);
    for (int v = 0; direct == null && v < problem.size(); v++) {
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
    return direct;
  }

  /** The greatest weight of a solution whose cover certainly weighs at least this much. */
  public long weightThatReaches(BigDecimal target) {
    return totalUnits - units(target.add(roundingError));
  }

  /** The least bound that proves that no cover weighs this much. */
  public long boundThatExcludes(BigDecimal target) {
    return totalUnits - units(target.subtract(roundingError)) + 1;
  }

  private long units(BigDecimal weight) {
    if (weight.signum() <= 0) return 0;
    if (weight.compareTo(graph.weights().value(totalUnits)) > 0) return totalUnits + 1;
    return weight.divide(graph.weights().unit(), 0, RoundingMode.CEILING).longValueExact();
  }

  /** Whether the weights prove that the cover is within the ratio of the best. */
  public boolean provesRatio(long weight, long bound, BigDecimal ratio) {
    BigDecimal coverBound = graph.totalWeight().subtract(boundOf(bound));
    return weight != Problem.NONE
        && coverWeight(weight).subtract(roundingError).compareTo(coverBound.multiply(ratio)) >= 0;
  }
}
