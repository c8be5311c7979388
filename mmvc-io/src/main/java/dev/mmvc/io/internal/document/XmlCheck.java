package dev.mmvc.io.internal.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Limits;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A pass over GraphML or GEXF before the importer sees it. It finds what the importer would get
 * wrong in silence or report without a line, and lets no document type through, so no entity is
 * ever expanded.
 */
final class XmlCheck {
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+>");

  /** The document without its type declaration. */
  final String text;

  /** Each node's id, in order, and its line. */
  final Map<String, Long> nodes = new LinkedHashMap<>();

  boolean directed;

  private final String file;
  private int graphs;

  XmlCheck(String document, String file) throws GraphFileException {
    this.file = file;
    text =
        PLAIN_DOCTYPE
            .matcher(document.stripLeading())
            .replaceFirst(match -> match.group().replaceAll("[^\r\n]", ""));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (text.contains("<!DOCTYPE"))
      throw Faults.broken(
          file,
          0,
          "entities and other declarations of a document type are not read; remove the DOCTYPE");
    try {
      walk(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      throw Faults.broken(
          file,
          e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
          "not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    if (graphs == 0) throw Faults.broken(file, 0, "there is no <graph> element");
  }

  private void walk(XMLStreamReader reader) throws XMLStreamException, GraphFileException {
    int depth = 0;
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) depth--;
      if (event != XMLStreamConstants.START_ELEMENT) continue;
      long line = reader.getLocation().getLineNumber();
      if (++depth > Limits.NESTING)
        throw Faults.pastLimit(
            file, line, "elements are nested more than " + Limits.NESTING + " deep");
      inspect(reader, depth, line);
    }
  }

  private void inspect(XMLStreamReader element, int depth, long line) throws GraphFileException {
    String name = element.getLocalName();
    if (name.equals("hyperedge"))
      throw Faults.broken(file, line, "a hyperedge is not an edge of a graph");
    if (name.equals("graph") && depth == 2 && ++graphs > 1)
      throw Faults.broken(file, line, "a second graph: a file holds one");
    if (name.equals("node")) {
      String id = required(element, "id", line);
      if (nodes.put(id, line) != null)
        throw Faults.broken(file, line, "a second node has the id " + Faults.quote(id));
    }
    if (name.equals("edge")) {
      required(element, "source", line);
      required(element, "target", line);
      directed |=
          "true".equals(element.getAttributeValue(null, "directed"))
              || "directed".equals(element.getAttributeValue(null, "type"));
    }
    if (name.equals("graph")) {
      directed |=
          "directed".equals(element.getAttributeValue(null, "edgedefault"))
              || "directed".equals(element.getAttributeValue(null, "defaultedgetype"));
    }
  }

  private String required(XMLStreamReader element, String attribute, long line)
      throws GraphFileException {
    String value = element.getAttributeValue(null, attribute);
    if (value == null)
      throw Faults.broken(file, line, "<" + element.getLocalName() + "> has no " + attribute);
    return value;
  }
}
