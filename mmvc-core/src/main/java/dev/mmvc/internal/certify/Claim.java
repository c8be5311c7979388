package dev.mmvc.internal.certify;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bound on one connected piece: from its relaxation, and once that stalls, from two cases. */
final class Claim extends Goal {
  /** Tells the parts of a case apart. */
  final int rank;

  /** The volume of all jobs so far at and below this claim. */
  long spent;

  private final Terms objective;
  private final long heaviest;
  private volatile @Nullable Piece piece;
  private @Nullable Step relaxed;
  private Trust.@Nullable Branch branch;
  private List<Case> cases = List.of();
  private List<Step> assumptions = List.of();

  /** The set is a solution in the graph's numbers, if one is known. */
  Claim(Case parent, Piece piece, int rank, boolean @Nullable [] set) {
    super(parent);
    this.piece = piece;
    this.rank = rank;
    objective = piece.objective;
    heaviest = piece.heaviest;
    lower = 0;
    if (set != null) upper = 0;
    for (int i = 0; i < objective.size(); i++) {
      lower += Math.min(0, objective.coefficient(i));
      if (set != null && set[objective.vertices[i]]) upper += objective.coefficient(i);
    }
  }

  /** The branching that led here, unless it was on many vertices at once. */
  Trust.@Nullable Branch origin() {
    return requireNonNull(parent).parent instanceof Claim above ? above.branch : null;
  }

  boolean hasBranched() {
    return !cases.isEmpty();
  }

  @Override
  @Nullable Job pickOpen(long wanted) {
    long target = Math.min(wanted, heaviest + 1);
    if (cases.isEmpty()) return new Job(this, target, requireNonNull(piece).problem.volume());
    // A tie goes to the first case, so the search dives while the bound allows it.
    int weaker = cases.get(1).lower < cases.get(0).lower && cases.get(0).lower > lower ? 1 : 0;
    Job job = cases.get(weaker).pick(target);
    return job != null ? job : cases.get(1 - weaker).pick(target);
  }

  @Override
  Runnable work(long target, Position position, Budget budget) {
    Piece own = piece;
    if (own == null) return () -> {};
    Rounds rounds = new Rounds(this, own, target, position.above(this), position.trust);
    rounds.run(budget);
    return () -> {
      upper = Math.min(upper, rounds.roundedWeight);
      if (rounds.bound != null && rounds.bound.bound() > lower) {
        relaxed = rounds.bound;
        raise(relaxed.bound());
      }
      cases = rounds.cases;
      branch = rounds.branch;
      assumptions = rounds.assumptions;
    };
  }

  private void raise(long bound) {
    lower = Math.max(lower, bound > heaviest ? Problem.NONE : bound);
  }

  @Override
  void refresh(Goal child, long oldLower, long oldUpper) {
    raise(Math.min(cases.get(0).lower, cases.get(1).lower));
    upper = Math.min(upper, child.upper);
  }

  @Override
  long targetOf(Goal child, long target) {
    return Math.min(target, heaviest + 1);
  }

  @Override
  Step assemble(Position position) {
    Step bound = relaxed != null ? relaxed : position.above(this).derive(objective);
    if (!cases.isEmpty() && Math.min(cases.get(0).lower, cases.get(1).lower) > bound.bound()) {
      bound =
          Step.cases(
              cases.get(0).proof(position),
              assumptions.get(0),
              cases.get(1).proof(position),
              assumptions.get(1));
    }
    return bound.isAbsurd() || bound.right <= heaviest
        ? bound
        : position.above(this).derive(Terms.NONE, bound);
  }

  @Override
  long release() {
    Piece own = piece;
    long bytes = (own == null ? 0 : own.bytes) + cases.stream().mapToLong(Case::release).sum();
    piece = null;
    cases = List.of();
    relaxed = null;
    return bytes;
  }
}
