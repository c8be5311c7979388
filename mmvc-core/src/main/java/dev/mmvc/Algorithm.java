package dev.mmvc;

/**
 * How {@link Solver#solve} searches. Every one gives a verified cover and a proved bound. Later
 * releases may add more.
 */
public enum Algorithm {
  /**
   * Reductions, then the engines that suit each component. The right choice unless you study an
   * engine.
   */
  AUTO,
  /** The paper's Observation 1: exact, and exponential only in the size of a vertex cover. */
  FPT_EXACT,
  /** The paper's ALG: guarantees a ratio in advance, if it gets to the end. */
  FPT_APPROX,
  /** Dynamic programming: exact, and exponential only in the width. */
  TREE_DP,
  /** Branch and bound: exact, for dense components of up to 4,096 vertices. */
  BRANCH,
  /**
   * Swaps, annealing and large-neighbourhood search, with a linear relaxation as the bound: for any
   * size, but seldom a proof.
   */
  LOCAL_SEARCH,
  /** OR-Tools CP-SAT on the reduced components. Needs {@code mmvc-cpsat} on the class path. */
  CP_SAT,

  /**
   * Branch and cut: exact, with a bound that rises as it runs. For networks with hubs and cliques.
   */
  BRANCH_AND_CUT,
  /** Exact in time O*(1.5874^opt), or faster with a ratio below 0.42. For unweighted graphs. */
  FPT_OPT,
  /** Polynomial time, with the better of the ratios n^(-1/2) and 3/(2Δ). For unweighted graphs. */
  POLY_APPROX,
  /** Ratio 1/r, by default 1/2, in time 2^O(n/r²). For unweighted graphs. */
  EXP_APPROX
}
