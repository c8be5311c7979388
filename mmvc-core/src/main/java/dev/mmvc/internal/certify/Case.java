package dev.mmvc.internal.certify;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.cuts.Multipliers;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A piece under one more decision: what follows from that, and a claim for each part that is left.
 */
final class Case extends Goal {
  private final Terms objective;
  private @Nullable Decision decision;
  private volatile List<Step> fixings = List.of();
  private Sum payments = new Sum();
  private List<Claim> parts = List.of();

  /** Whichever has had least work goes next, so the small ones finish first. */
  private final TreeSet<Claim> open =
      new TreeSet<>(
          Comparator.<Claim>comparingLong(part -> part.spent).thenComparingInt(part -> part.rank));

  private long knownWeight;
  private int unknown;

  /**
   * Rows that each fix one vertex of a piece.
   *
   * @param point whose cuts have been derived, and are handed down
   * @param set a solution in the graph's numbers, if one is known
   */
  record Decision(
      Piece piece, Multipliers point, int[] vertices, List<Step> rows, boolean @Nullable [] set) {}

  Case(@Nullable Claim parent, Decision decision) {
    super(parent);
    this.decision = decision;
    objective = decision.piece().objective;
  }

  /** A case that needs no search. */
  Case(Claim parent, Step proof) {
    super(parent);
    objective = proof.left;
    closed = proof;
    lower = proof.bound();
  }

  List<Step> fixings() {
    return fixings;
  }

  /** Whether each part has had its rounds of cuts. */
  boolean isPastRoots() {
    return decision == null && open.stream().allMatch(Claim::hasBranched);
  }

  @Override
  @Nullable Job pickOpen(long target) {
    if (decision != null) return new Job(this, target, decision.piece().problem.volume());
    for (Claim part : open) {
      Job job = part.pick(targetOf(part, target));
      if (job == null) continue;
      open.remove(part);
      part.spent += job.volume();
      open.add(part);
      return job;
    }
    return null;
  }

  @Override
  Runnable work(long target, Position position, Budget budget) {
    Decision taken = requireNonNull(decision);
    Facts facts = position.above(this);
    int mark = facts.mark();
    Shrinking rest = new Shrinking(taken.piece(), facts);
    for (int i = 0; i < taken.vertices().length; i++) {
      rest.decide(taken.vertices()[i], taken.rows().get(i));
    }
    if (parent == null) rest.suspectAll();
    Step absurdity = rest.run(budget);
    List<Claim> claims = new ArrayList<>();
    for (Piece piece :
        absurdity == null ? Parts.of(rest, taken.point(), facts) : List.<Piece>of()) {
      claims.add(new Claim(this, piece, claims.size(), taken.set()));
      position.bytesMade += piece.bytes;
    }
    List<Step> followed = facts.since(mark);
    facts.undo(mark);
    return () -> {
      decision = null;
      closed = absurdity;
      fixings = followed;
      payments = rest.payments;
      parts = claims;
      lower = absurdity == null ? rest.offset : Problem.NONE;
      knownWeight = rest.offset;
      unknown = claims.size();
      if (absurdity == null && claims.isEmpty()) upper = knownWeight;
      for (Claim claim : claims) {
        open.add(claim);
        refresh(claim, 0, Problem.NONE);
      }
    };
  }

  @Override
  void refresh(Goal child, long oldLower, long oldUpper) {
    lower =
        lower == Problem.NONE || child.lower == Problem.NONE
            ? Problem.NONE
            : lower + child.lower - oldLower;
    if (child.lower >= child.upper) open.remove((Claim) child);
    if (child.upper == oldUpper) return;
    if (oldUpper == Problem.NONE) unknown--;
    knownWeight += child.upper - (oldUpper == Problem.NONE ? 0 : oldUpper);
    if (unknown == 0) upper = knownWeight;
  }

  @Override
  long targetOf(Goal child, long target) {
    return target == Problem.NONE ? target : target - (lower - child.lower);
  }

  @Override
  Step assemble(Position position) {
    Sum sum = new Sum();
    for (Claim part : parts) {
      Step bound = part.proof(position);
      if (bound.isAbsurd()) return bound;
      sum.add(bound, 1);
    }
    sum.addAll(payments);
    return (decision == null ? position.within(this) : position.above(this))
        .derive(objective, sum, 1);
  }

  @Override
  long release() {
    long bytes = parts.stream().mapToLong(Claim::release).sum();
    parts = List.of();
    open.clear();
    return bytes;
  }
}
