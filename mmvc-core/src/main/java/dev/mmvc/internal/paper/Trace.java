package dev.mmvc.internal.paper;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The search tree of a small run, for Graphviz. */
public final class Trace {
  private static final int MOST_CALLS = 2000;

  private final BigDecimal totalWeight;
  private final LongFunction<BigDecimal> valueOfUnits;
  private final StringBuilder statements = new StringBuilder();
  private List<String> hubLabels = List.of();
  private int calls;

  public Trace(BigDecimal totalWeight, LongFunction<BigDecimal> valueOfUnits) {
    this.totalWeight = totalWeight;
    this.valueOfUnits = valueOfUnits;
  }

  void nameHubs(List<String> labels) {
    hubLabels = labels;
  }

  /**
   * Adds a call, and returns its number.
   *
   * @param parent -1 for the root
   * @param outsideWeight of what the cover of a leaf leaves out, or {@link Problem#NONE}
   */
  int add(int parent, Decisions decisions, String step, boolean leaf, long outsideWeight) {
    if (calls == MOST_CALLS) {
      throw new Refusal(
          "the search tree has more than "
              + MOST_CALLS
              + " calls, which is too many to trace; take a smaller graph");
    }
    String text =
        "I = " + set(decisions::isKept) + "\\nO = " + set(decisions::isLeftOut) + "\\n" + step;
    if (leaf && outsideWeight != Problem.NONE) {
      text +=
          "\\nweight "
              + Weights.plain(totalWeight.subtract(valueOfUnits.apply(outsideWeight)))
                  .toPlainString();
    }
    statements.append(
        "  n" + calls + " [label=\"" + text + (leaf ? "\", style=filled]\n" : "\"]\n"));
    if (parent >= 0) statements.append("  n" + parent + " -> n" + calls + "\n");
    return calls++;
  }

  private String set(IntPredicate has) {
    return IntStream.range(0, hubLabels.size())
        .filter(has)
        .mapToObj(
            hub ->
                hubLabels
                    .get(hub)
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;")
                    .replaceAll("\\p{Cc}", "?"))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  public String toDot() {
    return "digraph search {\n  node [shape=box, fontname=\"sans-serif\", fillcolor=\"#cfe3f5\"]\n"
        + statements
        + "}\n";
  }
}
