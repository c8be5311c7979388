package dev.mmvc;

import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * An undirected graph whose vertices have distinct labels and non-negative decimal weights.
 * Vertices are numbered from 0, in the order in which they were first named.
 *
 * <p>Graphs are immutable, and safe to share between threads.
 */
public sealed interface Graph permits StoredGraph {
  /** Returns a builder for a graph with no vertices yet. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the number of distinct edges, without loops. */
  long edgeCount();

  /** Returns a vertex's label, spelled as it was given. */
  String label(int vertex);

  /** Returns the number of the vertex with exactly this label, or -1. */
  int indexOf(String label);

  /** Returns a vertex's weight, which is 1 unless another was given. */
  BigDecimal weight(int vertex);

  /** Returns the exact weight of all vertices. */
  BigDecimal totalWeight();

  /** Returns a new array of a vertex's neighbours, ascending. */
  int[] neighbours(int vertex);

  /**
   * Returns a new array of a site's coordinates: latitude and longitude if the graph {@linkplain
   * #isGeographic is geographic}, and else x, y and perhaps z. It is empty unless the graph was
   * made from {@link Sites}, or read with a range.
   */
  double[] coordinates(int vertex);

  /** Returns whether the coordinates are latitudes and longitudes. */
  boolean isGeographic();

  /**
   * Returns the value by which a table of pairs or a matrix linked two vertices. It is empty if
   * none did. Of several conditions, the first gives it.
   */
  OptionalDouble pairValue(int first, int second);

  /**
   * Returns how a file was understood: its {@code layout}, the count of {@code items}, and for a
   * table the {@code reasons}. Where they apply, {@code ends}, {@code coordinates}, {@code label},
   * {@code value}, {@code weight} and {@code within} name columns, and {@code condition} says which
   * pairs were linked. Of so many {@code pairs}, or {@code rows} if there are too many items to
   * tell, so many were {@code linked}. {@code leftOut} counts the sites without coordinates, and
   * {@code leftOutRows} gives the {@code lines} of each {@code file} that went unused, and {@code
   * why}.
   */
  Map<String, Object> reading();

  /** Returns what was changed or ignored in making this graph, a sentence each. */
  List<String> warnings();

  /** Collects vertices and edges. Not thread-safe, and good for one graph. */
  final class Builder {
    private final LabelTable labels = new LabelTable();
    private final EdgeBuffer edges = new EdgeBuffer();
    private final List<BigDecimal> weights = new ArrayList<>();
    private final BitSet looped = new BitSet();
    private boolean built;

    private Builder() {}

    /** Adds a vertex of weight 1, unless the graph has it already. */
    public Builder addVertex(String label) {
      vertex(label);
      return this;
    }

    /**
     * Adds a vertex, or changes its weight.
     *
     * @throws IllegalArgumentException if the weight is negative or has more than 400 digits
     */
    public Builder addVertex(String label, BigDecimal weight) {
      String objection = Weights.objection(weight);
      if (objection != null) {
        throw new Refusal("the weight of \"" + label + "\" " + objection);
      }
      weights.set(vertex(label), weight);
      return this;
    }

    /**
     * Adds an edge, and any end that is new. Repeats are merged. A loop forces its vertex into
     * every cover.
     */
    public Builder addEdge(String first, String second) {
      int u = vertex(first);
      int v = vertex(second);
      if (u == v) {
        looped.set(u);
      } else {
        edges.add(u, v);
      }
      return this;
    }

    /**
     * Returns the graph. After this, the builder throws {@link IllegalStateException} on any
     * change.
     */
    public Graph build() {
      built = true;
      return new StoredGraph(
          edges.build(labels.size()),
          labels,
          Weights.of(weights.toArray(new BigDecimal[0])),
          looped,
          List.of());
    }

    private int vertex(String label) {
      if (built) throw new IllegalStateException("the graph has been built");
      int vertex = labels.add(label);
      if (vertex == weights.size()) weights.add(BigDecimal.ONE);
      return vertex;
    }
  }
}
