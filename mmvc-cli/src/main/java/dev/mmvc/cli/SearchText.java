package dev.mmvc.cli;

import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The figures of the paper's algorithms and of those that it cites, as people read them. */
final class SearchText {
  private static final int MOST_LISTED = 40;

  private SearchText() {}

  static void write(String algorithm, Map<String, Object> figures, Writer out) throws IOException {
    if (!algorithm.matches("fpt-.*|.*-approx")) return;
    for (String key :
        List.of(
            "procedure",
            "vc",
            "cover",
            "innerVc",
            "innerCover",
            "coverSize",
            "M",
            "matching",
            "leaves",
            "subsets",
            "nodes",
            "nodeBound",
            "pruned",
            "rules")) {
      Object value = figures.get(key);
      if (value != null) TextOutput.row(out, title(key), text(value));
    }
    if (algorithm.equals("fpt-exact")) return;
    TextOutput.row(
        out,
        "guarantee",
        figures.getOrDefault(
            "guarantee", "not given in advance by this run; the ratio above comes from the bound"));
    if (figures.containsKey("base")) {
      TextOutput.row(
          out,
          "time",
          "O*(" + figures.get("base") + (algorithm.equals("fpt-opt") ? "^opt)" : "^vc)"));
    }
  }

  private static String title(String key) {
    return switch (key) {
      case "cover" -> "U";
      case "innerVc" -> "vc'";
      case "innerCover" -> "U'";
      case "coverSize" -> "size of U";
      case "nodeBound" -> "nodes at most";
      case "rules" -> "rules fired";
      default -> key;
    };
  }

  private static Object text(Object value) {
    if (value instanceof Map<?, ?> firings) {
      return firings.entrySet().stream()
          .map(rule -> "Rule " + rule.getKey() + ": " + rule.getValue())
          .collect(Collectors.joining(", "));
    }
    if (!(value instanceof List<?> labels)) return value;
    return labels.size() > MOST_LISTED
        ? "--json lists its " + labels.size() + " vertices"
        : labels.stream()
            .map(label -> SolutionJson.word(label.toString()))
            .collect(Collectors.joining(" ", "{", "}"));
  }
}
