package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads GEXF 1.1 to 1.3. Nested nodes and edges count like all others, and time is ignored. */
public final class GexfReader implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.GEXF);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Xml.hasRoot(sample, "gexf");
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    Xml.read(text, items, GexfReader::root);
  }

  private static void root(Xml xml) throws XMLStreamException, GraphFileException {
    boolean found = false;
    while (xml.nextChild()) {
      if (!xml.name().equals("graph")) {
        xml.skip();
        continue;
      }
      if (found) throw xml.broken("a second graph: a file holds one");
      found = true;
      if (xml.attribute("defaultedgetype", "").equals("directed")) xml.document.markDirected();
      contents(xml, -1, new HashSet<>());
    }
    if (!found) throw xml.document.broken(0, "there is no <graph> element");
  }

  /** The node is the one whose values are to be found here, or -1. */
  private static void contents(Xml xml, int node, Set<String> weightIds)
      throws XMLStreamException, GraphFileException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "attributes" -> attributes(xml, weightIds);
        case "nodes", "edges" -> contents(xml, -1, weightIds);
        case "attvalues" -> contents(xml, node, weightIds);
        case "node" ->
            contents(xml, xml.document.declare(xml.required("id"), xml.line()), weightIds);
        case "edge" -> {
          if (xml.attribute("type", "").equals("directed")) xml.document.markDirected();
          xml.edge();
          xml.skip();
        }
        case "attvalue" -> {
          if (node >= 0 && weightIds.contains(xml.attribute("for", xml.attribute("id", "")))) {
            xml.document.weighOnce(node, xml.required("value"), xml.line());
          }
          xml.skip();
        }
        default -> xml.skip();
      }
    }
  }

  private static void attributes(Xml xml, Set<String> weightIds)
      throws XMLStreamException, GraphFileException {
    boolean ofNodes = xml.attribute("class", "").equals("node");
    while (xml.nextChild()) {
      String id = xml.attribute("id", "");
      boolean weight = ofNodes && xml.attribute("title", id).equals(xml.document.weightName);
      if (weight) weightIds.add(id);
      xml.declaration(weight);
    }
  }
}
