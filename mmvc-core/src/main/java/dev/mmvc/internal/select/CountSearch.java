package dev.mmvc.internal.select;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Status;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the threshold that keeps nearest to a count, and no more. A tighter threshold mostly keeps
 * more, but not always: linked items cannot both be kept, so fewer links can allow a smaller set.
 */
final class CountSearch {
  /** A threshold that keeps less than this share of the count is not worth solving to the end. */
  private static final double NEAR_COUNT = 0.95;

  /**
   * The share of the time for the pick that gives the first threshold. A radius says less of items
   * that must be spaced, and then gets less.
   */
  private static final double FOR_PICK = 0.35;

  /**
   * After the time limit, so many thresholds still get a greedy answer, as long as none is near the
   * count.
   */
  private static final int LATE_TRIES = 4;

  private static final double NEAR_ENOUGH = 0.85;
  private static final long MANY_LINKS = 100_000;

  private final SelectionQuestion asked;
  private final Searches searches;
  private final double share;
  private final int count;
  private final int sign;
  private final double loosest;
  private final @Nullable CountGuess guess;

  /** At the last threshold that was tried, until one fits. */
  private Result best;

  // The loosest level that has kept too many, and how many; 0 if it had no answer.
  private double tight = Double.NEGATIVE_INFINITY;
  private int keptAtTight;

  private int lateTries;
  private boolean finished;
  private @Nullable String impossible;

  CountSearch(SelectionQuestion asked, Searches searches, double share) {
    this.asked = asked;
    this.searches = searches;
    this.share = share;
    count = asked.rules.conditions.count();
    Threshold given = requireNonNull(asked.rules.threshold);
    sign = given.isOfSimilarity() ? -1 : 1;
    loosest = sign * given.value().doubleValue();
    guess =
        CountGuess.of(
            asked,
            searches,
            (asked.maximises() || !asked.rules.isSpaced() ? FOR_PICK : FOR_PICK / 3) * share);
    best = probe(guess == null ? asked : reachingAll(guess.level()), share / 4);
  }

