package dev.mmvc.internal.certify;

import dev.mmvc.internal.engine.cuts.CuttingPlanes;
import dev.mmvc.internal.engine.cuts.Multipliers;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One turn of cuts on a claim's piece. It ends with a bound, and if the cuts have stalled, with two
 * cases.
 */
final class Rounds {
  /** Deriving the bound after each round would cost more than the rounds. */
  private static final int ROUNDS_PER_TURN = 8;

  /** A value must pass a whole number by this much to survive the rounding of its multipliers. */
  private static final double MARGIN = 0.02;

  /** Fixing by reduced cost is worth its steps once it decides this share of the vertices. */
  private static final double FIXED_SHARE = 0.1;

  @Nullable Step bound;
  long roundedWeight = Problem.NONE;
  List<Case> cases = List.of();
  List<Step> assumptions = List.of();
  Trust.@Nullable Branch branch;

  private final Claim claim;
  private final Piece piece;
  private final Facts facts;
  private final Trust trust;
  private long target;

  Rounds(Claim claim, Piece piece, long target, Facts facts, Trust trust) {
    this.claim = claim;
    this.piece = piece;
    this.target = target;
    this.facts = facts;
    this.trust = trust;
  }

  /** The value above which the relaxation proves the target. */
  private double enough() {
    return (double) target - 1 + MARGIN;
  }

  void run(Budget budget) {
    Multipliers best = null;
    for (int round = 0;
        round < ROUNDS_PER_TURN && cases.isEmpty() && piece.planes.iterate(enough(), budget);
        round++) {
      Multipliers point = piece.planes.multipliers();
      if (best == null || point.value() > best.value()) best = point;
      if (reachesTarget(point)) return;
      CuttingPlanes.Advice advice =
          piece.planes.separate(target, v -> trust.in(piece.original[v]), budget);
      if (advice == null) break;
      roundedWeight = Math.min(roundedWeight, advice.roundedWeight());
      if (roundedWeight < target) {
        target = roundedWeight;
        if (reachesTarget(point)) return;
      }
      if (!fixByCost(point) && advice.stalled()) branch(point, advice.vertex());
    }
    if (best != null) bound = piece.bound(best, facts);
    if (cases.isEmpty()) piece.forgetDroppedCuts();
  }

  private boolean reachesTarget(Multipliers point) {
    if (point.value() <= enough()) return false;
    bound = piece.bound(point, facts);
    return bound.bound() >= target;
  }

  /**
   * One branching does for all fixings: that any vertex goes against its reduced cost is refuted at
   * once.
   */
  private boolean fixByCost(Multipliers point) {
    CuttingPlanes planes = piece.planes;
    double gap = Math.max(0, enough() - point.value());
    int[] decided =
        IntStream.range(0, piece.problem.size())
            .filter(v -> piece.problem.isCandidate(v) && Math.abs(planes.reducedCost(v)) > gap)
            .toArray();
    if (decided.length < FIXED_SHARE * piece.problem.size()) return false;
    Step strays =
        Step.assumeAtLeast(
            Terms.of(piece.originals(decided), i -> planes.reducedCost(decided[i]) > 0 ? 1 : -1),
            1 - Arrays.stream(decided).filter(v -> planes.reducedCost(v) < 0).count());
    double leastCost =
        Arrays.stream(decided)
            .mapToDouble(v -> Math.abs(planes.reducedCost(v)))
            .min()
            .orElseThrow();
    Step refuted = piece.bound(point, strays, leastCost, facts);
    if (refuted.bound() < target) return false;
    assumptions = List.of(strays, strays.opposite());
    List<Step> rows = new ArrayList<>();
    takeApart(assumptions.get(1), rows);
    cases = List.of(new Case(claim, refuted), decide(point, decided, rows));
    return true;
  }

  /** By halves, as each fixing straight from the whole row would cite all the other vertices. */
  private void takeApart(Step row, List<Step> fixings) {
    int size = row.left.size();
    if (size == 1) {
      fixings.add(row);
      return;
    }
    takeApart(facts.derive(row.left.slice(0, size / 2), row), fixings);
    takeApart(facts.derive(row.left.slice(size / 2, size), row), fixings);
  }

  private void branch(Multipliers point, int v) {
    branch = new Trust.Branch(piece.original[v], enough() - point.value());
    Trust.Branch origin = claim.origin();
    if (origin != null) trust.judge(origin, branch.gap());
    Step joins = Step.assumeAtLeast(Terms.uniform(1, piece.original[v]), 1);
    assumptions = List.of(joins, joins.opposite());
    cases = assumptions.stream().map(row -> decide(point, new int[] {v}, List.of(row))).toList();
  }

  private Case decide(Multipliers point, int[] vertices, List<Step> rows) {
    piece.deriveCuts(point, facts);
    return new Case(claim, new Case.Decision(piece, point, vertices, rows, null));
  }
}
