package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Pick;
import dev.mmvc.Picks;
import dev.mmvc.Score;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.run.PickAnswer;
import dev.mmvc.internal.pick.run.PickQuestion;
import dev.mmvc.internal.util.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a pick. Field names are a promise to users: add to them, but change none. An infinite
 * value is null.
 */
public final class PickJson {
  private PickJson() {}

  /** What is known before any search. */
  public static Map<String, @Nullable Object> of(Pick pick) {
    PickQuestion question = (PickQuestion) pick;
    Map<String, @Nullable Object> json =
        new LinkedHashMap<>(
            SolutionJson.object(
                "question",
                "pick",
                "goal",
                Names.of(pick.goal()),
                "measure",
                PickWords.measure(pick),
                "items",
                pick.graph().vertexCount()));
    json.put(
        "ofSimilarity",
        question.graph().origin().rule() != null
            && requireNonNull(question.graph().origin().rule()).threshold().isOfSimilarity());
    if (question.demandSize() > 0) json.put("demand", Map.of("size", question.demandSize()));
    json.put("conditions", question.conditions());
    json.put("read", pick.graph().reading());
    json.put(
        "warnings",
        Stream.concat(pick.graph().warnings().stream(), pick.warnings().stream()).toList());
    return json;
  }

  public static Map<String, @Nullable Object> of(Picks picks) {
    PickAnswer answer = (PickAnswer) picks;
    Map<String, @Nullable Object> json = row(picks);
    json.remove("share");
    answer.cause().ifPresent(cause -> json.put("cause", cause));
    picks.countBound().ifPresent(least -> json.put("countBound", least));
    picks.coverage().ifPresent(coverage -> json.put("coverage", of(coverage)));
    json.putAll(of(picks.pick()));
    json.put("warnings", warnings(picks));
    return json;
  }

  static List<String> warnings(Picks picks) {
    return Stream.of(picks.pick().graph().warnings(), picks.pick().warnings(), picks.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** One count of several. */
  public static Map<String, @Nullable Object> row(Picks picks) {
    PickAnswer answer = (PickAnswer) picks;
    List<String> items = picks.items();
    Map<String, @Nullable Object> row =
        new LinkedHashMap<>(
            SolutionJson.object("status", Names.of(picks.status()), "count", items.size()));
    row.put("value", answer.exactValue().orElse(null));
    row.put("bound", answer.exactBound().orElse(null));
    picks
        .coverage()
        .ifPresent(
            coverage ->
                row.put("share", share(coverage.covered().weight(), coverage.total().weight())));
    if (picks.coverage().isEmpty()) row.put("decidedBy", picks.decidedBy());
    row.put("kept", SolutionJson.object("size", items.size(), "items", items));
    return row;
  }

  /** The figures of given items, with that of the pick's goal as the value. */
  public static Map<String, @Nullable Object> of(Pick pick, Score score) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    score
        .radius()
        .ifPresent(radius -> json.put("radius", PickAnswer.decimal(radius.value()).orElse(null)));
    score
        .spread()
        .ifPresent(spread -> json.put("spread", PickAnswer.decimal(spread.value()).orElse(null)));
    score.mean().ifPresent(mean -> json.put("meanDistance", PickAnswer.decimal(mean).orElse(null)));
    score.coverage().ifPresent(coverage -> json.put("coverage", of(coverage)));
    if (pick.goal() == Pick.Goal.COVERAGE) {
      json.put("value", score.coverage().orElseThrow().covered().weight());
    } else {
      json.put("value", json.get(Names.of(pick.goal())));
      json.put(
          "decidedBy",
          (pick.goal() == Pick.Goal.RADIUS ? score.radius() : score.spread())
              .orElseThrow()
              .items());
    }
    return json;
  }

  private static Map<String, Object> of(Score.Coverage coverage) {
    Map<String, Object> json = of(coverage.covered(), coverage.total());
    json.put("before", of(coverage.before(), coverage.total()));
    json.put("unreachable", of(coverage.unreachable(), coverage.total()));
    json.put(
        "total",
        SolutionJson.object(
            "weight", coverage.total().weight(), "count", coverage.total().count()));
    return json;
  }

  private static Map<String, Object> of(Score.Amount part, Score.Amount total) {
    return SolutionJson.object(
        "weight",
        part.weight(),
        "share",
        share(part.weight(), total.weight()),
        "count",
        part.count(),
        "countShare",
        share(BigDecimal.valueOf(part.count()), BigDecimal.valueOf(total.count())));
  }

  /** Rounded down, so that only all of the demand is 1. */
  static BigDecimal share(BigDecimal part, BigDecimal total) {
    return total.signum() == 0
        ? BigDecimal.ONE
        : Weights.plain(part.divide(total, new MathContext(15, RoundingMode.FLOOR)));
  }

  public static Map<String, Object> statistics(Picks picks) {
    return ((PickAnswer) picks).figures().map();
  }
}
