package dev.mmvc.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Pick;
import dev.mmvc.Picks;
import dev.mmvc.Score;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.run.PickAnswer;
import dev.mmvc.internal.pick.run.PickQuestion;
import dev.mmvc.internal.question.Vocabulary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A pick's figures in words, for the terminal and the report. Distances are shown to seven digits.
 */
public final class PickWords {
  private PickWords() {}

  public static List<String> conditions(Pick pick) {
    return ((PickQuestion) pick).conditions();
  }

  /** What the value is of, with its unit. */
  public static String measure(Pick pick) {
    LinkRule rule = ((StoredGraph) pick.graph()).origin().rule();
    return pick.goal() == Pick.Goal.COVERAGE || rule == null
        ? "covered demand"
        : rule.measureName() + (rule.unit().isEmpty() ? "" : " in" + rule.unit());
  }

  /** What is proved, in a sentence without its full stop. */
  public static String verdict(Picks picks) {
    PickAnswer answer = (PickAnswer) picks;
    int count = picks.items().size();
    String limit = "no choice of " + count + " " + answer.pick().words().better();
    if (!answer.exactValue().equals(answer.exactBound())) {
      limit =
          answer.exactBound().isEmpty()
              ? "a better choice may exist"
              : limit + " than " + bound(answer);
    }
    int least = picks.countBound().orElse(0);
    return answer
        .cause()
        .orElse(least > 0 ? limit + ", and the share needs at least " + least : limit);
  }

  /** Rounded away from the value, so that it stays true. */
  private static String bound(PickAnswer answer) {
    BigDecimal exact = answer.exactBound().orElseThrow();
    if (answer.coverage().isPresent()) return exact.toPlainString();
    return number(
        exact
            .round(
                new MathContext(
                    7, answer.bound() < answer.value() ? RoundingMode.FLOOR : RoundingMode.CEILING))
            .doubleValue(),
        answer.pick());
  }

  /** Named lines for the value and its bound. */
  public static Map<String, String> lines(Picks picks) {
    PickAnswer answer = (PickAnswer) picks;
    Map<String, String> lines = new LinkedHashMap<>();
    picks
        .coverage()
        .ifPresentOrElse(
            coverage -> add(coverage, lines),
            () ->
                lines.put(
                    answer.pick().words().name(),
                    extreme(new Score.Extreme(picks.value(), picks.decidedBy()), picks.pick())));
    if (!answer.exactValue().equals(answer.exactBound())) {
      lines.put("bound", answer.exactBound().isEmpty() ? "none" : bound(answer));
    }
    return lines;
  }

  public static Map<String, String> lines(Pick pick, Score score) {
    Map<String, String> lines = new LinkedHashMap<>();
    score.radius().ifPresent(radius -> lines.put("radius", extreme(radius, pick)));
    score.spread().ifPresent(spread -> lines.put("spread", extreme(spread, pick)));
    score
        .mean()
        .ifPresent(mean -> lines.put("mean", number(mean, pick) + ", to the nearest kept one"));
    score.coverage().ifPresent(coverage -> add(coverage, lines));
    return lines;
  }

  private static void add(Score.Coverage coverage, Map<String, String> lines) {
    lines.put("covered", amount(coverage.covered(), coverage.total()));
    if (coverage.before().count() > 0) {
      lines.put("covered before", amount(coverage.before(), coverage.total()));
    }
    if (coverage.unreachable().count() > 0) {
      lines.put("out of reach", amount(coverage.unreachable(), coverage.total()));
    }
  }

  private static String amount(Score.Amount part, Score.Amount total) {
    String byCount = part(BigDecimal.valueOf(part.count()), BigDecimal.valueOf(total.count()));
    String byWeight = part(part.weight(), total.weight());
    return byWeight.equals(byCount)
        ? byCount
        : byWeight + " by weight, and " + byCount + " by count";
  }

  private static String part(BigDecimal part, BigDecimal total) {
    return part.toPlainString()
        + " of "
        + total.toPlainString()
        + " ("
        + percent(part, total)
        + ")";
  }

  static String percent(BigDecimal part, BigDecimal total) {
    return Weights.plain(
                PickJson.share(part, total).movePointRight(2).setScale(2, RoundingMode.FLOOR))
            .toPlainString()
        + "%";
  }

  private static String extreme(Score.Extreme extreme, Pick pick) {
    List<String> names = extreme.items().stream().map(Vocabulary::name).toList();
    return number(extreme.value(), pick)
        + (names.size() == 2 ? ", between " + String.join(" and ", names) : "");
  }

  static String number(double value, Pick pick) {
    if (!Double.isFinite(value)) return "infinite";
    return Weights.plain(BigDecimal.valueOf(value).round(new MathContext(7))).toPlainString()
        + requireNonNull(((StoredGraph) pick.graph()).origin().rule()).unit();
  }
}
