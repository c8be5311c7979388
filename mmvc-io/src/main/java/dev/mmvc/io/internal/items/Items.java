package dev.mmvc.io.internal.items;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Places;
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
  /** What the user has said of keys, sides and systems. */
  public final Particulars given;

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
  private final BitSet existing = new BitSet();
  private @Nullable Crs crs;
  private boolean directed;
  private boolean repeatsExpected;
  private boolean listsAllVertices;

  public Items(
      String name,
      Weighing weighing,
      Particulars given,
      @Nullable PairSink pairs,
      List<String> warnings) {
    this.given = given;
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
  public void place(Places sites, @Nullable Crs system) {
    places = sites;
    crs = system;
    listsAllVertices = true;
  }

  /** Null for plain x and y. */
  public @Nullable Crs crs() {
    return crs;
  }

  /** The system that the user has named, for coordinates whose file names none. */
  public @Nullable Crs givenCrs() throws GraphFileException {
    return given.crs() == null ? null : Crs.of(given.crs(), name);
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

  /** The items that are there already. */
  public BitSet existing() {
    return existing;
  }

  /** Whether an item needs a weight, as it may be chosen. */
  public boolean isCandidate(int item) {
    return !demand.get(item) && !existing.get(item);
  }

  /** Which way each edge was written. */
  public LinkRule.Test arrows() throws GraphFileException {
    Adjacency links = adjacency();
    BitSet written = new BitSet();
    edges.forEach((u, v) -> written.set(links.arc(u, v)));
    return (u, v) -> written.get(links.arc(u, v));
  }

  /** Adds the edges of another file, by their labels. */
  public void addEdges(Items other) throws GraphFileException {
    other.resolveKeys();
    resolveKeys();
    table = FurtherPoints.copyOf(labels(), size());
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
    if (given.directed()) return adjacency();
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
    existing.stream().forEach(v -> weights.put(v, BigDecimal.ZERO));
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
    for (int v = 0; v < size(); v++) {
      if (weights.containsKey(v) || !isCandidate(v)) continue;
      long others =
          IntStream.range(v + 1, size())
              .filter(u -> !weights.containsKey(u) && isCandidate(u))
              .count();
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
    Sizes.check(this);
    if (adjacency == null) adjacency = edges.build(size());
    if (adjacency.size() < size()) adjacency = adjacency.padded(size());
    return adjacency;
  }
}
