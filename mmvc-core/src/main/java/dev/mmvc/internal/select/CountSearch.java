package dev.mmvc.internal.select;

import dev.mmvc.Status;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Run;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the threshold that keeps nearest to a count, and no more. A tighter threshold mostly keeps
 * more, but not always: linked items cannot both be kept, so fewer links can allow a smaller set.
 */
final class CountSearch {
  /** A threshold that keeps less than this share of the count is not worth solving to the end. */
  private static final double NEAR_COUNT = 0.95;

  private final SelectionQuestion asked;
  private final Searches searches;
  private final double share;
  private final int count;
  private final Thresholds thresholds;

  /** At the loosest threshold, until one fits. */
  private Result best;

  private boolean finished;
  private @Nullable String impossible;

  CountSearch(SelectionQuestion asked, Searches searches, double share) {
    this.asked = asked;
    this.searches = searches;
    this.share = share;
    count = asked.rules.conditions.count();
    thresholds = new Thresholds(asked.rules);
    best = probe(asked, share / (thresholds.stepsLeft() + 2.0));
  }

  Selected execute() {
    // Under a fixed spacing, a tighter threshold only serves less.
    if (best.bound == null
        && asked.rules.conditions.spacing() != null
        && asked.rules.existing.isEmpty()) return new Selected(best, null, true, null, List.of());
    searches.whileMemoryLasts(this::search);
    if (!fits(best)) return nothing();
    return new Selected(
        best,
        null,
        true,
        null,
        finished || best.size() == count
            ? List.of()
            : List.of(
                searches.whyOver()
                    + " before the threshold was settled, so "
                    + best.size()
                    + " are kept where "
                    + count
                    + " were asked for"));
  }

  private void search() {
    if (!fits(best) && !keepsTooMany(best) && !searches.isOver()) best = probe(asked, share / 3);
    if (fits(best)) {
      bisect();
    } else if (asked.maximises() || searches.isOver() || !evenAPlainCoverIsLarger()) {
      walk();
    }
    if (!fits(best) || best.status() == Status.OPTIMAL || searches.isOver()) return;
    Result polished = searches.solve((SelectionQuestion) best.question, share, best.set());
    if (fits(polished)) best = polished;
  }

  private void bisect() {
    while (best.size() < count && thresholds.stepsLeft() > 0 && !searches.isOver()) {
      double part = share / (Math.min(thresholds.stepsLeft(), 6) + 2.0);
      Result tried = tryAt(thresholds.next(), part);
      thresholds.record(tried != null && fits(tried));
    }
    finished = thresholds.stepsLeft() == 0;
  }

  /** Tries every threshold, in ever finer steps. */
  private void walk() {
    boolean allTooMany = keepsTooMany(best) && thresholds.areAllKnown();
    for (int level : thresholds.coarseToFine()) {
      if (searches.isOver() || (fits(best) && best.size() == count)) return;
      Result tried = tryAt(thresholds.at(level), share / 8);
      allTooMany &= tried == null || keepsTooMany(tried);
    }
    finished = true;
    if (allTooMany) impossible = "no threshold up to the given one keeps as few as " + count;
  }

  /** Null if demand falls out of reach: leaving it out is no way to meet the count. */
  private @Nullable Result tryAt(BigDecimal threshold, double part) {
    SelectionQuestion tighter = asked.at(threshold);
    if (!tighter.rules.unreachable.equals(asked.rules.unreachable)) return null;
    Result tried = probe(tighter, part);
    if (fits(tried) && (!fits(best) || tried.size() >= best.size())) best = tried;
    return tried;
  }

  private boolean evenAPlainCoverIsLarger() {
    SelectionQuestion cover = asked.plainCover();
    long room = count - cover.fixedCost();
    long least =
        searches
            .run(
                cover,
                share / 3,
                null,
                run -> run.goal = (weight, bound) -> weight <= room || bound > room)
            .incumbent
            .bound();
    if (least <= room) return false;
    impossible =
        "even the loosest threshold keeps at least "
            + (least + cover.fixedCost())
            + ", which is more than "
            + count
            + "; give a looser one";
    return true;
  }

  private boolean fits(Result result) {
    return result.hasSet() && result.size() <= count;
  }

  /** Whether it is proved that the best selection at a threshold does not fit. */
  private boolean keepsTooMany(Result result) {
    if (result.bound == null) return true;
    if (asked.isWeighted()) return false;
    return asked.maximises()
        ? result.hasSet() && result.size() > count
        : result.bound.compareTo(BigDecimal.valueOf(count)) > 0;
  }

  /** A search that ends once it is plain on which side of the count it falls. */
  private Result probe(SelectionQuestion question, double part) {
    long origin = question.weightOf(0).longValue();
    Run.Goal plain =
        (weight, bound) ->
            weight != Problem.NONE
                && bound != Problem.NONE
                && (question.maximises()
                    ? origin - weight > count || origin - bound < NEAR_COUNT * count
                    : origin + bound > count || origin + weight < NEAR_COUNT * count);
    boolean weighted = asked.isWeighted();
    return searches
        .run(question, part, null, run -> run.goal = weighted ? run.goal : plain)
        .result();
  }

  private Selected nothing() {
    String cause =
        impossible != null
            ? impossible
            : (finished ? "the search ended" : searches.whyOver())
                + " before a threshold was found that keeps at most "
                + count
                + (best.hasSet() ? "; the loosest keeps " + best.size() : "");
    return new Selected(
        searches.conclude(
            best,
            null,
            impossible != null
                ? null
                : asked.maximises() ? asked.graph().totalWeight() : BigDecimal.ZERO),
        null,
        true,
        cause,
        List.of());
  }
}
