package dev.mmvc.jgrapht;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Solution;
import dev.mmvc.Solver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.IndependentSetAlgorithm;
import org.jgrapht.alg.interfaces.VertexCoverAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * A vertex cover of a JGraphT graph, and the independent set that is its complement. Directions are
 * ignored, parallel edges merged, and a loop forces its vertex into the cover.
 *
 * <p>The graph and its weights are copied when this is made. The search runs once, when a result is
 * first asked for. Thread-safe.
 *
 * @param <V> the type of the vertices
 */
public final class CoverAlgorithm<V>
    implements VertexCoverAlgorithm<V>, IndependentSetAlgorithm<V> {
  private final List<V> vertices;
  private final dev.mmvc.Graph copy;
  private final boolean minimum;
  private final Solver solver;
  private @Nullable Solution solution;

  private CoverAlgorithm(List<V> vertices, dev.mmvc.Graph copy, boolean minimum, Solver solver) {
    this.vertices = vertices;
    this.copy = copy;
    this.minimum = minimum;
    this.solver = solver;
  }

  /** The largest minimal cover, and the smallest maximal independent set. */
  public static <V> CoverAlgorithm<V> maximumMinimal(Graph<V, ?> graph) {
    return of(graph, vertex -> 1, false);
  }

  /**
   * The heaviest minimal cover, and the lightest maximal independent set.
   *
   * @throws IllegalArgumentException if a vertex's weight is missing, negative or not finite
   */
  public static <V> CoverAlgorithm<V> maximumMinimal(
      Graph<V, ?> graph, Map<V, ? extends Number> weights) {
    return of(graph, weights::get, false);
  }

  /** The smallest cover, and the largest independent set. */
  public static <V> CoverAlgorithm<V> minimum(Graph<V, ?> graph) {
    return of(graph, vertex -> 1, true);
  }

  /**
   * The lightest cover, and the heaviest independent set.
   *
   * @throws IllegalArgumentException if a vertex's weight is missing, negative or not finite
   */
  public static <V> CoverAlgorithm<V> minimum(Graph<V, ?> graph, Map<V, ? extends Number> weights) {
    return of(graph, weights::get, true);
  }

  /**
   * Returns the same problem with a solver of your own, such as one with a time limit. Without
   * that, the search runs until it has its proof, as JGraphT's exact algorithms do. The solver
   * knows each vertex by its position in the graph's vertex set, from "0".
   */
  public CoverAlgorithm<V> using(Solver other) {
    return new CoverAlgorithm<>(vertices, copy, minimum, other);
  }

  private static <V, E> CoverAlgorithm<V> of(
      Graph<V, E> graph, Function<V, @Nullable Number> weights, boolean minimum) {
    List<V> vertices = List.copyOf(graph.vertexSet());
    Map<V, String> labels = new HashMap<>();
    dev.mmvc.Graph.Builder builder = dev.mmvc.Graph.builder();
    for (V vertex : vertices) {
      String label = Integer.toString(labels.size());
      labels.put(vertex, label);
      builder.addVertex(label, decimal(weights.apply(vertex), vertex));
    }
    for (E edge : graph.edgeSet()) {
      builder.addEdge(
          requireNonNull(labels.get(graph.getEdgeSource(edge))),
          requireNonNull(labels.get(graph.getEdgeTarget(edge))));
    }
    return new CoverAlgorithm<>(
        vertices, builder.build(), minimum, Solver.builder().noTimeLimit().build());
  }

  private static BigDecimal decimal(@Nullable Number weight, Object vertex) {
    if (weight == null || !Double.isFinite(weight.doubleValue()) || weight.doubleValue() < 0) {
      throw new IllegalArgumentException(
          "the weight of " + vertex + " must be a non-negative number, but is " + weight);
    }
    boolean exact =
        weight instanceof BigDecimal
            || weight instanceof BigInteger
            || weight instanceof Long
            || weight instanceof Float;
    return exact ? new BigDecimal(weight.toString()) : BigDecimal.valueOf(weight.doubleValue());
  }

  /** Returns the status, the bounds and the exact weights. */
  public synchronized Solution solution() {
    if (solution == null) solution = minimum ? solver.minimumCover(copy) : solver.solve(copy);
    return solution;
  }

  @Override
  public VertexCover<V> getVertexCover() {
    return new VertexCoverImpl<>(side(true), solution().coverWeight().doubleValue());
  }

  @Override
  public IndependentSet<V> getIndependentSet() {
    return new IndependentSetImpl<>(side(false), solution().independentSetWeight().doubleValue());
  }

  private Set<V> side(boolean cover) {
    Solution found = solution();
    Set<V> side = new LinkedHashSet<>();
    for (int v = 0; v < vertices.size(); v++) {
      if (found.inCover(v) == cover) side.add(vertices.get(v));
    }
    return side;
  }
}
