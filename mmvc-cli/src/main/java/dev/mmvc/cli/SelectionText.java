package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A selection's answer as people read it.
 *
 * @param counted whether the threshold was sought
 * @param elapsed null where the output must repeat
 */
record SelectionText(Kept kept, boolean counted, @Nullable Duration elapsed) {
  void summary(Writer out) throws IOException {
    Selection selection = kept.selection();
    Graph graph = selection.graph();
    TextOutput.row(
        out, "status", SolutionJson.name(kept.status()) + ": " + SelectionJson.verdict(kept));
    TextOutput.row(
        out,
        "input",
        TextOutput.count(graph.vertexCount(), "item", "items")
            + ", "
            + TextOutput.count(selection.linkCount(), "link", "links"));
    Map<String, Object> reading = new LinkedHashMap<>(graph.reading());
    if (reading.containsKey("linked") && selection.linkCount() != graph.edgeCount()) {
      reading.remove("linked");
    }
    Readings.write(reading, false, out);
    if (counted) TextOutput.row(out, "threshold", selection.threshold().orElseThrow());
    TextOutput.rows(out, "conditions", SelectionJson.conditions(selection));
    if (kept.isFound()) {
      TextOutput.row(
          out,
          "kept",
          TextOutput.count(kept.items().size(), "item", "items")
              + (SelectionJson.isWeighted(selection)
                  ? ", weight " + kept.weight().toPlainString()
                  : "")
              + ", bound "
              + kept.bound().toPlainString());
      if (kept.preferredTotal().isPresent()) {
        TextOutput.row(out, "preferred total", kept.preferredTotal().get());
      }
      TextOutput.row(out, "checked", SelectionJson.claim(selection));
    }
    if (elapsed != null) TextOutput.row(out, "seconds", SolutionJson.seconds(elapsed));
  }
}
