package dev.mmvc.internal.run;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Kept;
import dev.mmvc.Status;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.Preference;
import dev.mmvc.internal.question.Scores;
import dev.mmvc.internal.question.SelectionQuestion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call to select: finds the threshold if a count is given, then the set, then breaks its ties.
 */
public final class Selector {
  /** The share of the time that the weight gets, where a preference follows. */
  private static final double BEFORE_PREFERENCE = 0.65;

  private static final int MULTIPLE_GROWTH = 8;

  /** A threshold that keeps less than this share of the count is not worth solving to the end. */
  private static final double NEAR_COUNT = 0.95;

  private final long start = System.nanoTime();
  private final SelectionQuestion asked;
  private final Settings settings;
  private final int count;
  private long counted;

  public Selector(SelectionQuestion asked, Settings settings) {
    this.asked = asked;
    this.settings = settings;
    count = asked.rules.conditions.count();
  }

  public Kept execute() {
    Scores scores = asked.rules.conditions.preference();
    double share = scores == null ? 1 : BEFORE_PREFERENCE;
    Result result = count == 0 ? solve(asked, share, null) : nearCount(share);
    if (count > 0 && result.hasSet() && result.size() > count) return tooMany(result);
    if (scores == null || !result.hasSet()) {
      return new Picked(timed(result, result.hasSet() ? result.set() : null), null, true, null);
    }
    return prefer(result, new Preference((SelectionQuestion) result.question, scores));
  }

  private long left(double share) {
    long left =
        Math.max(
            0,
            settings.nanoseconds() - (settings.repeatable() ? counted : System.nanoTime() - start));
    return (long) (share * (double) left);
  }

  private boolean isOver() {
    return left(1) == 0 || settings.isCancelled();
  }

  private void search(Run run, boolean @Nullable [] initial) {
    run.search(initial);
    counted += run.spent();
  }

  private Result solve(SelectionQuestion question, double share, boolean @Nullable [] initial) {
    question.problem();
    Run run = new Run(question, settings, left(share));
    run.onProgress = settings.onProgress();
    search(run, initial);
    return run.result();
  }

  /** Bisects the thresholds, and then gives the rest of the time to the one that came closest. */
  private Result nearCount(double share) {
    Thresholds thresholds = new Thresholds(asked.rules);
    Result best = probe(asked, share / (thresholds.stepsLeft() + 2.0));
    if (!fits(best) && best.bound != null && !isOver()) best = probe(asked, share / 2);
    while (fits(best) && best.size() < count && thresholds.stepsLeft() > 0 && !isOver()) {
      double part = share / (Math.min(thresholds.stepsLeft(), 6) + 2.0);
      SelectionQuestion tighter = asked.at(thresholds.next());
      // Demand that falls out of reach would be left out, which is no way to meet the count.
      Result tried =
          tighter.rules.unreachable.equals(asked.rules.unreachable) ? probe(tighter, part) : null;
      thresholds.record(tried != null && fits(tried));
      if (tried != null && fits(tried) && tried.size() >= best.size()) best = tried;
    }
    if (!fits(best) || best.status() == Status.OPTIMAL || isOver()) return best;
    Result polished = solve((SelectionQuestion) best.question, share, best.set());
    return fits(polished) ? polished : best;
  }

  private boolean fits(Result result) {
    return result.hasSet() && result.size() <= count;
  }

  /** A search that ends once it is plain on which side of the count it falls. */
  private Result probe(SelectionQuestion question, double share) {
    long origin = question.weightOf(0).longValue();
    Run run = new Run(question, settings, left(share));
    if (!question.isWeighted()) {
      run.goal =
          (weight, bound) ->
              weight != Problem.NONE
                  && bound != Problem.NONE
                  && (question.maximises()
                      ? origin - weight > count || origin - bound < NEAR_COUNT * count
                      : origin + bound > count || origin + weight < NEAR_COUNT * count);
    }
    search(run, null);
    return run.result();
  }

  private Kept tooMany(Result loosest) {
    boolean proved =
        !asked.maximises()
            && !asked.isWeighted()
            && requireNonNull(loosest.bound).compareTo(BigDecimal.valueOf(count)) > 0;
    return new Picked(
        new Result(
            loosest.question,
            null,
            proved ? null : loosest.bound,
            Duration.ofNanos(System.nanoTime() - start),
            loosest.statistics),
        null,
        true,
        "even the loosest threshold keeps "
            + (proved ? "at least " + loosest.bound : loosest.size())
            + ", which is more than "
            + count
            + "; give a looser one");
  }

  private Kept prefer(Result first, Preference preference) {
    boolean[] best = first.set();
    boolean proved = false;
    long sure = preference.sureMultiple();
    for (long multiple = preference.likelyMultiple();
        !isOver();
        multiple = Math.min(sure, MULTIPLE_GROWTH * multiple)) {
      SelectionQuestion mixed = preference.mixed(multiple);
      Run run = new Run(mixed, settings, left(multiple == sure ? 1 : 0.8));
      search(run, best);
      boolean[] found = mixed.setOf(requireNonNull(run.incumbent.set()));
      boolean allowed =
          count == 0 || IntStream.range(0, found.length).filter(v -> found[v]).count() <= count;
      if (allowed && preference.isBetter(found, best)) best = found;
      boolean level = preference.compareWeights(found, best) == 0;
      proved = allowed && level && run.incumbent.isClosed() && preference.isExact();
      if (level || multiple == sure) break;
    }
    return new Picked(timed(first, best), preference.total(best), proved, null);
  }

  private Result timed(Result result, boolean @Nullable [] set) {
    return new Result(
        result.question,
        set,
        result.bound,
        Duration.ofNanos(System.nanoTime() - start),
        result.statistics);
  }
}
