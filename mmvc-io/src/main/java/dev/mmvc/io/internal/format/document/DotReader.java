package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz's DOT. An end of an edge may be a list or a subgraph, and stands for all its
 * nodes.
 */
public final class DotReader {
  private final Document document;
  private final DotTokens tokens;
  private String edgeMark = "--";

  /** Its entry in the list of formats. */
  public static final class Entry implements Format {
    private static final String GAP = "(?:\\s++|/\\*.*?\\*/|//[^\\r\\n]*+|#[^\\r\\n]*+)*+";

    @Override
    public Set<GraphFormat> names() {
      return Set.of(GraphFormat.DOT);
    }

    @Override
    public boolean recognises(Sample sample, Wishes wishes) {
      String name = "(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s{,;]*+)";
      return sample.text().contains("{")
          && sample.startsWith(
              "(?i)"
                  + GAP
                  + "(strict\\b"
                  + GAP
                  + ")?(di)?graph\\b"
                  + GAP
                  + name
                  + GAP
                  + "\\{(?!')");
    }

    @Override
    public boolean hasAttributes() {
      return true;
    }

    @Override
    public void read(Input text, Sample sample, Items items) throws IOException {
      Document document = new Document(text.name(), items);
      new DotReader(document, new DotTokens(document, new Cursor(Document.textOf(text)))).read();
    }
  }

  /** A graph or subgraph. One with a name can be opened again, and keeps its nodes and defaults. */
  private static final class Scope {
    final @Nullable Scope parent;
    final int depth;
    final Set<Integer> nodes = new LinkedHashSet<>();
    final Map<String, Scope> named = new HashMap<>();
    @Nullable String defaultWeight;

    Scope(@Nullable Scope parent) {
      this.parent = parent;
      depth = parent == null ? 0 : parent.depth + 1;
    }
  }

  private DotReader(Document document, DotTokens tokens) {
    this.document = document;
    this.tokens = tokens;
  }

  private void read() throws GraphFileException {
    tokens.accept("strict");
    if (tokens.accept("digraph")) {
      edgeMark = "->";
      document.markDirected();
    } else {
      tokens.expect("graph");
    }
    if (tokens.isId()) tokens.id();
    block(new Scope(null));
    tokens.accept(";");
    if (!tokens.is("")) {
      throw document.broken(tokens.line(), "more follows the graph, but a file holds one");
    }
    document.finish();
  }

  private void block(Scope scope) throws GraphFileException {
    document.checkDepth(scope.depth, tokens.line());
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (!tokens.accept(";")) statement(scope);
    }
  }

  private void statement(Scope scope) throws GraphFileException {
    if (tokens.accept("node")) {
      String weight = weightAmongAttributes();
      if (weight != null) scope.defaultWeight = weight;
      return;
    }
    if (tokens.accept("graph") || tokens.accept("edge")) {
      weightAmongAttributes();
      return;
    }
    String first = tokens.isId() ? tokens.id() : null;
    if (first != null && tokens.accept("=")) {
      tokens.id();
      return;
    }
    List<Collection<Integer>> ends = new ArrayList<>();
    ends.add(first != null ? nodes(first, scope) : subgraph(scope));
    while (tokens.accept(edgeMark)) {
      ends.add(tokens.isId() ? nodes(tokens.id(), scope) : subgraph(scope));
    }
    String weight = weightAmongAttributes();
    if (weight != null && first != null && ends.size() == 1) {
      for (int node : ends.get(0)) document.weigh(node, weight);
    }
    for (int i = 1; i < ends.size(); i++) {
      for (int source : ends.get(i - 1)) {
        for (int target : ends.get(i)) document.edge(source, target);
      }
    }
  }

  private Collection<Integer> subgraph(Scope parent) throws GraphFileException {
    boolean keyword = tokens.accept("subgraph");
    if (!keyword && !tokens.is("{")) throw tokens.expected("a node");
    Scope scope =
        keyword && tokens.isId()
            ? parent.named.computeIfAbsent(tokens.id(), name -> new Scope(parent))
            : new Scope(parent);
    block(scope);
    return scope.nodes;
  }

  private List<Integer> nodes(String first, Scope scope) throws GraphFileException {
    List<Integer> nodes = new ArrayList<>(List.of(node(first, scope)));
    while (tokens.accept(",")) nodes.add(node(tokens.id(), scope));
    return nodes;
  }

  /** A default holds for the nodes that are first named after it, within its braces. */
  private int node(String id, Scope scope) throws GraphFileException {
    while (tokens.accept(":")) tokens.id();
    boolean weighed = document.has(id);
    int node = weighed ? document.node(id, 0) : document.declare(id, tokens.line());
    for (Scope outer = scope; outer != null; outer = outer.parent) {
      if (outer.parent != null) outer.nodes.add(node);
      if (weighed || outer.defaultWeight == null) continue;
      document.weigh(node, outer.defaultWeight);
      weighed = true;
    }
    return node;
  }

  private @Nullable String weightAmongAttributes() throws GraphFileException {
    String weight = null;
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        String name = tokens.id();
        String value = tokens.accept("=") ? tokens.id() : "true";
        if (name.equals(document.weightName)) weight = value;
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    return weight;
  }
}
