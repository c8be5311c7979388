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

/** Reads GraphML. The nodes of nested graphs count like all others, and ports are ignored. */
public final class GraphMlReader implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.GRAPHML);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Xml.hasRoot(sample, "graphml");
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    Xml.read(text, items, GraphMlReader::root);
  }

  private static void root(Xml xml) throws XMLStreamException, GraphFileException {
    // NetworkX writes a key for each type of value, so several may have the weight's name.
    Set<String> weightKeys = new HashSet<>();
    boolean found = false;
    while (xml.nextChild()) {
      if (xml.name().equals("key")) {
        key(xml, weightKeys);
      } else if (!xml.name().equals("graph")) {
        xml.skip();
      } else if (found) {
        throw xml.broken("a second graph: a file holds one");
      } else {
        found = true;
        graph(xml, weightKeys);
      }
    }
    if (!found) throw xml.document.broken(0, "there is no <graph> element");
  }

  private static void key(Xml xml, Set<String> weightKeys)
      throws XMLStreamException, GraphFileException {
    String id = xml.required("id");
    boolean weight =
        xml.attribute("for", "all").matches("node|all")
            && xml.attribute("attr.name", id).equals(xml.document.weightName);
    if (weight) weightKeys.add(id);
    xml.declaration(weight);
  }

  private static void graph(Xml xml, Set<String> weightKeys)
      throws XMLStreamException, GraphFileException {
    if (xml.attribute("edgedefault", "").equals("directed")) xml.document.markDirected();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" ->
            contents(xml, xml.document.declare(xml.required("id"), xml.line()), weightKeys);
        case "edge" -> {
          if (xml.attribute("directed", "").equals("true")) xml.document.markDirected();
          xml.edge();
          contents(xml, -1, weightKeys);
        }
        case "hyperedge" -> throw xml.broken("a hyperedge is not an edge of a graph");
        case "locator" -> throw xml.broken("part of the graph is in another file");
        default -> xml.skip();
      }
    }
  }

  /** Of a node, or for -1 of an edge. Either can hold a graph. */
  private static void contents(Xml xml, int node, Set<String> weightKeys)
      throws XMLStreamException, GraphFileException {
    while (xml.nextChild()) {
      if (xml.name().equals("graph")) {
        graph(xml, weightKeys);
      } else if (node >= 0
          && xml.name().equals("data")
          && weightKeys.contains(xml.attribute("key", ""))) {
        xml.document.weighOnce(node, xml.text(), xml.line());
      } else {
        xml.skip();
      }
    }
  }
}
