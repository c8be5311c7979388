package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.LookAlikes;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of a file while it is read: their labels and weights, and edges, points or pairs. */
public final class Items {
  private static final int BYTES_PER_VERTEX = 60;

  public final Weighing weighing;

  /** Takes the values of pairs; null if only edges are wanted. */
  public final @Nullable PairSink pairs;

  public final Notes notes = new Notes();

  public final String name;
  private final List<String> warnings;
  private final EdgeBuffer edges = new EdgeBuffer();
  private final BitSet looped = new BitSet();
  private final Map<Integer, BigDecimal> weights = new HashMap<>();
  private LabelTable table = new LabelTable();
  private Labels.@Nullable Numbered numbered;
  private @Nullable Adjacency adjacency;

  private long arcsInRows;
  private long loops;
  private @Nullable KeyedNames keyed;
  private Keys keys = Keys.NONE;
  private Places places = Places.NONE;
  private @Nullable Features features;
  private final BitSet demand = new BitSet();
  private boolean directed;
  private boolean repeatsExpected;
  private boolean listsAllVertices;

  public Items(String name, Weighing weighing, @Nullable PairSink pairs, List<String> warnings) {
    this.name = name;
    this.weighing = weighing;
    this.pairs = pairs;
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
    numbered = null;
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
    adjacency = null;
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

  /** The items are these sites, which a later step links. */
  public void place(Places sites) {
    places = sites;
    listsAllVertices = true;
  }

  public Places places() {
    return places;
  }

  public boolean hasPoints() {
    return places.dimensions() > 0 || features != null;
  }

  /** Says that the items are vectors, which a reader adds here. */
  public void expect(Features vectors) {
    features = vectors;
  }

  /** Null unless the items are vectors. */
  public @Nullable Features features() {
    return features;
  }

  /** The items that are only to be served. */
  public BitSet demand() {
    return demand;
  }

  /** Makes these names the demand. One that is in no pair is an item too. */
  public void markDemand(List<String> names, String file) throws GraphFileException {
    for (String label : names) {
      if (!isLabelled() && labels().find(label) < 0) {
        throw Faults.broken(file, 0, "the graph has no vertex " + Faults.quote(label));
      }
      demand.set(isLabelled() ? table.add(label) : labels().find(label));
    }
    if (demand.isEmpty() || demand.cardinality() == size()) {
      throw Faults.broken(
          file,
          0,
          demand.isEmpty()
              ? "the file lists no item"
              : "this names every item as demand, which leaves no candidate");
    }
  }

  /** Appends the points of another file as demand, which weighs nothing. */
  public void addDemand(Items other) throws GraphFileException {
    int first = size();
    if (features != null) {
      Demand.append(features, other);
    } else {
      places = Demand.joined(this, other);
    }
    table = Demand.labels(this, other);
    numbered = null;
    demand.set(first, size());
    demand.stream().forEach(v -> weights.put(v, BigDecimal.ZERO));
    notes.include(other.notes);
    for (Records rows : other.notes.tables()) notes.keep(rows.shifted(first));
  }

  /** Adds the edges of another file, by their labels. */
  public void addEdges(Items other) throws GraphFileException {
    other.resolveKeys();
    resolveKeys();
    table = Demand.copyOf(labels(), size());
    numbered = null;
    int[] own =
        IntStream.range(0, other.size()).map(v -> table.add(other.labels().get(v))).toArray();
    Adjacency more = other.adjacency();
    for (int v = 0; v < own.length; v++) {
      if (other.looped.get(v)) edge(own[v], own[v]);
      for (int u : more.neighbours(v)) {
        if (u < v) edge(own[u], own[v]);
      }
    }
    notes.include(other.notes);
  }

  /** Says that the labels are whole keys until {@link #resolveKeys}. */
  public void key(@Nullable KeyedNames columns, String file) throws GraphFileException {
    if (size() > 0 && !Objects.equals(keyed, columns)) {
      throw Faults.broken(
          file, 0, "this file names its items by other columns than the one before it");
    }
    keyed = columns;
  }

  /** Null unless the labels are still keys. */
  public @Nullable KeyedNames keyed() {
    return keyed;
  }

  /** Replaces any keys by the labels. */
  public void resolveKeys() throws GraphFileException {
    KeyedNames columns = keyed;
    if (columns == null) return;
    keyed = null;
    keys = new Keys(columns.columns(), table, table.size());
    table = columns.labels(table, name, this::warn);
  }

  public Keys keys() {
    return keys;
  }

  /** Gives the next item that is added its whole key. */
  void addKey(String key) {
    ((LabelTable) keys.joined()).add(key);
    keys = new Keys(keys.names(), keys.joined(), keys.count() + 1);
  }

  public void warnOfLookAlikes() {
    String warning = keyed == null ? LookAlikes.warning(labels(), size()) : null;
    if (warning != null && !warnings.contains(warning)) warn(warning);
  }

  /** Records a row of totals, which is no item. */
  public void leaveOutTotals(String file, long line) {
    notes.leaveOut(file, line, "it holds totals");
    warn("line " + line + " of " + file + " looks like a row of totals, and was left out");
  }

  /** The edges as they were given, with a warning of each change. */
  public Adjacency edges() throws GraphFileException {
    long repeats = edges.count() - distinctEdges();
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
    return adjacency();
  }

  public BitSet looped() {
    return looped;
  }

  /** Of so many vertices, which may be more than these. */
  public Weights weights(int size) {
    if (weights.isEmpty()) return Weights.ones(size);
    BigDecimal[] values = new BigDecimal[size];
    Arrays.fill(values, BigDecimal.ONE);
    weights.forEach((vertex, weight) -> values[vertex] = weight);
    return Weights.of(values);
  }

  /** The edges given so far, with repeats and loops. */
  public long records() {
    return edges.count() + arcsInRows + loops;
  }

  public long loops() {
    return loops;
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

  /** The distinct edges. */
  public long distinctEdges() throws GraphFileException {
    return adjacency().arcs() / 2;
  }

  public Adjacency adjacency() throws GraphFileException {
    checkSize();
    if (adjacency == null) adjacency = edges.build(size());
    if (adjacency.size() < size()) adjacency = adjacency.padded(size());
    return adjacency;
  }

  /** Refuses a number of items that is absurd, before anything is allocated for them. */
  public void checkSize() throws GraphFileException {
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
}
