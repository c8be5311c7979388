package dev.mmvc.internal.certify;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.cuts.Cut;
import dev.mmvc.internal.engine.cuts.CuttingPlanes;
import dev.mmvc.internal.engine.cuts.Multipliers;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A problem that is left under some assumptions, with the steps that state its rows. Those steps
 * may also name vertices that have been fixed since.
 */
final class Piece {
  /** Rounding the multipliers to this many parts per row loses about a hundredth of a unit. */
  private static final double PARTS_PER_ROW = 128;

  private static final double LARGEST_SUM = 0x1p60;

  final Problem problem;

  /** Each vertex's number in the graph. */
  final int[] original;

  final CuttingPlanes planes;
  final Terms objective;

  /** No solution weighs more. */
  final long heaviest;

  /** About the memory that it holds, with its relaxation. */
  final long bytes;

  private final @Nullable Step[] need;
  private final IdentityHashMap<Cut, Step> derived = new IdentityHashMap<>(4);

  Piece(Problem problem, int[] original, @Nullable Step[] need, CuttingPlanes planes) {
    this.problem = problem;
    this.original = original;
    this.need = need;
    this.planes = planes;
    objective = Terms.of(original, v -> problem.isCandidate(v) ? problem.weight[v] : 0);
    long positive = 0;
    for (int i = 0; i < objective.size(); i++) positive += Math.max(0, objective.coefficient(i));
    heaviest = positive;
    bytes = 1000 + 150L * problem.size() + 8 * problem.volume();
  }

  Step need(int v) {
    return requireNonNull(need[v]);
  }

  int[] originals(int[] vertices) {
    int[] mapped = new int[vertices.length];
    for (int i = 0; i < mapped.length; i++) mapped[i] = original[vertices[i]];
    return mapped;
  }

  /** x(plus) − x(minus). */
  Terms terms(int[] plus, int[] minus) {
    int[] both = Arrays.copyOf(plus, plus.length + minus.length);
    System.arraycopy(minus, 0, both, plus.length, minus.length);
    return Terms.of(originals(both), i -> i < plus.length ? 1 : -1);
  }

  void inherit(Cut cut, Step step) {
    derived.put(cut, step);
  }

  /**
   * Derives the cuts in use. That must precede any assumption on this piece, as the steps are kept
   * for use outside it.
   */
  void deriveCuts(Multipliers point, Facts facts) {
    for (int c = 0; c < point.cuts().length; c++) {
      if (point.ofCut()[c] > 0) step(point.cuts()[c], facts);
    }
  }

  void forgetDroppedCuts() {
    Set<Cut> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(Arrays.asList(planes.multipliers().cuts()));
    derived.keySet().retainAll(kept);
  }

  Step step(Cut cut, Facts facts) {
    if (cut.served() >= 0 && cut.minus().length == 0) return need(cut.served());
    Step step = derived.get(cut);
    if (step != null) return step;
    if (cut.served() == Cut.CLIQUE) {
      step = Step.clique(originals(cut.minus()));
    } else if (cut.served() == Cut.COMBINED) {
      Sum parts = new Sum();
      for (Cut part : cut.parts()) parts.add(step(part, facts), 1);
      step = facts.derive(terms(cut.plus(), cut.minus()), parts, 2);
    } else {
      step = blocker(cut.served(), cut.minus(), cut.plus(), problem::isCandidate, facts);
    }
    derived.put(cut, step);
    return step;
  }

  /**
   * Derives x(free) ≥ x(clique), where the clique is next to all other dominators of the served
   * vertex. Those fall into k cliques, each of which the given clique extends. Their rows and the
   * vertex's need add up to k times the claim, with a right side of 1 − k.
   */
  Step blocker(int served, int[] clique, int[] free, IntPredicate isCandidate, Facts facts) {
    int[] spared = free.clone();
    Arrays.sort(spared);
    IntList blocked = new IntList();
    for (int u : problem.graph.neighbours(served)) {
      if (isCandidate.test(u) && Arrays.binarySearch(spared, u) < 0) blocked.add(u);
    }
    Sum sum = Sum.of(need(served));
    do {
      IntList members = new IntList();
      int kept = 0;
      for (int i = 0; i < blocked.size(); i++) {
        if (joinsAll(blocked.get(i), members)) {
          members.add(blocked.get(i));
        } else {
          blocked.set(kept++, blocked.get(i));
        }
      }
      blocked.truncate(kept);
      for (int u : clique) members.add(u);
      sum.add(Step.clique(originals(members.toArray())), 1);
    } while (!blocked.isEmpty());
    return facts.derive(terms(free, clique), sum, sum.rows.size() - 1L);
  }

  private boolean joinsAll(int v, IntList others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (!problem.graph.adjacent(v, others.get(i))) return false;
    }
    return true;
  }

  /** The bound on the objective that the multipliers give. */
  Step bound(Multipliers point, Facts facts) {
    return bound(point, null, 0, facts);
  }

  /** The same with one more row. */
  Step bound(Multipliers point, @Nullable Step extra, double extraMultiplier, Facts facts) {
    List<Step> rows = new ArrayList<>();
    double[] multipliers = new double[problem.size() + point.cuts().length + 1];
    for (int r = 0; r < multipliers.length; r++) {
      int c = r - problem.size();
      double y =
          c < 0
              ? point.ofVertex()[r]
              : c < point.cuts().length ? point.ofCut()[c] : extraMultiplier;
      if (!(y > 0 && Double.isFinite(y)) || (c < 0 && !problem.isNeedy(r))) continue;
      multipliers[rows.size()] = y;
      rows.add(
          c < 0
              ? need(r)
              : c < point.cuts().length ? step(point.cuts()[c], facts) : requireNonNull(extra));
    }
    double magnitude = 1;
    for (long weight : problem.weight) magnitude += (double) Math.abs(weight);
    // A zero-half cut of nine rows has no coefficient above 5.
    for (int r = 0; r < rows.size(); r++) {
      magnitude += 10 * (multipliers[r] + 1) * (rows.get(r).left.size() + 1);
    }
    double parts = Math.min(PARTS_PER_ROW * (rows.size() + 1), LARGEST_SUM / magnitude);
    long divisor = Math.max(1, (long) parts);
    Sum sum = new Sum();
    for (int r = 0; r < rows.size(); r++) {
      sum.add(rows.get(r), Math.round(multipliers[r] * Math.min(parts, (double) divisor)));
    }
    return facts.derive(objective, sum, divisor);
  }
}
