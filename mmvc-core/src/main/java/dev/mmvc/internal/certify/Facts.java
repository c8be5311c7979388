package dev.mmvc.internal.certify;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that are fixed under the current assumptions, each with the step that says so, and
 * the exact arithmetic that makes new steps. Each thread has its own.
 */
final class Facts {
  /** A step's name, brackets and objects cost about as much as this many terms. */
  private static final int STEP_SIZE = 8;

  private final Model model;

  /** Numbered as {@link Step#bounds} are. Null where only the model's bound is known. */
  private final @Nullable Step[] fixing;

  private final IntList trail = new IntList();
  private final long[] missing;
  private final IntList touched = new IntList();
  private long size;

  Facts(Model model) {
    this.model = model;
    fixing = new Step[2 * model.need.length];
    missing = new long[model.size()];
  }

  /** The number of terms in all steps made so far. */
  long size() {
    return size;
  }

  /** Records x ≥ 1 or −x ≥ 0. */
  void fix(Step row) {
    int bound = 2 * row.left.vertices[0] + (row.left.coefficient(0) > 0 ? 0 : 1);
    fixing[bound] = row;
    trail.add(bound);
  }

  boolean isBarred(int v) {
    return fixing[2 * v + 1] != null;
  }

  int mark() {
    return trail.size();
  }

  List<Step> since(int mark) {
    return IntStream.range(mark, trail.size())
        .mapToObj(i -> requireNonNull(fixing[trail.get(i)]))
        .toList();
  }

  void undo(int mark) {
    while (trail.size() > mark) fixing[trail.pop()] = null;
  }

  Step derive(Terms claim, Step... rows) {
    return derive(claim, Sum.of(rows), 1);
  }

  /**
   * The best row with this left side that the sum gives once it is divided. Whatever the sum has
   * too much or too little of a vertex is made up from its bounds, so any sum gives a valid step.
   * The sum is used up.
   */
  Step derive(Terms claim, Sum sum, long divisor) {
    long right = 0;
    enter(claim, divisor);
    for (int i = 0; i < sum.rows.size(); i++) {
      Step row = sum.rows.get(i);
      enter(row.left, -sum.factors[i]);
      right = Math.addExact(right, Math.multiplyExact(sum.factors[i], row.right));
      if (row.reason == Step.Reason.CLIQUE) size += row.left.size();
    }
    IntList bounds = new IntList();
    long[] boundFactors = new long[touched.size()];
    while (!touched.isEmpty()) {
      int v = touched.pop();
      long factor = Math.abs(missing[v]);
      int bound = 2 * v + (missing[v] > 0 ? 0 : 1);
      missing[v] = 0;
      if (factor == 0) continue;
      Step fixed = fixing[bound];
      right = Math.addExact(right, factor * (fixed != null ? fixed.right : model.right(bound)));
      if (fixed != null) {
        sum.add(fixed, factor);
      } else {
        boundFactors[bounds.size()] = factor;
        bounds.add(bound);
      }
    }
    long[] factors = Arrays.copyOf(sum.factors, sum.rows.size() + bounds.size());
    System.arraycopy(boundFactors, 0, factors, sum.rows.size(), bounds.size());
    size += STEP_SIZE + claim.size() + factors.length;
    return new Step(
        Step.Reason.SUM,
        claim,
        -Math.floorDiv(-right, divisor),
        sum.rows.toArray(new Step[0]),
        bounds.toArray(),
        factors,
        divisor);
  }

  private void enter(Terms terms, long factor) {
    for (int i = 0; i < terms.size(); i++) {
      int v = terms.vertices[i];
      if (missing[v] == 0) touched.add(v);
      missing[v] = Math.addExact(missing[v], Math.multiplyExact(factor, terms.coefficient(i)));
    }
  }
}
