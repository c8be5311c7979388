package dev.mmvc.internal.certify;

import dev.mmvc.internal.engine.cuts.CuttingPlanes;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The integer program that a certificate is about. Proofs minimise whole multiples of a grain,
 * which never exceed the true costs: the weights, or for the heaviest independent set their
 * negatives.
 */
public final class Model {
  /** The bits above these are for the multipliers' denominators. */
  private static final int WEIGHT_BITS = 44;

  final StoredGraph graph;
  final boolean maximises;
  final BigDecimal grain;
  final long[] grains;

  /** Null for a vertex that need not be dominated. */
  final @Nullable Step[] need;

  private final BitSet joined = new BitSet();
  private final BitSet barred = new BitSet();
  private @Nullable List<int[]> cliques;
  private int visits;

  /** It maximises for the lightest cover, and then no vertex must be dominated. */
  public Model(StoredGraph graph, boolean maximises, int[] inSet, int[] notInSet) {
    this.graph = graph;
    this.maximises = maximises;
    for (int v : inSet) joined.set(v);
    for (int v : notInSet) barred.set(v);
    Weights weights = graph.weights();
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(weights.units()).sum());
    int shift = Math.max(0, bits - WEIGHT_BITS);
    grain = weights.unit().multiply(BigDecimal.valueOf(1L << shift));
    grains = new long[size()];
    need = new Step[size()];
    Adjacency adjacency = graph.adjacency();
    for (int v = 0; v < size(); v++) {
      grains[v] =
          weights.isRounded()
              ? cost(v).divide(grain, 0, RoundingMode.FLOOR).longValueExact()
              : (maximises ? -weights.units()[v] : weights.units()[v]) >> shift;
      if (graph.isLooped(v)) {
        barred.set(v);
      } else if (!maximises) {
        int[] closed =
            Arrays.copyOfRange(adjacency.target, adjacency.start[v], adjacency.start[v + 1] + 1);
        closed[closed.length - 1] = v;
        need[v] = Step.need(closed);
      }
    }
  }

  int size() {
    return graph.vertexCount();
  }

  BigDecimal cost(int v) {
    return maximises ? graph.weight(v).negate() : graph.weight(v);
  }

  /** The right side of x ≥ 0 or −x ≥ −1, or of what a fixed vertex has instead. */
  long right(int bound) {
    if (bound % 2 == 0) return joined.get(bound / 2) ? 1 : 0;
    return barred.get(bound / 2) ? 0 : -1;
  }

  /** The whole graph, before its bounds are applied. */
  Piece piece() {
    byte[] roles = new byte[size()];
    for (int v = 0; v < roles.length; v++) {
      roles[v] = need[v] != null ? Problem.UNDECIDED : Problem.CANDIDATE;
    }
    Problem problem = new Problem(graph.adjacency(), grains, roles);
    return new Piece(
        problem, IntStream.range(0, size()).toArray(), need, new CuttingPlanes(problem));
  }

  /** Cliques that hold every edge. */
  synchronized List<int[]> cliques() {
    if (cliques == null) cliques = EdgeCliques.of(graph.adjacency());
    return cliques;
  }

  /** A new value for {@link Step#visit}. The caller holds this model's lock while it uses it. */
  int nextVisit() {
    return ++visits;
  }
}
