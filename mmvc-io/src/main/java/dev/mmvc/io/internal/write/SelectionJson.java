package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Side;
import dev.mmvc.Status;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.question.Wording;
import dev.mmvc.internal.select.Selected;
import dev.mmvc.internal.select.Thresholds;
import dev.mmvc.internal.util.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON of a selection. Field names are a promise to users: add to them, but change none. */
public final class SelectionJson {
  private SelectionJson() {}

  /** What is known before any search. */
  public static Map<String, Object> of(Selection selection) {
    SelectionQuestion question = (SelectionQuestion) selection;
    Map<String, Object> json =
        SolutionJson.object(
            "question",
            question.name(),
            "items",
            question.graph().vertexCount(),
            "links",
            question.linkCount());
    json.put("conflicts", question.rules.conflictCount());
    question.threshold().ifPresent(threshold -> json.put("threshold", threshold.value()));
    if (question.rules.hasDemand()) {
      json.put(
          "demand",
          SolutionJson.object(
              "size",
              question.rules.conditions.demand().cardinality(),
              "unreachable",
              question.rules.unreachable.stream().mapToObj(question.graph()::label).toList()));
    }
    json.put("conditions", conditions(selection));
    return json;
  }

  public static Map<String, Object> of(Kept kept) {
    Map<String, Object> json = SolutionJson.object("status", Names.of(kept.status()));
    json.putAll(of(kept.selection()));
    if (kept.isFound()) {
      List<String> items = kept.items();
      Map<String, Object> figures =
          SolutionJson.object("size", items.size(), "weight", kept.weight(), "bound", kept.bound());
      kept.preferredTotal().ifPresent(total -> figures.put("preferredTotal", total));
      figures.put("items", items);
      json.put("kept", figures);
    }
    kept.cause().ifPresent(cause -> json.put("cause", cause));
    json.put("read", kept.selection().graph().reading());
    json.put(
        "warnings",
        Stream.of(kept.selection().graph().warnings(), kept.selection().warnings(), kept.warnings())
            .flatMap(List::stream)
            .toList());
    return json;
  }

  /** One threshold of a sweep. */
  public static Map<String, Object> row(Kept kept) {
    SelectionQuestion question = (SelectionQuestion) kept.selection();
    Map<String, Object> row =
        SolutionJson.object(
            "threshold", question.threshold().orElseThrow().value(), "links", question.linkCount());
    if (kept.isFound()) {
      row.putAll(
          SolutionJson.object(
              "kept", kept.items().size(), "weight", kept.weight(), "bound", kept.bound()));
    }
    row.putAll(
        SolutionJson.object(
            "unreachable",
            question.rules.unreachable.cardinality(),
            "status",
            Names.of(kept.status())));
    return row;
  }

  /** What a threshold is on, with its unit. */
  public static String measure(Selection selection) {
    LinkRule rule = requireNonNull(((StoredGraph) selection.graph()).origin().rule());
    return rule.measureName() + (rule.unit().isEmpty() ? "" : " in" + rule.unit());
  }

  public static Map<String, Object> statistics(Kept kept) {
    return ((Selected) kept).result().statistics;
  }

  /** The rule that links, and each further condition, a sentence each. */
  public static List<String> conditions(Selection selection) {
    return wording(selection).conditions();
  }

  /** What the check of an answer shows. */
  public static String claim(Selection selection) {
    return wording(selection).claim();
  }

  /** What is proved, in a sentence. */
  public static String verdict(Kept kept) {
    if (!kept.isFound()) return kept.cause().orElseThrow();
    String limit = "n" + wording(kept.selection()).limit().substring(1);
    if (kept.status() == Status.OPTIMAL) return limit;
    return kept.weight().compareTo(kept.bound()) == 0
        ? limit + ", but one may have a better total of the preferred values"
        : limit + " than " + kept.bound().toPlainString();
  }

  /** The nanoseconds that a repeatable run is charged for stating a selection. */
  public static long workToBuild(Selection selection) {
    return ((SelectionQuestion) selection).workToBuild();
  }

  public static int demandSize(Selection selection) {
    return ((SelectionQuestion) selection).rules.conditions.demand().cardinality();
  }

  public static boolean isWeighted(Selection selection) {
    return ((SelectionQuestion) selection).isWeighted();
  }

  private static Wording wording(Selection selection) {
    return ((SelectionQuestion) selection).wording(Side.INDEPENDENT_SET);
  }

  /** Even steps in round numbers, from near the closest pair to the selection's threshold. */
  public static List<BigDecimal> series(Selection selection, int steps) {
    Threshold loosest = selection.threshold().orElseThrow();
    double from =
        loosest.isOfSimilarity() || loosest.value().signum() < 0
            ? Thresholds.closest(((SelectionQuestion) selection).rules)
            : 0;
    BigDecimal step =
        loosest
            .value()
            .subtract(BigDecimal.valueOf(from))
            .divide(BigDecimal.valueOf(steps), new MathContext(2, RoundingMode.DOWN));
    if (step.signum() == 0 || !loosest.passes(-step.signum())) return List.of(loosest.value());
    return IntStream.range(0, steps)
        .mapToObj(
            i ->
                Weights.plain(
                    loosest.value().subtract(step.multiply(BigDecimal.valueOf(steps - 1L - i)))))
        .toList();
  }
}
