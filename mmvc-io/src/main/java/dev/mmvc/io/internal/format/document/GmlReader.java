package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Reads GML: keys, each with a number, a string or a list in brackets. */
public final class GmlReader {
  private final Document document;
  private final Cursor cursor;

  /** Its entry in the list of formats. */
  public static final class Entry implements Format {
    @Override
    public Set<GraphFormat> names() {
      return Set.of(GraphFormat.GML);
    }

    @Override
    public boolean recognises(Sample sample, Wishes wishes) {
      String value = "\"[^\"]*+\"|[-\\d.]++|\\[[^\\[\\]]*+]";
      return sample.text().contains("[")
          && sample.startsWith(
              "(?:\\s++|#[^\\r\\n]*+|(?!graph\\b)\\w++\\s*+(?:" + value + "))*+graph\\s*+\\[");
    }

    @Override
    public boolean hasAttributes() {
      return true;
    }

    @Override
    public void read(Input text, Sample sample, Items items) throws IOException {
      new GmlReader(new Document(text.name(), items), new Cursor(Document.textOf(text))).read();
    }
  }

  private GmlReader(Document document, Cursor cursor) {
    this.document = document;
    this.cursor = cursor;
  }

  private void read() throws GraphFileException {
    boolean found = false;
    for (skipSpace(); !cursor.isAtEnd(); skipSpace()) {
      if (!key().equals("graph")) {
        value(0);
        continue;
      }
      if (found) throw broken("a second graph: a file holds one");
      found = true;
      graph();
    }
    if (!found) throw document.broken(0, "there is no graph [ … ]");
    document.finish();
  }

  private void graph() throws GraphFileException {
    for (open(); !closes(); ) {
      long line = cursor.line();
      switch (key()) {
        case "node" -> node(entries(), line);
        case "edge" -> {
          Map<String, String> edge = entries();
          document.edge(end(edge, "source", line), end(edge, "target", line));
        }
        case "directed" -> {
          if ("1".equals(value(1))) document.markDirected();
        }
        default -> value(1);
      }
    }
  }

  private void node(Map<String, String> entries, long line) throws GraphFileException {
    String id = entries.get("id");
    if (id == null) throw document.broken(line, "this node has no id");
    int node = document.declare(id, line);
    String label = entries.get("label");
    if (label != null) document.label(node, label);
    String weight = entries.get(document.weightName);
    if (weight != null) document.weigh(node, weight);
  }

  private int end(Map<String, String> edge, String key, long line) throws GraphFileException {
    String id = edge.get(key);
    if (id == null) throw document.broken(line, "this edge has no " + key);
    return document.node(id, line);
  }

  /** The plain values of a node or an edge. */
  private Map<String, String> entries() throws GraphFileException {
    Map<String, String> entries = new HashMap<>();
    for (open(); !closes(); ) {
      String key = key();
      String value = value(2);
      if (value == null) continue;
      if (entries.put(key, value) != null && key.matches("id|source|target")) {
        throw broken("a second " + key + " in one list");
      }
    }
    return entries;
  }

  /** Passes over a list, and returns null for it. */
  private @Nullable String value(int depth) throws GraphFileException {
    skipSpace();
    if (cursor.peek(0) == '"') return string();
    if (cursor.peek(0) == '[') {
      document.checkDepth(depth, cursor.line());
      for (open(); !closes(); value(depth + 1)) key();
      return null;
    }
    String word = cursor.takeWhile(c -> c > ' ' && "[]\"#".indexOf(c) < 0);
    if (word.isEmpty()) throw expected("a value");
    return word;
  }

  /**
   * GML has no escapes, yet some tools write {@code \"}. Before a blank or bracket it ends the
   * string.
   */
  private String string() throws GraphFileException {
    long line = cursor.line();
    StringBuilder text = new StringBuilder();
    for (cursor.next(); !cursor.accept("\""); text.append(cursor.next())) {
      if (cursor.isAtEnd()) throw document.broken(line, "a quotation mark is not closed");
      char after = cursor.peek(2);
      if (cursor.peek(0) == '\\'
          && cursor.peek(1) == '"'
          && after > ' '
          && after != ']'
          && after != Cursor.END) {
        cursor.next();
      }
    }
    try {
      return text.indexOf("&") < 0
          ? text.toString()
          : StringEscapeUtils.unescapeHtml4(text.toString());
    } catch (IllegalArgumentException e) {
      throw document.broken(line, "a string names a character that does not exist");
    }
  }

  private String key() throws GraphFileException {
    String key =
        cursor.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-');
    if (key.isEmpty() || Character.isDigit(key.charAt(0))) throw expected("a key");
    return key;
  }

  private void open() throws GraphFileException {
    skipSpace();
    if (!cursor.accept("[")) throw expected("[");
  }

  private boolean closes() throws GraphFileException {
    skipSpace();
    if (cursor.isAtEnd()) throw broken("the file ends before the graph is closed");
    return cursor.accept("]");
  }

  private void skipSpace() {
    for (cursor.takeWhile(c -> c <= ' '); cursor.accept("#"); cursor.takeWhile(c -> c <= ' ')) {
      cursor.takeWhile(c -> c != '\n');
    }
  }

  private GraphFileException expected(String what) {
    return broken("not valid GML: expected " + what + ", but found " + cursor.describe());
  }

  private GraphFileException broken(String cause) {
    return document.broken(cursor.line(), cause);
  }
}
