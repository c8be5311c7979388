package dev.mmvc.internal.certify;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.cuts.CuttingPlanes;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.question.Program;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

  /** The pairs of variables of which at most one is 1. */
  final Adjacency conflicts;

  /**
   * The row of each vertex that must be dominated. The first vertices are the variables. One whose
   * servers are not itself and its conflicts has its row at a further vertex, which is no variable.
   */
  final @Nullable Step[] need;

  private final Program program;
  private @Nullable List<int[]> cliques;
  private int visits;

  public Model(Program program) {
    this.program = program;
    graph = program.graph();
    maximises = program.maximises();
    Weights weights = graph.weights();
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(weights.units()).sum());
    int shift = Math.max(0, bits - WEIGHT_BITS);
    grain = weights.unit().multiply(BigDecimal.valueOf(1L << shift));
    grains = new long[size()];
    Arrays.setAll(
        grains,
        v ->
            weights.isRounded()
                ? cost(v).divide(grain, 0, RoundingMode.FLOOR).longValueExact()
                : (maximises ? -weights.units()[v] : weights.units()[v]) >> shift);
    conflicts = Adjacency.ofRows(size(), program.conflicts());
    List<@Nullable Step> rows = new ArrayList<>(Collections.nCopies(size(), null));
    for (int v = program.needy().nextSetBit(0); v >= 0; v = program.needy().nextSetBit(v + 1)) {
      int[] servers = program.servers().apply(v);
      if (isClosedNeighbourhood(servers, v)) {
        rows.set(v, Step.need(servers));
      } else {
        rows.add(Step.need(servers));
      }
    }
    need = rows.toArray(new Step[0]);
  }

  private boolean isClosedNeighbourhood(int[] servers, int v) {
    int own = Arrays.binarySearch(servers, v);
    int from = conflicts.start[v];
    return own >= 0
        && servers.length == conflicts.degree(v) + 1
        && Arrays.equals(servers, 0, own, conflicts.target, from, from + own)
        && Arrays.equals(
            servers, own + 1, servers.length, conflicts.target, from + own, conflicts.start[v + 1]);
  }

  /** The number of variables. */
  int size() {
    return graph.vertexCount();
  }

  BigDecimal cost(int v) {
    return maximises ? graph.weight(v).negate() : graph.weight(v);
  }

  /** The right side of x ≥ 0 or −x ≥ −1, or of what a fixed vertex has instead. */
  long right(int bound) {
    if (bound % 2 == 0) return program.joined().get(bound / 2) ? 1 : 0;
    return program.barred().get(bound / 2) ? 0 : -1;
  }

  /** The whole graph, before its bounds are applied. */
  Piece piece() {
    byte[] roles = new byte[need.length];
    for (int v = 0; v < roles.length; v++) {
      roles[v] =
          v >= size() ? Problem.NEEDY : need[v] != null ? Problem.UNDECIDED : Problem.CANDIDATE;
    }
    Problem problem =
        new Problem(
            need.length == size() ? conflicts : withFurtherVertices(),
            Arrays.copyOf(grains, need.length),
            roles);
    return new Piece(
        problem, IntStream.range(0, need.length).toArray(), need, new CuttingPlanes(problem));
  }

  private Adjacency withFurtherVertices() {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < need.length; v++) {
      for (int u : v < size() ? conflicts.neighbours(v) : requireNonNull(need[v]).left.vertices) {
        if (u < v) edges.add(u, v);
      }
    }
    return edges.build(need.length);
  }

  /** About how many terms its rows have. */
  long terms() {
    return 10L * size()
        + conflicts.arcs() / 2
        + Arrays.stream(need).mapToLong(row -> row == null ? 0 : row.left.size()).sum();
  }

  /** Cliques that hold every edge. */
  synchronized List<int[]> cliques() {
    if (cliques == null) cliques = EdgeCliques.of(conflicts);
    return cliques;
  }

  /** A new value for {@link Step#visit}. The caller holds this model's lock while it uses it. */
  int nextVisit() {
    return ++visits;
  }
}
