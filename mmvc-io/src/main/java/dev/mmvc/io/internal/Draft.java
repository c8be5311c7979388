package dev.mmvc.io.internal;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.RangeJoin;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph while it is read. Readers add what the file says; this tallies what has to change, and
 * warns of it.
 */
public final class Draft {
  private static final int BYTES_PER_VERTEX = 60;

  public final ReadOptions options;
  public final Notes notes = new Notes();

  /** Whether the labels are still the keys of a family and an individual. */
  public boolean hasFamilies;

  final String name;
  private final List<String> warnings;
  private final EdgeBuffer edges = new EdgeBuffer();
  private final BitSet looped = new BitSet();
  private final Map<Integer, BigDecimal> weights = new HashMap<>();
  private LabelTable table = new LabelTable();
  private Labels.@Nullable Numbered numbered;
  private @Nullable Adjacency adjacency;

  private long arcsInRows;
  private long loops;
  private boolean directed;
  private boolean repeatsExpected;
  private boolean listsAllVertices;

  public Draft(String name, ReadOptions options, List<String> warnings) {
    this.name = name;
    this.options = options;
    this.warnings = warnings;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** The vertices are these numbers. Nothing is allocated for them until the body has been read. */
  public void number(int first, int count) {
    numbered = new Labels.Numbered(first, count);
    listsAllVertices = true;
  }

  /** The labels, for formats that name their vertices. */
  public LabelTable table() {
    return table;
  }

  /** Gives the same vertices other labels. */
  public void relabel(LabelTable labels) {
    table = labels;
  }

  /** Whether labels name the vertices, so that more can be added. */
  public boolean isLabelled() {
    return numbered == null;
  }

  public Labels labels() {
    return numbered != null ? numbered : table;
  }

  public int size() {
    return numbered != null ? numbered.count() : table.size();
  }

  /**
   * Whether the format can list isolated vertices, so that one which it does not list is a mistake.
   */
  public boolean listsAllVertices() {
    return listsAllVertices;
  }

  public void markListsAllVertices() {
    listsAllVertices = true;
  }

  public void markDirected() {
    directed = true;
  }

  /** The format lists edges twice by design, and its reader reports what is amiss. */
  public void expectRepeats() {
    repeatsExpected = true;
  }

  public void edge(int u, int v) throws GraphFileException {
    if (u == v) {
      loops++;
      looped.set(u);
      return;
    }
    if (edges.count() == Limits.EDGES) {
      throw Faults.pastLimit(
          name, 0, "there are more than " + Limits.EDGES + " edges; split the graph");
    }
    edges.add(u, v);
  }

  /** Takes every edge from sorted rows without loops or repeats, which need not be mutual. */
  public void rows(Adjacency rows) throws GraphFileException {
    if (rows.isSymmetric()) {
      adjacency = rows;
      arcsInRows = rows.arcs();
      return;
    }
    for (int v = 0; v < rows.size(); v++) {
      for (int arc = rows.start[v]; arc < rows.start[v + 1]; arc++) edge(v, rows.target[arc]);
    }
  }

  /** Takes every edge from the pairs of sites that are within the range. */
  public void join(Places sites, RangeJoin.Reach range) throws GraphFileException {
    notes.place(sites);
    listsAllVertices = true;
    adjacency = RangeJoin.of(sites, size(), range, RangeJoin.mostEdges());
    if (adjacency == null) {
      throw Faults.pastLimit(
          name,
          0,
          "this range joins more than "
              + RangeJoin.mostEdges()
              + " pairs of sites, which is past the limit on edges or the memory; choose a shorter"
              + " one");
    }
    arcsInRows = adjacency.arcs();
  }

  /** The edges given so far, with repeats and loops. */
  public long records() {
    return edges.count() + arcsInRows + loops;
  }

  public long loops() {
    return loops;
  }

  /** Whether weights in the graph's own file count. */
  public boolean wantsWeights() {
    return !options.unweighted() && options.weights() == null;
  }

  /** Returns false if the vertex has a weight already. */
  public boolean weigh(int vertex, BigDecimal weight) {
    return weights.put(vertex, weight) == null;
  }

  public int weighedCount() {
    return weights.size();
  }

  /** Refuses the graph unless every vertex has a weight. */
  public void requireAllWeights(String file, String advice) throws GraphFileException {
    for (int v = 0; weights.size() < size(); v++) {
      if (weights.containsKey(v)) continue;
      int others = size() - weights.size() - 1;
      throw Faults.broken(
          file,
          0,
          "vertex "
              + Faults.quote(labels().get(v))
              + " has no weight"
              + (others > 0 ? ", like " + Faults.count(others, "other", "others") : "")
              + advice);
    }
  }

  /** The distinct edges. No more may be added afterwards. */
  public long distinctEdges() throws GraphFileException {
    return adjacency().arcs() / 2;
  }

  public Adjacency adjacency() throws GraphFileException {
    if (numbered != null && size() - 2 * records() - weights.size() > Limits.UNMENTIONED_VERTICES) {
      throw Faults.pastLimit(
          name,
          0,
          "the header declares "
              + size()
              + " vertices, of which more than "
              + Limits.UNMENTIONED_VERTICES
              + " appear nowhere; correct it, or drop the isolated vertices");
    }
    if (size() > Limits.VERTICES) {
      throw Faults.pastLimit(
          name, 0, "there are more than " + Limits.VERTICES + " vertices; split the graph");
    }
    requireMemory((long) BYTES_PER_VERTEX * size());
    if (adjacency == null) adjacency = edges.build(size());
    if (adjacency.size() < size()) adjacency = adjacency.padded(size());
    return adjacency;
  }

  private static void requireMemory(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new OutOfMemoryError("the graph does not fit the heap");
    }
  }

