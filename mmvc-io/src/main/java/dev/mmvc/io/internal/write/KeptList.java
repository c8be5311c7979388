package dev.mmvc.io.internal.write;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Quoting;
import java.io.IOException;
import java.io.Writer;

/** The kept items, a line each, as the tool that wrote the pairs wants them. */
public final class KeptList {
  private KeptList() {}

  private static boolean isKeyed(Keys keys) {
    return keys.names().contains("IID") || keys.names().contains("POS");
  }

  /** PLINK skips a line with half a key, and says nothing. */
  public static void requireWholeKeys(Graph graph) {
    Origin origin = ((StoredGraph) graph).origin();
    Keys keys = origin.keys();
    int lacking = origin.demand().nextClearBit(keys.count());
    if (!isKeyed(keys) || keys.names().size() < 2 || lacking >= graph.vertexCount()) return;
    throw new Refusal(
        "the kept list needs "
            + String.join(" and ", keys.names())
            + " of each item, and "
            + Faults.quote(graph.label(lacking))
            + " was added without "
            + String.join(
                " and ", keys.names().stream().filter(name -> !name.matches("IID|POS")).toList())
            + "; give a table of the items that has all these columns");
  }

  public static void write(Assignment answer, Writer out) throws IOException {
    StoredGraph graph = answer.graph();
    requireWholeKeys(graph);
    Keys keys = graph.origin().keys();
    boolean keyed = isKeyed(keys);
    // PLINK 2 takes a sample's third id only under a header.
    if (keys.names().contains("SID")) out.write("#" + String.join("\t", keys.names()) + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (!answer.isListed(v)) continue;
      String label = graph.label(v);
      if (keyed && !keys.of(v).isEmpty()) {
        out.write(String.join("\t", keys.of(v)));
      } else {
        out.write(Quoting.needsQuotes(label) ? Quoting.quoted(label) : label);
      }
      out.write('\n');
    }
  }
}
