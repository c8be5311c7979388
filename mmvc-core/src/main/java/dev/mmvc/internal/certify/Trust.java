package dev.mmvc.internal.certify;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Which vertices have been branched on in vain. Where the relaxation has many optima, a fractional
 * vertex can be far from the gap, and each branching on one doubles the tree. The solver's own tree
 * measured no better with this.
 */
final class Trust {
  /** A case that closes less than this share of its parent's gap has gained nothing. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MOST_FAILURES = 8;

  private final AtomicIntegerArray failures;

  /** A vertex in the graph's numbers, and how far the relaxation was from its target. */
  record Branch(int vertex, double gap) {}

  Trust(int vertices) {
    failures = new AtomicIntegerArray(vertices);
  }

  /** A factor on the vertex's score, from 1 down. */
  double in(int vertex) {
    return Math.scalb(1.0, -failures.get(vertex));
  }

  /** Takes note of the gap at which a case of the branch has stalled. */
  void judge(Branch branch, double gap) {
    int step = gap > (1 - LEAST_GAIN) * branch.gap() ? 1 : -1;
    failures.updateAndGet(branch.vertex(), n -> Math.max(0, Math.min(MOST_FAILURES, n + step)));
  }
}
