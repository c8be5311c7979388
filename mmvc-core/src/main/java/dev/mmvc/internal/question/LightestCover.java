package dev.mmvc.internal.question;

import dev.mmvc.Side;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Asks for the lightest cover, and so for the heaviest independent set. A vertex that must be in
 * the cover is worth nothing, and is taken out of the answer again. So the problem stays a plain
 * packing, unless the fixed vertices contradict each other.
 */
public final class LightestCover extends CoverQuestion {
  private final Problem problem;
  private final BitSet barred;

  public LightestCover(
      StoredGraph graph, List<String> inCoverLabels, List<String> outOfCoverLabels) {
    super(graph, inCoverLabels, outOfCoverLabels, true, -1);
    barred = marks(inCover);
    barred.or(looped());
    for (int v : outOfCover) {
      for (int u : graph.neighbours(v)) barred.set(u);
    }
    long[] units = graph.weights().units();
    byte[] roles = new byte[units.length];
    Arrays.fill(roles, Problem.CANDIDATE);
    Problem packing =
        problemOf(
            IntStream.range(0, units.length)
                .mapToLong(v -> barred.get(v) ? 0 : -units[v])
                .toArray(),
            roles);
    problem =
        Arrays.stream(outOfCover).anyMatch(barred::get)
            ? packing.fix(outOfCover, barred.stream().toArray())
            : packing;
  }

  @Override
  public boolean maximises() {
    return true;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean[] setOf(boolean[] solution) {
    byte[] roles = problem.role.clone();
    barred.stream().forEach(v -> roles[v] = 0);
    return super.setOf(
        Greedy.complete(new Problem(problem.graph, problem.weight, roles), solution));
  }

  @Override
  BitSet excused() {
    return barred;
  }

  @Override
  public String kind(Side side) {
    return side == Side.COVER ? "cover" : "independent set";
  }
}
