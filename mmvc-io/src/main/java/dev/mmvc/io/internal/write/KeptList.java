package dev.mmvc.io.internal.write;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Result;
import dev.mmvc.io.internal.text.Quoting;
import java.io.IOException;
import java.io.Writer;

/** The kept items, a line each, as the tool that wrote the pairs wants them. */
public final class KeptList {
  private KeptList() {}

  public static void write(Result result, Writer out) throws IOException {
    StoredGraph graph = result.question.graph();
    Keys keys = graph.origin().keys();
    boolean keyed = keys.names().contains("IID") || keys.names().contains("POS");
    // PLINK 2 takes a sample's third id only under a header.
    if (keys.names().contains("SID")) out.write("#" + String.join("\t", keys.names()) + "\n");
    boolean[] set = result.set();
    for (int v = 0; v < set.length; v++) {
      if (!set[v]) continue;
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
