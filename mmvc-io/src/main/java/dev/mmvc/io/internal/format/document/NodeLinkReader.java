package dev.mmvc.io.internal.format.document;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON with an array of nodes and one of edges, as NetworkX, D3, vis.js and Cytoscape.js
 * write it.
 */
public final class NodeLinkReader implements Format {
  private static final String EXPECTED =
      "node-link data, an object with the arrays \"nodes\" and \"edges\" or \"links\"";

  private record Link(Object source, Object target, long line) {}

  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.NODE_LINK);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Json.isJson(sample);
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    Parts parts = new Parts(new Document(text.name(), items));
    Json.read(text, EXPECTED, json -> parts.fields(json, 0));
    parts.finish();
  }

  private static final class Parts {
    private final Document document;
    private final List<Link> links = new ArrayList<>();
    private int nodes = -1;
    private boolean hasLinks;

    /** Whether any node has an id that a whole number could stand for. */
    private boolean numericIds;

    Parts(Document document) {
      this.document = document;
    }

    void fields(Json json, int depth) throws IOException {
      for (String name = json.nextField(); name != null; name = json.nextField()) {
        if (name.equals("nodes") && json.isArray()) {
          nodes = Math.max(0, nodes);
          while (json.nextItem()) node(json.line(), json.value());
        } else if (name.matches("edges|links") && json.isArray()) {
          hasLinks = true;
          while (json.nextItem()) link(json.line(), json.value());
        } else if (name.equals("elements") && json.isObject() && depth == 0) {
          fields(json, 1);
        } else if (name.equals("directed")) {
          if (String.valueOf(json.value()).equals("true")) document.markDirected();
        } else {
          json.skip();
        }
      }
    }

    private void node(long line, @Nullable Object value) throws GraphFileException {
      Object id = value instanceof Map<?, ?> ? field(value, "id", "key") : value;
      numericIds |= id instanceof Json.Literal;
      if (id == null) id = Objects.requireNonNullElse(field(value, "name"), nodes);
      int node = document.declare(label(id), line);
      nodes++;
      Object weight = field(value, document.weightName);
      if (weight != null) document.weigh(node, weight.toString());
    }

    private void link(long line, @Nullable Object value) throws GraphFileException {
      boolean pair = value instanceof List<?> list && list.size() == 2;
      Object source =
          pair ? ((List<?>) requireNonNull(value)).get(0) : field(value, "source", "from");
      Object target =
          pair ? ((List<?>) requireNonNull(value)).get(1) : field(value, "target", "to");
      if (source == null || target == null) {
        throw document.broken(line, "this edge lacks its source or its target");
      }
      links.add(new Link(source, target, line));
    }

    /** The first of these fields, also from within the wrappers that some tools use. */
    private static @Nullable Object field(@Nullable Object value, String... names) {
      if (!(value instanceof Map<?, ?> fields)) return null;
      for (String name : names) {
        if (fields.get(name) != null) return fields.get(name);
      }
      return field(
          fields.containsKey("data") ? fields.get("data") : fields.get("attributes"), names);
    }

    /** A tuple is spelled as Python spells it, and so as in NetworkX's other formats. */
    private static String label(@Nullable Object id) {
      if (id instanceof Map<?, ?>) return label(field(id, "id", "key", "name"));
      if (!(id instanceof List<?> items)) return String.valueOf(id);
      return items.stream()
          .map(item -> item instanceof String ? "'" + item + "'" : label(item))
          .collect(Collectors.joining(", ", "(", items.size() == 1 ? ",)" : ")"));
    }

    void finish() throws GraphFileException {
      if (!hasLinks) {
        throw document.broken(
            0, "this JSON is not " + EXPECTED + "; for GeoJSON points, give a Options.range");
      }
      for (Link link : links) {
        document.edge(end(link.source(), link.line()), end(link.target(), link.line()));
      }
      document.finish();
    }

    /**
     * D3 names an end by its node's place in the array, where the nodes have no numbers of their
     * own.
     */
    private int end(Object id, long line) throws GraphFileException {
      String label = label(id);
      if (nodes < 0 && !document.has(label)) return document.declare(label, line);
      boolean place = id instanceof Json.Literal && !numericIds && label.matches("\\d{1,9}");
      if (place && Integer.parseInt(label) < nodes && !document.has(label)) {
        return Integer.parseInt(label);
      }
      return document.node(label, line);
    }
  }
}
