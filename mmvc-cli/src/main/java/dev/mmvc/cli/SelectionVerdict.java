package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} finds of a selection.
 *
 * @param kept null if only a certificate was given
 */
record SelectionVerdict(
    Selection selection,
    @Nullable List<String> kept,
    @Nullable CertifiedBounds certified,
    @Nullable String fault) {
  private static BigDecimal weight(Graph graph, List<String> labels) {
    return labels.stream()
        .mapToInt(graph::indexOf)
        .filter(v -> v >= 0)
        .mapToObj(graph::weight)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  Map<String, Object> toJson() {
    Graph graph = selection.graph();
    Map<String, Object> json =
        SolutionJson.object(
            "valid", fault == null, "items", graph.vertexCount(), "links", selection.linkCount());
    if (kept != null) {
      json.put("kept", SolutionJson.object("size", kept.size(), "weight", weight(graph, kept)));
    }
    if (certified != null) json.put("proof", Certified.toJson(certified));
    json.put(
        "warnings",
        Stream.concat(graph.warnings().stream(), selection.warnings().stream()).toList());
    if (fault != null) json.put("fault", fault);
    return json;
  }

  void writeText(Writer out) throws IOException {
    out.write(
        kept == null
            ? "valid: a certificate for this selection\n"
            : "valid: " + SelectionJson.claim(selection) + "\n");
    if (kept != null) {
      TextOutput.row(
          out,
          "kept",
          TextOutput.count(kept.size(), "item", "items")
              + (SelectionJson.isWeighted(selection)
                  ? ", weight " + weight(selection.graph(), kept).toPlainString()
                  : ""));
    }
    if (certified != null) TextOutput.row(out, "certified", Certified.describeSelection(certified));
  }
}
