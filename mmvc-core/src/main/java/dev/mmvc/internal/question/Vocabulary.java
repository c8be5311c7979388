package dev.mmvc.internal.question;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for a graph's items and links. */
public final class Vocabulary {
  private static final int MOST_NAMED = 8;
  private static final BigDecimal KILOMETRE = BigDecimal.valueOf(1000);

  public final String one;
  private final StoredGraph graph;

  public Vocabulary(StoredGraph graph) {
    this.graph = graph;
    one = graph.origin().places().dimensions() > 0 ? "site" : "item";
  }

  /** The sentence that says what is linked. */
  public String rule(@Nullable Threshold threshold) {
    return "Two "
        + one
        + "s are linked if "
        + (threshold == null ? "an edge joins them" : condition(threshold))
        + ".";
  }

  /** What holds of two items that pass the threshold. */
  String condition(Threshold threshold) {
    LinkRule rule = requireNonNull(graph.origin().rule());
    String limit = threshold.toString();
    if (!rule.unit().isEmpty()) {
      boolean far = threshold.value().compareTo(KILOMETRE) >= 0;
      limit =
          far
              ? threshold.at(Weights.plain(threshold.value().movePointLeft(3))) + " km"
              : limit + rule.unit();
    }
    String first = rule.measureName() + " is " + rule.threshold();
    String read = String.valueOf(graph.reading().get("condition"));
    Object groups = graph.reading().get("within");
    return "their "
        + rule.measureName()
        + " is "
        + limit
        + (read.startsWith(first) ? read.substring(first.length()) : "")
        + (groups == null ? "" : " and they have the same " + groups);
  }

  /** The first few labels, and the number of the others. */
  public String names(BitSet items) {
    return names(
        items.stream().limit(MOST_NAMED).mapToObj(graph::label).toList(), items.cardinality());
  }

  public static String names(List<String> labels, int count) {
    String named =
        String.join(", ", labels.stream().limit(MOST_NAMED).map(Vocabulary::name).toList());
    return count > MOST_NAMED ? named + " and " + (count - MOST_NAMED) + " more" : named;
  }

  /** In quotes, unless it is a plain word. */
  public static String name(String label) {
    return label.matches("[\\p{L}\\p{N}_:/|+-][\\p{L}\\p{N}_.:/|+-]*")
            && !label.matches("(?s).*(Options|Selection|Pick)\\..*")
        ? label
        : '"' + label.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", "?") + '"';
  }

  public String count(int count) {
    return count + " " + one + (count == 1 ? "" : "s");
  }

  /** The end of a sentence that starts "No selection", by the weights that the items have. */
  String better(boolean maximises, boolean weighted) {
    if (weighted) return maximises ? "is worth more" : "costs less";
    return maximises ? "keeps more" : "keeps fewer";
  }
}
