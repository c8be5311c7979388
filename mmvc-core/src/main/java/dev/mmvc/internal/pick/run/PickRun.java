package dev.mmvc.internal.pick.run;

import dev.mmvc.Progress;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.Objective;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.coverage.Covering;
import dev.mmvc.internal.run.Figures;
import dev.mmvc.internal.run.Run;
import dev.mmvc.internal.run.Settings;
import dev.mmvc.internal.run.StageLog;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call to pick: finds the count if a share is given, searches, and checks the answer. */
public final class PickRun {
  private static final long FIRST_TRY = 100_000_000;

  private final long start = System.nanoTime();
  private final PickQuestion question;
  private final Objective objective;
  private final Settings settings;
  private final StageLog stages = new StageLog();
  private long counted;
  private boolean outOfMemory;
  private List<Double> reported = List.of();

  // For a share: no fewer picks cover it, and this choice does.
  private int fewestPicks;
  private Standing.@Nullable Choice enough;

  public PickRun(PickQuestion question, Settings settings) {
    if (question.count == 0 && question.share == null) {
      throw new Refusal("give Pick.count, or for the goal coverage Pick.share");
    }
    this.question = question;
    this.settings = settings;
    objective = question.objective;
  }

  public PickAnswer execute() {
    int staying = question.roles.staying().cardinality();
    int picks = question.share == null ? question.count - staying : picksFor(question.share);
    Standing standing = race(picks, left(), enough, any -> false, this::report);
    int[] chosen = objective.fill(standing.best().set(), picks, question.roles.open());
    int[] kept =
        IntStream.concat(Arrays.stream(chosen), question.roles.staying().stream())
            .sorted()
            .toArray();
    Objective.Measure measure = objective.measure(kept);
    if (measure.loss() > standing.loss() || measure.loss() < standing.bound()) {
      throw new IllegalStateException(
          "the answer's loss is "
              + measure.loss()
              + ", and not from "
              + standing.bound()
              + " to "
              + standing.loss());
    }
    int spare = objective.spare(kept, measure);
    Map<String, Object> statistics = new LinkedHashMap<>(Map.of("stages", stages.describe()));
    if (outOfMemory) statistics.put(Run.OUT_OF_MEMORY, 1);
    return new PickAnswer(
        question,
        kept,
        measure,
        standing.bound(),
        staying + (question.share == null ? picks : fewestPicks),
        spare,
        Duration.ofNanos(System.nanoTime() - start),
        new Figures(statistics));
  }

  private long left() {
    return settings.isCancelled() || outOfMemory
        ? 0
        : Math.max(
            0,
            settings.nanoseconds() - (settings.repeatable() ? counted : System.nanoTime() - start));
  }

  private Standing race(
      int picks,
      long nanoseconds,
      Standing.@Nullable Choice known,
      Predicate<Standing> isEnough,
      Consumer<Standing> watcher) {
    // One thread plans its work by the limit, and repeats only if that does not vary.
    Race race =
        new Race(
                settings,
                question.share == null ? settings.nanoseconds() : nanoseconds,
                stages,
                isEnough)
            .run(objective, picks, known, watcher);
    counted += race.spent();
    outOfMemory |= race.ranOutOfMemory();
    return race.standing;
  }

  /**
   * Bisects the count again and again, with more time for each try. The first pass has only the
   * greedy rule.
   */
  private int picksFor(BigDecimal share) {
    Covering covering = (Covering) objective;
    double wanted = covering.lossAt(share);
    Predicate<Standing> isDecided =
        standing -> standing.loss() <= wanted || covering.excludes(standing.bound(), share);
    int most = question.roles.open().length;
    for (long each = 0;
        fewestPicks < most && (each == 0 || left() > FIRST_TRY);
        each = Math.max(FIRST_TRY, 3 * each)) {
      for (int least = fewestPicks; least < most && (each == 0 || left() > 0); ) {
        int picks = (least + most) / 2;
        Standing standing =
            race(picks, Math.min(each, left() / 2), null, isDecided, unwatched -> {});
        if (standing.loss() <= wanted) {
          enough = standing.best();
          most = enough.set().length;
        } else {
          least = picks + 1;
          if (covering.excludes(standing.bound(), share)) fewestPicks = least;
        }
      }
      if (each > Long.MAX_VALUE / 4) break;
    }
    return most;
  }

  private void report(Standing standing) {
    Consumer<Progress> listener = settings.onProgress();
    List<Double> now =
        List.of(objective.valueOf(standing.loss()), objective.valueOf(standing.bound()));
    if (listener == null || now.equals(reported) || !now.stream().allMatch(Double::isFinite)) {
      return;
    }
    reported = now;
    listener.accept(
        new Progress(
            Duration.ofNanos(System.nanoTime() - start),
            Weights.plain(BigDecimal.valueOf(now.get(0))),
            Weights.plain(BigDecimal.valueOf(now.get(1)))));
  }
}