  Selected execute() {
    searches.whileMemoryLasts(this::search);
    if (isInfeasible()) return new Selected(best, null, true, null, List.of());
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

  /** Under a fixed spacing, a tighter threshold only serves less. */
  private boolean isInfeasible() {
    return isLoosest(best)
        && best.bound == null
        && asked.rules.conditions.spacing() != null
        && asked.rules.existing.isEmpty();
  }

  private void search() {
    loosen();
    if (isInfeasible()) return;
    if (!fits(best) && isLoosest(best) && !keepsTooMany(best) && !searches.isOver()) {
      best = probe(asked, share / 3);
    }
    if (fits(best)) {
      tighten();
    } else if (isLoosest(best)
        && !searches.isOver()
        && (asked.maximises() || !evenAPlainCoverIsLarger())) {
      walk();
    }
    if (!fits(best) || searches.isOver()) return;
    Result rough = best;
    polish(share / 3);
    // A longer search may keep far fewer than the short ones did, which leaves room for a tighter
    // threshold.
    if (best.size() < NEAR_COUNT * rough.size()) {
      tight = Double.NEGATIVE_INFINITY;
      keptAtTight = 0;
      tighten();
    }
    Result near = best.size() >= rough.size() ? best : rough;
    if (!searches.isOver()) shortenThreshold();
    polish(share);
    if (best.status() != Status.OPTIMAL && best.size() < NEAR_ENOUGH * near.size()) best = near;
  }

  private void polish(double part) {
    if (best.status() == Status.OPTIMAL || searches.isOver()) return;
    Result polished = searches.solve((SelectionQuestion) best.question, part, best.set());
    if (fits(polished)) best = polished;
  }

  private static Rules rulesOf(Result result) {
    return ((SelectionQuestion) result.question).rules;
  }

  private double levelOf(Result result) {
    return sign * requireNonNull(rulesOf(result).threshold).value().doubleValue();
  }

  private boolean isLoosest(Result result) {
    return result.question.equals(asked);
  }

  /**
   * The question at a level; the one that was asked if that is looser, or leaves demand out of
   * reach.
   */
  private SelectionQuestion reachingAll(double level) {
    if (level >= loosest) return asked;
    SelectionQuestion tighter = asked.at(thresholdAt(level));
    return tighter.rules.unreachable.equals(asked.rules.unreachable) ? tighter : asked;
  }

  private boolean mayGoOn() {
    boolean isNear = fits(best) && best.size() >= NEAR_ENOUGH * count;
    return !searches.isOver() || (!isNear && !searches.isStopped() && lateTries++ < LATE_TRIES);
  }

  /** Steps towards the given threshold, further each time, until one fits. */
  private void loosen() {
    for (double least = 0.06;
        guess != null && !fits(best) && !isLoosest(best) && mayGoOn();
        least *= 2) {
      tight = levelOf(best);
      keptAtTight = best.hasSet() ? best.size() : 0;
      double step =
          step(guess, searches.isOver() ? 4 * least : least, (double) keptAtTight / count);
      best = probe(reachingAll(step > 0 ? rounded(tight + step) : loosest), share / 5);
    }
  }

  /**
   * The change of level that should change the number kept by a factor, but by at least so many
   * halvings.
   */
  private static double step(CountGuess from, double least, double factor) {
    double step =
        from.halving().get() * Math.max(least, 1.1 * StrictMath.log(factor) / StrictMath.log(2));
    return Double.isFinite(step) ? step : 0;
  }

  private static double rounded(double level) {
    return BigDecimal.valueOf(level).round(new MathContext(4, RoundingMode.CEILING)).doubleValue();
  }

  private BigDecimal thresholdAt(double level) {
    return Weights.plain(BigDecimal.valueOf(sign * level));
  }

  /**
   * Narrows down between a threshold that fits and a tighter one that does not, guided by how many
   * each kept.
   */
  private void tighten() {
    // Listing every level of many links takes long, so the first steps go by the guess.
    for (double least = 0.06;
        guess != null
            && least < 1
            && tight == Double.NEGATIVE_INFINITY
            && best.size() < count
            && rulesOf(best).links().count() > MANY_LINKS
            && mayGoOn();
        least *= 2) {
      double level = rounded(levelOf(best) - step(guess, least, (double) count / best.size()));
      if (!(level < levelOf(best)) || (sign > 0 && level <= 0) || level < -1e100) break;
      Result tried = tryAt(thresholdAt(level), share / 4);
      if (tried == null || !fits(tried)) {
        tight = level;
        keptAtTight = tried != null && tried.hasSet() ? tried.size() : 0;
      }
    }
    if (best.size() == count || (searches.isOver() && best.size() >= NEAR_ENOUGH * count)) return;
    Thresholds thresholds = new Thresholds(rulesOf(best), tight);
    for (int keptAtLoose = best.size();
        best.size() < count && thresholds.stepsLeft() > 0 && mayGoOn(); ) {
      double way =
          keptAtTight == 0
              ? 0.9 * keptAtLoose / count
              : (keptAtTight - (double) count) / (keptAtTight - keptAtLoose);
      Result tried =
          tryAt(
              thresholds.next(Math.max(0.15, Math.min(0.85, way))),
              share / (Math.min(thresholds.stepsLeft(), 4) + 2.0));
      thresholds.record(tried != null && fits(tried));
      if (tried != null && fits(tried)) {
        keptAtLoose = tried.size();
      } else {
        keptAtTight = tried != null && tried.hasSet() ? tried.size() : 0;
      }
    }
    finished = thresholds.stepsLeft() == 0;
  }

  private void shortenThreshold() {
    Rules rules = rulesOf(best);
    if (isLoosest(best) || requireNonNull(rules.threshold).value().precision() < 4) return;
    SelectionQuestion same = asked.at(Thresholds.shortest(rules));
    if (same.rules.links().count() == rules.links().count()
        && asked.graph().origin().directions() == null) {
      best = new Result(same, best.set(), best.bound, best.elapsed, best.statistics);
    }
  }

  /** Tries every threshold, in ever finer steps. */
  private void walk() {
    Thresholds thresholds = new Thresholds(asked.rules, Double.NEGATIVE_INFINITY);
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
                () -> null,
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
        .run(
            question,
            part,
            () -> guess == null ? null : question.rules.completed(guess.items()),
            run -> run.goal = weighted ? run.goal : plain)
        .result();
  }

  private Selected nothing() {
    String cause =
        impossible != null
            ? impossible
            : (finished ? "the search ended" : searches.whyOver())
                + " before a threshold was found that keeps at most "
                + count
                + (best.hasSet() && isLoosest(best) ? "; the loosest keeps " + best.size() : "");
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
