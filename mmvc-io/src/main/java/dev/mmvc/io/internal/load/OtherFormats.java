package dev.mmvc.io.internal.load;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.document.Xml;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names formats that mmvc does not read, as they would else pass for tables of edges. */
final class OtherFormats implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of();
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
    if (Xml.hasRoot(sample, "(gpx|kml)")) {
      throw Faults.broken(sample.name(), 0, "this file holds sites; join them with Options.range");
    }
    String other = nameOf(sample);
    if (other == null) return false;
    throw Faults.broken(
        sample.name(),
        0,
        "this looks like "
            + other
            + ", which mmvc does not read; save the graph as GraphML, or as a table of edges");
  }

  @Override
  public void read(Input text, Sample sample, Items items) {
    throw new IllegalStateException("no text is recognised as these");
  }

  private static @Nullable String nameOf(Sample sample) throws GraphFileException {
    if (sample.startsWith("<(\\?xml|!|(\\w+:)?(html|svg|graph)\\b)")) {
      return "XML or HTML, but neither GraphML nor GEXF";
    }
    if (sample.startsWith("LEDA\\.GRAPH")) return "LEDA";
    if (sample.startsWith("nodedef>")) return "GDF";
    if (sample.startsWith("(?i)dl[\\s,]+n\\s*=")) return "UCINET's DL";
    if (sample.startsWith("(?i)\\*(node|tie) (data|properties)")) return "VNA";
    if (sample.startsWith("\\(tlp\\b")) return "Tulip's TLP";
    if (sample.startsWith("(graph|flowchart) (TD|TB|LR|RL|BT)\\b")) return "Mermaid";
    if (sample.startsWith("version https://git-lfs")) return "a Git LFS pointer";
    if (sample.isNamed("tgf") || isTgf(sample.lines())) return "TGF, the Trivial Graph Format";
    return sample.isNamed("lgl") || isLgl(sample.lines()) ? "LGL" : null;
  }

  /** Distinct ids, a line with just #, and then edges among those ids. */
  private static boolean isTgf(Lines lines) throws GraphFileException {
    Set<String> ids = new HashSet<>();
    while (lines.nextRecord("") && !(lines.fields() == 1 && lines.is(0, '#'))) {
      if (lines.startsWithAny("#%") || !ids.add(lines.field(0))) return false;
    }
    int edges = 0;
    for (; lines.nextRecord(""); edges++) {
      if (lines.fields() < 2 || !ids.contains(lines.field(0)) || !ids.contains(lines.field(1))) {
        return false;
      }
    }
    return edges > 0;
  }

  /** Lines "# vertex", each followed by a line for each neighbour, perhaps with a weight. */
  private static boolean isLgl(Lines lines) throws GraphFileException {
    Set<String> heads = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    while (lines.nextRecord("")) {
      if (lines.fields() == 2 && lines.is(0, '#')) {
        heads.add(lines.field(1));
      } else if (heads.isEmpty() || lines.fields() > 2) {
        return false;
      } else {
        neighbours.add(lines.field(0));
      }
    }
    return heads.size() > 1 && !Collections.disjoint(heads, neighbours);
  }
}
