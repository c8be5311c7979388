package dev.mmvc.internal.select;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.question.Digits;
import dev.mmvc.internal.question.Preference;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Run;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles what the search for the weight leaves open: the preference, and digits that were rounded.
 */
final class TieBreak {
  private static final BigInteger MULTIPLE_GROWTH = BigInteger.valueOf(8);

  private final Result first;
  private final SelectionQuestion question;
  private final Searches searches;
  private boolean[] best;

  /** What the last search ended with, which may weigh worse than the best. */
  private boolean[] latest;

  private boolean weightProved;
  private boolean totalProved;

  TieBreak(Result first, Searches searches) {
    this.first = first;
    this.searches = searches;
    question = (SelectionQuestion) first.question;
    best = first.set();
    latest = best;
  }

  Selected execute(List<String> warnings) {
    Scores scores = question.rules.conditions.preference();
    BigDecimal bound = requireNonNull(first.bound);
    BigDecimal gap = first.weight().subtract(bound).abs();
    boolean onlyRounding =
        gap.signum() > 0
            && gap.compareTo(
                    question.graph().weights().roundingError().multiply(BigDecimal.valueOf(2)))
                <= 0;
    if (scores == null && !onlyRounding) {
      return new Selected(searches.conclude(first, best, bound), null, true, null, warnings);
    }
    Preference preference = new Preference(question, scores);
    searches.whileMemoryLasts(
        () -> {
          if (onlyRounding) {
            boolean[] optimum = minimise(preference, preference.costs(), scores == null ? 1 : 0.5);
            weightProved = optimum != null && preference.compareWeights(optimum, best) == 0;
          }
          if (scores != null) prefer(preference);
        });
    boolean[] set = best;
    return new Selected(
        searches.conclude(
            first, set, weightProved ? question.graph().weights().sum(v -> set[v]) : bound),
        scores == null ? null : preference.total(set),
        scores == null || totalProved,
        null,
        warnings);
  }

  private void prefer(Preference preference) {
    BigInteger sure = preference.sureMultiple();
    for (BigInteger multiple = preference.likelyMultiple();
        !searches.isOver();
        multiple = sure.min(multiple.multiply(MULTIPLE_GROWTH))) {
      boolean[] optimum =
          minimise(preference, preference.mixed(multiple), multiple.equals(sure) ? 1 : 0.8);
      boolean level = preference.compareWeights(latest, best) == 0;
      totalProved = optimum != null && level && !preference.isBetter(optimum, best);
      if (level || multiple.equals(sure)) return;
    }
  }

  /**
   * Returns a set that is proved to minimise these costs, or null. The best set gains on the way.
   */
  private boolean @Nullable [] minimise(Preference preference, BigInteger[] costs, double share) {
    List<long[]> parts = Digits.split(costs);
    boolean[] current = best;
    for (int part = 0, confirmed = 0; confirmed < parts.size(); part = (part + 1) % parts.size()) {
      if (searches.isOver()) return null;
      long[] rounded = parts.get(part);
      SelectionQuestion mixed = question.withCosts(rounded);
      boolean[] from = current;
      Run run = searches.run(mixed, share, () -> from, unwatched -> {});
      boolean[] found = mixed.setOf(requireNonNull(run.incumbent.set()));
      latest = found;
      if (isAllowed(found) && preference.isBetter(found, best)) best = found;
      if (!run.incumbent.isClosed()) return null;
      if (Digits.compare(v -> BigInteger.valueOf(rounded[v]), found, current) < 0) {
        if (Digits.compare(v -> costs[v], found, current) >= 0) return null;
        current = found;
        confirmed = 0;
      }
      confirmed++;
    }
    latest = current;
    return current;
  }

  private boolean isAllowed(boolean[] set) {
    int count = question.rules.conditions.count();
    return count == 0 || question.sizeOf(set) <= count;
  }
}
