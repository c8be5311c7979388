package dev.mmvc.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.Graph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.GeoJson;
import dev.mmvc.io.internal.format.document.Json;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads back the sides from a plan that mmvc wrote, also after a spreadsheet has saved it again.
 */
public final class PlanReader {
  private final String file;
  private final Graph graph;
  private final boolean[] inSet;
  private final BitSet listed = new BitSet();

  private PlanReader(String file, Graph graph) {
    this.file = file;
    this.graph = graph;
    inSet = new boolean[graph.vertexCount()];
  }

  /** Marks the vertices of the set; null, with nothing read, if the text is not a plan. */
  public static boolean @Nullable [] read(Sample sample, Graph graph) throws IOException {
    Input text = sample.input();
    // A solution file starts with its size, or with comments.
    if (sample.typed() == null
        && new String(text.peek(40), UTF_8)
            .matches("(?s)\\s*(\\d+\\s*([\\r\\n].*)?|[cs#]\\s.*|)")) {
      return null;
    }

    PlanReader plan = new PlanReader(text.name(), graph);
    if (Json.isJson(sample)) {
      GeoJson.forEach(
          text,
          (feature, line) ->
              plan.add(
                  GeoJson.property(feature, "vertex"), GeoJson.property(feature, "side"), line));
      return plan.finish();
    }
    Table table = Table.of(sample, null);
    Row header =
        table.head().stream()
            .limit(8)
            .filter(row -> row.find("vertex") >= 0 && row.find("side") >= 0)
            .findFirst()
            .orElse(null);
    if (header == null) return null;
    int vertex = header.find("vertex");
    int side = header.find("side");
    for (Rows rows = table.rowsAfter(header.line()); rows.next(); ) {
      String label = label(rows.untrimmed(vertex), graph);
      plan.add(
          graph.indexOf(label) >= 0 ? label : label(rows.text(vertex), graph),
          rows.text(side),
          rows.line());
    }
    return plan.finish();
  }

  private static String label(String cell, Graph graph) {
    return cell.startsWith("'") && graph.indexOf(cell.substring(1)) >= 0 ? cell.substring(1) : cell;
  }

  private void add(String label, String side, long line) throws GraphFileException {
    int v = graph.indexOf(label);
    // A site without coordinates has its row, on no side.
    if (v < 0 && side.isEmpty()) return;
    if (v < 0) throw Faults.broken(file, line, "the graph has no vertex " + Faults.quote(label));
    if (listed.get(v)) {
      throw Faults.broken(file, line, "vertex " + Faults.quote(label) + " is listed twice");
    }
    inSet[v] = side.equalsIgnoreCase("independent-set");
    if (!inSet[v] && !side.equalsIgnoreCase("cover")) {
      throw Faults.broken(
          file, line, "the side must be cover or independent-set, not " + Faults.quote(side));
    }
    listed.set(v);
  }

  private boolean[] finish() throws GraphFileException {
    int missing = listed.nextClearBit(0);
    if (missing < inSet.length) {
      throw Faults.broken(
          file, 0, "the plan has no row for vertex " + Faults.quote(graph.label(missing)));
    }
    return inSet;
  }
}
