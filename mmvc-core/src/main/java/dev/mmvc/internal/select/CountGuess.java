package dev.mmvc.internal.select;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Threshold;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Roles;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.radius.Radius;
import dev.mmvc.internal.pick.space.Distances;
import dev.mmvc.internal.pick.spread.Dispersion;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.util.Lazy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the search for a count's threshold starts. The fewest of N items serve all at about their
 * best radius, and the most of N are unlinked just short of their best spread. See {@link
 * Thresholds} for levels.
 *
 * @param items the pick, with the items that are fixed
 * @param halving about the rise in level that halves the number kept
 */
record CountGuess(double level, int[] items, Lazy<Double> halving) {
  private static final MathContext DIGITS = new MathContext(6, RoundingMode.CEILING);

  /** Null if no pick can tell. */
  static @Nullable CountGuess of(SelectionQuestion asked, Searches searches, double share) {
    Rules rules = asked.rules;
    Roles roles = Roles.of(rules, !asked.maximises());
    int picks =
        Math.min(rules.conditions.count() - roles.staying().cardinality(), roles.open().length);
    // Under a fixed spacing, the most do not depend on the threshold in that way.
    if (picks < (asked.maximises() ? 2 : 1)
        || roles.needy().isEmpty()
        || (asked.maximises() && rules.conditions.spacing() != null)) {
      return null;
    }
    Distances distances = Distances.of(requireNonNull(rules.graph.origin().rule()));
    Objective objective =
        asked.maximises() ? new Dispersion(roles, distances) : new Radius(roles, distances);
    Threshold loosest = requireNonNull(rules.threshold);
    int sign = loosest.isOfSimilarity() ? -1 : 1;
    Standing.Choice best = searches.pick(objective, picks, share);
    double level = sign * objective.valueOf(best.loss());
    if (!Double.isFinite(level)) return null;
    BigDecimal exact = BigDecimal.valueOf(level);
    // The radius must be linked, and the spread must not.
    BigDecimal nudge =
        BigDecimal.valueOf(loosest.passes(0) == asked.maximises() ? 1e-9 * Math.abs(level) : 0);
    BigDecimal rounded =
        asked.maximises()
            ? exact.subtract(nudge).negate().round(DIGITS).negate()
            : exact.add(nudge).round(DIGITS);
    int[] chosen = objective.fill(best.set(), picks, roles.open());
    return new CountGuess(
        rounded.doubleValue(),
        IntStream.concat(Arrays.stream(chosen), Arrays.stream(roles.fixed())).toArray(),
        new Lazy<>(
            () ->
                sign * objective.valueOf(searches.pick(objective, picks / 2 + 1, 0).loss())
                    - sign * objective.valueOf(searches.pick(objective, picks, 0).loss())));
  }
}
