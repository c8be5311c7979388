package dev.mmvc.io.internal.batch;

import dev.mmvc.Algorithm;
import dev.mmvc.Kept;
import dev.mmvc.PaperRun;
import dev.mmvc.Solution;
import dev.mmvc.Statistics;
import dev.mmvc.Status;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.CoverQuestion;
import dev.mmvc.internal.run.Figures;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.select.Selected;
import dev.mmvc.internal.util.Names;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One row of a batch: one search on one graph.
 *
 * @param question as the command line spells it
 * @param json the answer as its own command prints it
 * @param asked the ratio, if any
 * @param bestBound on the set's weight, from this search or another of the same graph
 */
record Trial(
    String question,
    Result result,
    Status status,
    Supplier<Map<String, Object>> json,
    @Nullable BigDecimal asked,
    BigDecimal bestBound) {
  static final List<String> COLUMNS =
      List.of(
          "question",
          "set_upper_bound",
          "ratio_asked",
          "vc",
          "guarantee",
          "cover_best_bound",
          "ratio_reached",
          "nodes",
          "node_bound",
          "procedure",
          "inner_vc",
          "M",
          "base",
          "leaves",
          "subsets",
          "pruned",
          "cover_size",
          "rule_1",
          "rule_2",
          "rule_3",
          "rule_4",
          "rule_5",
          "rule_6",
          "rule_7",
          "rule_8");

  static Trial of(
      Solution answer, Algorithm algorithm, @Nullable BigDecimal asked, BigDecimal bestBound) {
    Result result = Result.of(answer);
    return new Trial(
        result.question.maximises() ? "min-cover" : "solve",
        result,
        answer.status(),
        () ->
            SolutionJson.of(
                answer, Names.of(algorithm), answer.elapsed(), answer.graph().warnings()),
        asked,
        bestBound);
  }

  static Trial of(Kept kept) {
    Result result = ((Selected) kept).result();
    Supplier<Map<String, Object>> json =
        () -> {
          Map<String, Object> all = SelectionJson.of(kept);
          all.put("seconds", SolutionJson.seconds(kept.elapsed()));
          return all;
        };
    return new Trial(
        result.question.maximises() ? "most" : "fewest",
        result,
        kept.status(),
        json,
        null,
        kept.bound());
  }

  /** The size of the set if it is proved optimal, or else -1. */
  int provedSize() {
    return status == Status.OPTIMAL ? result.size() : -1;
  }

  BigDecimal coverOf(BigDecimal setWeight) {
    return Weights.plain(result.question.graph().totalWeight().subtract(setWeight));
  }

  /**
   * The smaller of the weight and the best bound over the larger, on the side that was asked for.
   */
  private BigDecimal ratioReached() {
    boolean ofCover = result.question instanceof CoverQuestion;
    BigDecimal weight = ofCover ? coverOf(result.weight()) : result.weight();
    BigDecimal bound = ofCover ? coverOf(bestBound) : bestBound;
    return weight.compareTo(bound) == 0
        ? BigDecimal.ONE
        : Weights.plain(weight.min(bound).divide(weight.max(bound), 6, RoundingMode.FLOOR));
  }

  /** By their names in the JSON, in the order of the columns from the third on. Null is a blank. */
  Map<String, @Nullable Object> figures() {
    Statistics search = new Figures(result.statistics);
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("ratioAsked", asked);
    figures.put(
        "vc",
        search.vertexCoverNumber().isPresent() ? search.vertexCoverNumber().getAsInt() : null);
    figures.put("guarantee", search.guarantee().orElse(null));
    figures.put(
        "coverBestBound", result.question instanceof CoverQuestion ? coverOf(bestBound) : null);
    figures.put("ratioReached", ratioReached());
    figures.put("nodes", search.nodes().isPresent() ? search.nodes().getAsLong() : null);
    figures.put("nodeBound", search.nodeBound().orElse(null));
    for (String name :
        List.of("procedure", "innerVc", "M", "base", "leaves", "subsets", "pruned", "coverSize")) {
      figures.put(name, result.statistics.get(name));
    }
    Map<Integer, Long> firings = search.paperRun().map(PaperRun::firings).orElse(Map.of());
    for (int rule = 1; rule <= 8; rule++) figures.put("rule" + rule, firings.get(rule));
    return figures;
  }
}
