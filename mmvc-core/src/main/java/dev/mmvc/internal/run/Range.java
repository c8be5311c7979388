package dev.mmvc.internal.run;

import dev.mmvc.CertifiedBounds;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link CertifiedBounds}. */
public record Range(
    boolean isMinimumCover,
    boolean isInfeasible,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal setWeight)
    implements CertifiedBounds {
  @Override
  public Optional<BigDecimal> lowerBound() {
    return Optional.ofNullable(isMinimumCover ? setWeight : bound);
  }

  @Override
  public Optional<BigDecimal> upperBound() {
    return Optional.ofNullable(isMinimumCover ? bound : setWeight);
  }

  @Override
  public boolean isOptimal() {
    return bound != null && setWeight != null && bound.compareTo(setWeight) == 0;
  }
}
