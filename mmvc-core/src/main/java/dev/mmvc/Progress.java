package dev.mmvc;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * Where a running search stands. Immutable.
 *
 * @param elapsed the time since the solver was called
 * @param coverWeight the weight of the best cover so far
 * @param bound no cover is better than this: heavier for {@link Solver#solve}, lighter for {@link
 *     Solver#minimumCover}
 */
public record Progress(Duration elapsed, BigDecimal coverWeight, BigDecimal bound) {}
