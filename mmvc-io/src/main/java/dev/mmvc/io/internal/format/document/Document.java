package dev.mmvc.io.internal.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a document, by their ids, until all of them are known. */
final class Document {
  final String file;

  /** The attribute that is the weight. */
  final String weightName;

  private final Items items;
  private final LabelTable ids = new LabelTable();
  private final BitSet declared = new BitSet();

  /** Where each node is declared, or else first named. */
  private final IntList lines = new IntList();

  private final IntList ends = new IntList();
  private final Map<Integer, String> weights = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private @Nullable String defaultWeight;

  Document(String file, Items items) {
    this.file = file;
    this.items = items;
    weightName = Objects.requireNonNullElse(items.weighing.attribute(), "weight");
  }

  /** The whole text, with line feeds for line ends. */
  static String textOf(Input input) throws IOException {
    byte[] bytes = input.readNBytes(Limits.DOCUMENT_BYTES + 1);
    if (bytes.length > Limits.DOCUMENT_BYTES) {
      throw Faults.pastLimit(
          input.name(),
          0,
          "a file of this format may have "
              + (Limits.DOCUMENT_BYTES >> 20)
              + " MB; save the graph as an edge list");
    }
    int length =
        bytes.length > 0 && bytes[bytes.length - 1] == 0x1a ? bytes.length - 1 : bytes.length;
    return new String(bytes, 0, length, UTF_8).replace("\r\n", "\n").replace('\r', '\n');
  }

  GraphFileException broken(long line, String cause) {
    return Faults.broken(file, line, cause);
  }

  void checkDepth(int depth, long line) throws GraphFileException {
    if (depth > Limits.NESTING) {
      throw Faults.pastLimit(file, line, "this is nested more than " + Limits.NESTING + " deep");
    }
  }

  void markDirected() {
    items.markDirected();
  }

  boolean has(String id) {
    return ids.find(id) >= 0;
  }

  /** The node with this id, which may be declared later. */
  int node(String id, long line) {
    int node = ids.add(id);
    if (node == lines.size()) lines.add((int) line);
    return node;
  }

  int declare(String id, long line) throws GraphFileException {
    int node = node(id, line);
    if (declared.get(node)) throw broken(line, "a second node has the id " + Faults.quote(id));
    declared.set(node);
    lines.set(node, (int) line);
    return node;
  }

  void edge(int source, int target) throws GraphFileException {
    if (ends.size() >= Limits.EDGES) {
      throw Faults.pastLimit(file, 0, "there are too many edges; save the graph as an edge list");
    }
    ends.add(source);
    ends.add(target);
  }

  void weigh(int node, String weight) {
    weights.put(node, weight.strip());
  }

  /** For formats in which a second value does not replace the first. */
  void weighOnce(int node, String weight, long line) throws GraphFileException {
    String earlier = weights.put(node, weight.strip());
    if (earlier != null && !earlier.equals(weight.strip()) && usesWeights()) {
      throw broken(line, "node " + Faults.quote(ids.get(node)) + " has two different weights");
    }
  }

  void weighByDefault(String weight) {
    defaultWeight = weight.strip();
  }

  /** Where ids are mere numbers, labels name the vertices, if they tell all nodes apart. */
  void label(int node, String label) {
    labels.put(node, label);
  }

  private boolean usesWeights() {
    return items.weighing.wanted()
        && (items.weighing.attribute() != null || !weights.isEmpty() || defaultWeight != null);
  }

  void finish() throws GraphFileException {
    int undeclared = declared.nextClearBit(0);
    if (undeclared < ids.size()) {
      throw broken(
          lines.get(undeclared),
          "an edge names the node "
              + Faults.quote(ids.get(undeclared))
              + ", which is not declared");
    }
    boolean labelled = new HashSet<>(labels.values()).size() == ids.size();
    for (int node = 0; node < ids.size(); node++) {
      items.table().add(labelled ? requireNonNull(labels.get(node)) : ids.get(node));
    }
    items.markListsAllVertices();
    for (int i = 0; i < ends.size(); i += 2) items.edge(ends.get(i), ends.get(i + 1));
    if (usesWeights()) applyWeights();
  }

  private void applyWeights() throws GraphFileException {
    items.notes.put("weight", weightName);
    Decimals decimals = new Decimals(false);
    weights.values().forEach(decimals::observe);
    for (int node = 0; node < ids.size(); node++) {
      String weight = weights.getOrDefault(node, defaultWeight);
      if (weight == null) continue;
      items.weigh(node, decimals.weight(weight, items.table().get(node), file, lines.get(node)));
    }
    items.requireAllWeights(
        file,
        ": it lacks the attribute "
            + Faults.quote(weightName)
            + "; Options.unweighted ignores all weights");
  }
}
