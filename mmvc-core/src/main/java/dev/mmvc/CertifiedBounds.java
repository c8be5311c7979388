package dev.mmvc;

import dev.mmvc.internal.run.Range;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a certificate shows about the weight of the best independent set. One bound is the weight of
 * the set that it holds, and the other is derived.
 */
public sealed interface CertifiedBounds permits Range {
  /** Returns a weight that the best set reaches; empty if none is shown. */
  Optional<BigDecimal> lowerBound();

  /** Returns a weight that the best set does not pass; empty if none is shown. */
  Optional<BigDecimal> upperBound();

  /** Returns whether the bounds meet, so that the certificate's set is optimal. */
  boolean isOptimal();

  /** Returns whether it shows that the fixed vertices allow no set. */
  boolean isInfeasible();

  /**
   * Returns whether the best set is the heaviest independent one, as for {@link
   * Solver#minimumCover}, and not the lightest that also dominates.
   */
  boolean isMinimumCover();
}
