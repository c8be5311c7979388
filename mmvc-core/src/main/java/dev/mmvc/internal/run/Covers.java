package dev.mmvc.internal.run;

import dev.mmvc.Algorithm;
import dev.mmvc.Solution;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.CoverQuestion;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.question.LightestCover;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The calls of the solver that ask for a cover. */
public final class Covers {
  private Covers() {}

  public static Solution heaviestMinimal(StoredGraph graph, Settings settings) {
    long start = System.nanoTime();
    if (settings.refusesWeights() && !graph.weights().areEven()) {
      throw new UnsuitableGraphException(
          Names.of(settings.algorithm())
              + " is for unweighted graphs, and this one has weights; use auto, fpt-exact or"
              + " fpt-approx");
    }
    HeaviestMinimalCover question =
        new HeaviestMinimalCover(
            graph,
            settings.inCover(),
            settings.outOfCover(),
            settings.algorithm() == Algorithm.AUTO);
    Run run = new Run(question, settings, settings.leftSince(start));
    BigDecimal target = settings.target();
    long targetWeight = target == null ? Long.MIN_VALUE : question.weightThatReaches(target);
    if (target != null) run.incumbent.capAt(question.boundThatExcludes(target));
    BigDecimal ratio = settings.hasGuarantee() ? null : settings.ratio();
    AtomicLong checkedGap = new AtomicLong(Long.MIN_VALUE);
    run.goal =
        (weight, bound) ->
            weight <= targetWeight
                || (ratio != null
                    && bound != Problem.NONE
                    && checkedGap.getAndSet(weight - bound) != weight - bound
                    && question.provesRatio(weight, bound, ratio));
    return execute(run, question, settings);
  }

  public static Solution lightest(StoredGraph graph, Settings settings) {
    long start = System.nanoTime();
    LightestCover question = new LightestCover(graph, settings.inCover(), settings.outOfCover());
    return execute(new Run(question, settings, settings.leftSince(start)), question, settings);
  }

  private static Solution execute(Run run, CoverQuestion question, Settings settings) {
    Consumer<Solution> listener = settings.onSolution();
    run.onProgress = settings.onProgress();
    if (listener != null) run.onResult = result -> listener.accept(answer(result, settings));
    if (question.graph().origin().directions() != null) {
      throw new Refusal("a cover has no directions; Options.directed is for selections");
    }
    List<String> initial = settings.initialCover();
    run.search(initial == null ? null : question.outside(initial));
    Solution answer = answer(run.result(), settings);
    if (listener != null && run.hasNews()) listener.accept(answer);
    return answer;
  }

  private static Answer answer(Result result, Settings settings) {
    BigDecimal ratio = settings.ratio();
    return new Answer(
        result,
        ratio == null && result.statistics.get("guarantee") instanceof BigDecimal guarantee
            ? guarantee
            : ratio);
  }
}
