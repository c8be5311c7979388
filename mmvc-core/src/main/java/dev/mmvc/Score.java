package dev.mmvc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How well some kept items do by each goal of a {@link Pick}, together with any existing items. A
 * figure is empty where the graph cannot give it: distances need points, or pairs that were read
 * without a threshold, and coverage needs links.
 *
 * @param mean the mean distance or similarity of the items to be served from their nearest kept one
 */
public record Score(
    Optional<Extreme> radius,
    Optional<Extreme> spread,
    OptionalDouble mean,
    Optional<Coverage> coverage) {
  /**
   * A distance or a similarity that one pair decides. It is infinite if the pair has no value.
   *
   * @param items for a radius, the farthest item and its nearest kept one; for a spread, the
   *     closest pair
   */
  public record Extreme(double value, List<String> items) {}

  /** Some of the demand, by weight and by the number of its items. */
  public record Amount(BigDecimal weight, int count) {}

  /**
   * How much of the demand is covered.
   *
   * @param before what the existing items cover alone
   * @param unreachable what no candidate covers
   * @param total all demand, with the unreachable
   */
  public record Coverage(Amount covered, Amount before, Amount unreachable, Amount total) {}
}