  /**
   * Compares a header's number of edges with the body, in any of the ways in which publishers
   * count.
   */
  public void checkEdgeCount(long declared, long lastLine, boolean terminated)
      throws GraphFileException {
    if (declared == records()) return;
    long distinct = distinctEdges();
    if (declared == distinct
        || declared == distinct + loops
        || (declared == 2 * distinct && terminated)) {
      return;
    }
    if (declared > records() && !terminated) {
      throw Faults.broken(
          name,
          lastLine,
          "the file seems cut short: it stops without a line end after "
              + records()
              + " of "
              + declared
              + " edges");
    }
    warn(
        "the header declares "
            + Faults.count(declared, "edge", "edges")
            + ", but the file has "
            + records());
  }

  StoredGraph build() throws GraphFileException {
    Adjacency graph = adjacency();
    long repeats = edges.count() - graph.arcs() / 2;
    if (directed && edges.count() > 0) {
      warn(
          Faults.count(edges.count(), "directed edge was", "directed edges were")
              + " made undirected");
    }
    if (repeats > 0 && !repeatsExpected) {
      warn(
          Faults.count(repeats, "repeated or reversed edge was", "repeated or reversed edges were")
              + " merged");
    }
    if (loops > 0 && options.coverLoops()) {
      warn(
          Faults.count(
                  looped.cardinality(),
                  "vertex has a self-loop, and so is",
                  "vertices have a self-loop, and so are")
              + " forced into the cover");
    } else if (loops > 0) {
      warn(
          Faults.count(loops, "self-loop was", "self-loops were")
              + " dropped; --loops cover forces their vertices into the cover instead");
      looped.clear();
    }
    if (options.complement()) {
      if (graph.complementEdges() > Limits.COMPLEMENT_EDGES) {
        throw Faults.pastLimit(
            name,
            0,
            "the complement would have "
                + graph.complementEdges()
                + " edges, and the limit is "
                + Limits.COMPLEMENT_EDGES
                + "; leave out --complement");
      }
      graph = graph.complement();
    }
    Origin origin = notes.toOrigin(edges, options.complement() ? null : graph);
    return new StoredGraph(graph, labels(), buildWeights(), looped, warnings, origin);
  }

  private Weights buildWeights() {
    if (weights.isEmpty()) return Weights.ones(size());
    BigDecimal[] values = new BigDecimal[size()];
    Arrays.fill(values, BigDecimal.ONE);
    weights.forEach((vertex, weight) -> values[vertex] = weight);
    return Weights.of(values);
  }
}
