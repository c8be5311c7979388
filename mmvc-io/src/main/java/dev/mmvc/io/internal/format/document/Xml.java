package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.XmlParsers;
import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of an XML document that are in its root's namespace. It lets no document type
 * through, so no entity is ever expanded or fetched.
 */
public final class Xml {
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[>]*+>");

  /** Reads the children of the root. */
  public interface Body {
    void read(Xml xml) throws XMLStreamException, GraphFileException;
  }

  final Document document;

  private final XMLStreamReader reader;
  private final long blankLines;
  private String namespace = "";
  private int depth;

  private Xml(XMLStreamReader reader, long blankLines, Document document) {
    this.reader = reader;
    this.blankLines = blankLines;
    this.document = document;
  }

  /** Whether the first element has this name, under any prefix. */
  public static boolean hasRoot(Sample sample, String name) {
    return sample.text().stripLeading().startsWith("<")
        && sample.startsWith(
            "(?:<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?])?\\s*+>|\\s++)*+<(?:\\w+:)?"
                + name
                + "\\b");
  }

  /** Reads a graph's nodes and edges into the items. */
  static void read(Input input, Items items, Body body) throws IOException {
    Document document = new Document(input.name(), items);
    walk(input, document, body);
    document.finish();
  }

  /** Reads a document that holds no graph. */
  public static void walk(Input input, Items items, Body body) throws IOException {
    walk(input, new Document(input.name(), items), body);
  }

  private static void walk(Input input, Document document, Body body) throws IOException {
    String whole = Document.textOf(input);
    String text = whole.stripLeading();
    long blankLines =
        whole.substring(0, whole.length() - text.length()).chars().filter(c -> c == '\n').count();
    text = PLAIN_DOCTYPE.matcher(text).replaceFirst(match -> match.group().replaceAll("[^\n]", ""));
    if (Pattern.compile("<!DOCTYPE[^\\[>]*+\\[").matcher(text).find()) {
      throw document.broken(
          0, "entities and other declarations of a document type are not read; remove the DOCTYPE");
    }
    try {
      Xml xml =
          new Xml(
              XmlParsers.factory().createXMLStreamReader(new StringReader(text)),
              blankLines,
              document);
      while (xml.reader.next() != XMLStreamConstants.START_ELEMENT) xml.refuseDoctype();
      xml.namespace = xml.namespace();
      body.read(xml);
      while (xml.reader.hasNext()) xml.reader.next();
    } catch (XMLStreamException e) {
      throw document.broken(
          e.getLocation() == null ? 0 : blankLines + e.getLocation().getLineNumber(),
          "not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private void refuseDoctype() throws GraphFileException {
    if (reader.getEventType() == XMLStreamConstants.DTD) throw broken("remove the DOCTYPE");
  }

  private String namespace() {
    return Objects.requireNonNullElse(reader.getNamespaceURI(), "");
  }

  /**
   * Moves to the next child of the current element, or else past that element's end. The caller
   * reads each child to its end, by this method, {@link #text} or {@link #skip}.
   */
  public boolean nextChild() throws XMLStreamException, GraphFileException {
    return nextChild(false);
  }

  /** The same, perhaps also to a child of another namespace. */
  public boolean nextChild(boolean foreign) throws XMLStreamException, GraphFileException {
    while (true) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        return false;
      }
      if (event != XMLStreamConstants.START_ELEMENT) continue;
      document.checkDepth(++depth, line());
      if (foreign || namespace().equals(namespace)) return true;
      skip();
    }
  }

  public void skip() throws XMLStreamException, GraphFileException {
    text();
  }

  /** The text directly within the current element. */
  public String text() throws XMLStreamException, GraphFileException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) document.checkDepth(++depth, line());
      if (event == XMLStreamConstants.END_ELEMENT) depth--;
      boolean characters =
          event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (characters && depth == own) text.append(reader.getText());
    }
    return text.toString();
  }

  public String name() {
    return reader.getLocalName();
  }

  /** An attribute without a prefix, or the fallback. */
  public String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(find(name), fallback);
  }

  public String required(String name) throws GraphFileException {
    String value = find(name);
    if (value == null) throw broken("<" + name() + "> has no " + name);
    return value;
  }

  private @Nullable String find(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String space = Objects.requireNonNullElse(reader.getAttributeNamespace(i), "");
      if (reader.getAttributeLocalName(i).equals(name)
          && (space.isEmpty() || space.equals(namespace))) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  /** Adds the edge that the current element stands for. */
  void edge() throws GraphFileException {
    document.edge(
        document.node(required("source"), line()), document.node(required("target"), line()));
  }

  public long line() {
    return blankLines + reader.getLocation().getLineNumber();
  }

  GraphFileException broken(String cause) {
    return document.broken(line(), cause);
  }

  /** Reads the rest of an attribute's declaration, and keeps its default if it is the weight. */
  void declaration(boolean weight) throws XMLStreamException, GraphFileException {
    while (nextChild()) {
      boolean isDefault = name().equals("default");
      String value = text();
      if (weight && isDefault) document.weighByDefault(value);
    }
  }
}
