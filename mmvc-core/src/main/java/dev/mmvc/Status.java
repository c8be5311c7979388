package dev.mmvc;

/** What a {@link Solution} has proved. For {@link Kept}, read "selection" for "cover". */
public enum Status {
  /** No cover is better. */
  OPTIMAL,
  /** The cover is within the requested ratio of the best. */
  APPROXIMATE,
  /** The cover is valid, but the search ended with a gap between it and the bound. */
  FEASIBLE,
  /** No minimal cover agrees with the fixed vertices. */
  INFEASIBLE,
  /** The search ended before it found a cover that agrees with the fixed vertices. */
  UNKNOWN
}
