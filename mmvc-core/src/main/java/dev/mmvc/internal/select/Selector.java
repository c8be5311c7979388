package dev.mmvc.internal.select;

import dev.mmvc.Kept;
import dev.mmvc.internal.question.Conditions;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Settings;
import java.util.List;

/**
 * One call to select: finds the threshold if a count is given, then the set, then breaks its ties.
 */
public final class Selector {
  /** The share of the time that the weight gets, where a preference follows. */
  private static final double BEFORE_PREFERENCE = 0.65;

  private final SelectionQuestion asked;
  private final Searches searches;

  public Selector(SelectionQuestion asked, Settings settings) {
    this.asked = asked;
    searches = new Searches(settings);
  }

  public Kept execute() {
    Conditions conditions = asked.rules.conditions;
    double share = conditions.preference() == null ? 1 : BEFORE_PREFERENCE;
    Selected first =
        conditions.count() > 0
            ? new CountSearch(asked, searches, share).execute()
            : new Selected(searches.solve(asked, share, null), null, true, null, List.of());
    Result result = first.result();
    return result.hasSet()
        ? new TieBreak(result, searches).execute(first.warnings())
        : new Selected(
            searches.conclude(result, null, result.bound), null, true, first.obstacle(), List.of());
  }
}
