package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Picks;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Status;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.PairValues;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.run.PickAnswer;
import dev.mmvc.internal.pick.run.PickQuestion;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.question.Wording;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.select.Selected;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.text.Faults;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the report says of an answer. Weights go as strings, since JavaScript would round them. */
public final class PageData {
  private PageData() {}

  public static Map<String, Object> of(Solution solution, Side side, List<String> columns) {
    LinkRule rule = ((StoredGraph) solution.graph()).origin().rule();
    Side shown = rule == null ? side : Side.INDEPENDENT_SET;
    Map<String, Object> data =
        of(Result.of(solution), shown, rule == null ? null : rule.threshold(), new BitSet());
    data.putAll(
        SolutionJson.object(
            "keeps",
            rule != null,
            "links",
            solution.graph().edgeCount(),
            "status",
            Names.of(solution.status()),
            "weighted",
            !((StoredGraph) solution.graph()).weights().areEven(),
            "warnings",
            solution.graph().warnings()));
    if (solution.hasCover()) {
      data.putAll(
          new PageGraph(Assignment.of(solution), ((StoredGraph) solution.graph()).links(), columns)
              .data());
    } else {
      data.put(
          "cause",
          solution
              .conflict(shown)
              .orElse(
                  solution.status() == Status.INFEASIBLE
                      ? "the conditions contradict each other"
                      : "the search ended first"));
    }
    return data;
  }

  public static Map<String, Object> of(Kept kept, List<String> columns) {
    SelectionQuestion question = (SelectionQuestion) kept.selection();
    Map<String, Object> data =
        of(
            ((Selected) kept).result(),
            Side.INDEPENDENT_SET,
            question.rules.threshold,
            question.rules.conditions.demand());
    data.putAll(
        SolutionJson.object(
            "keeps",
            true,
            "links",
            question.linkCount(),
            "status",
            Names.of(kept.status()),
            "weighted",
            question.isWeighted(),
            "warnings",
            Stream.of(question.graph().warnings(), question.warnings(), kept.warnings())
                .flatMap(List::stream)
                .toList()));
    if (kept.isFound()) {
      data.putAll(new PageGraph(Assignment.of(kept), question.rules.links(), columns).data());
    }
    kept.cause().ifPresent(cause -> data.put("cause", cause));
    kept.preferredTotal().ifPresent(total -> data.put("preferredTotal", total.toPlainString()));
    return data;
  }

  public static Map<String, Object> of(Picks picks, List<String> columns) {
    PickAnswer answer = (PickAnswer) picks;
    PickQuestion question = answer.pick();
    StoredGraph graph = question.graph();
    String one = new Vocabulary(graph).one;
    String value =
        picks
            .coverage()
            .map(
                coverage ->
                    "covering "
                        + PickWords.percent(coverage.covered().weight(), coverage.total().weight())
                        + " of the demand")
            .orElseGet(
                () ->
                    "with a "
                        + question.words().name()
                        + " of "
                        + PickWords.number(picks.value(), question));
    Map<String, Object> data =
        SolutionJson.object(
            "one",
            one,
            "many",
            one + "s",
            "conditions",
            question.conditions(),
            "items",
            graph.vertexCount(),
            "demand",
            question.demandSize(),
            "statistics",
            answer.figures().map(),
            "keeps",
            true,
            "showsCover",
            false,
            "status",
            Names.of(picks.status()),
            "warnings",
            PickJson.warnings(picks),
            "chosen",
            Map.of("size", picks.items().size()),
            "pick",
            SolutionJson.object(
                "goal",
                Names.of(question.goal()),
                "name",
                question.words().name(),
                "measure",
                PickWords.measure(question),
                "value",
                value,
                "verdict",
                PickWords.verdict(picks),
                "lines",
                PickWords.lines(picks)));
    data.putAll(new PageGraph(answer.assignment(), null, columns).data());
    return data;
  }

  private static Map<String, Object> of(
      Result result, Side side, @Nullable Threshold threshold, BitSet demand) {
    StoredGraph graph = result.question.graph();
    Wording words = result.question.wording(side);
    boolean cover = side == Side.COVER;
    Map<String, Object> data =
        SolutionJson.object(
            "one",
            words.one(),
            "many",
            words.many(),
            "conditions",
            words.conditions(),
            "claim",
            words.claim(),
            "limit",
            words.limit(),
            "measure",
            words.measure(),
            "showsCover",
            cover,
            "items",
            graph.vertexCount(),
            "demand",
            demand.cardinality(),
            "statistics",
            result.statistics);
    if (threshold != null && graph.origin().rule() instanceof PairValues values) {
      data.put("spread", spread(values, threshold));
    }
    if (!result.hasSet()) return data;
    UnaryOperator<BigDecimal> onSide =
        weight -> cover ? Weights.plain(graph.totalWeight().subtract(weight)) : weight;
    data.put(
        "chosen",
        SolutionJson.object(
            "weight", onSide.apply(result.weight()).toPlainString(),
            "size", cover ? graph.vertexCount() - result.size() : result.size(),
            "bound", onSide.apply(requireNonNull(result.bound)).toPlainString()));

    return data;
  }

  /**
   * How many of the items are existing ones or demand, and whether those came from files of points.
   */
  public static Map<String, Object> parts(Graph graph) {
    Origin origin = ((StoredGraph) graph).origin();
    return SolutionJson.object(
        "existing", origin.existing().cardinality(), "arePoints", origin.rule() instanceof Space);
  }

  /** Refuses a column that none of the user's tables has. */
  public static void requireColumns(Graph graph, List<String> columns) {
    for (String name : columns) {
      if (((StoredGraph) graph)
          .origin().tables().stream()
              .flatMap(table -> table.names().stream())
              .noneMatch(name::equalsIgnoreCase)) {
        throw new Refusal("the items have no column " + Faults.quote(name) + " for the report");
      }
    }
  }

  private static Map<String, Object> spread(PairValues values, Threshold threshold) {
    List<List<Number>> bars =
        values.spread().bars(values, threshold).stream()
            .map(bar -> List.<Number>of(bar.from(), bar.to(), bar.linked(), bar.others()))
            .toList();
    return SolutionJson.object(
        "bars",
        bars,
        "name",
        values.measureName(),
        "threshold",
        threshold.value(),
        "rule",
        threshold.toString());
  }
}
