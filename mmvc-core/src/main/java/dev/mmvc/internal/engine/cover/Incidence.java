package dev.mmvc.internal.engine.cover;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A problem as set cover: which candidates serve which items, and which conflict. Both are numbered
 * from 0.
 *
 * @param vertex each candidate's vertex in the problem
 * @param cost of each candidate, and never negative
 */
public record Incidence(
    int[] vertex, long[] cost, int[][] itemsOf, int[][] serversOf, int[][] rivalsOf) {
  static Incidence of(Problem problem, IntPredicate isUsed) {
    int[] vertex =
        IntStream.range(0, problem.size())
            .filter(v -> problem.isCandidate(v) && isUsed.test(v))
            .toArray();
    int[] candidateOf = new int[problem.size()];
    Arrays.fill(candidateOf, -1);
    for (int c = 0; c < vertex.length; c++) candidateOf[vertex[c]] = c;
    int[][] serversOf =
        IntStream.range(0, problem.size())
            .filter(problem::isNeedy)
            .mapToObj(
                v ->
                    IntStream.concat(IntStream.of(v), Arrays.stream(problem.graph.neighbours(v)))
                        .map(u -> candidateOf[u])
                        .filter(c -> c >= 0)
                        .toArray())
            .toArray(int[][]::new);
    return new Incidence(
        vertex,
        Arrays.stream(vertex).mapToLong(v -> Math.max(0, problem.weight[v])).toArray(),
        transposed(serversOf, vertex.length),
        serversOf,
        Arrays.stream(vertex)
            .mapToObj(
                v ->
                    Arrays.stream(problem.graph.neighbours(v))
                        .map(u -> candidateOf[u])
                        .filter(c -> c >= 0)
                        .toArray())
            .toArray(int[][]::new));
  }

  /** Candidates of cost 1 that never conflict. */
  public static Incidence plain(int[] vertex, int[][] itemsOf, int items) {
    long[] ones = new long[vertex.length];
    Arrays.fill(ones, 1);
    return new Incidence(
        vertex,
        ones,
        itemsOf,
        transposed(itemsOf, items),
        Collections.nCopies(vertex.length, new int[0]).toArray(int[][]::new));
  }

  public static int[][] transposed(int[][] rows, int width) {
    int[] counts = new int[width];
    for (int[] row : rows) {
      for (int column : row) counts[column]++;
    }
    int[][] columns = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int column : rows[row]) columns[column][--counts[column]] = row;
    }
    return columns;
  }

  /** Without conflicts. The candidates are its first vertices. */
  public Problem toProblem() {
    int first = candidates();
    Adjacency graph =
        Adjacency.ofRows(
            first + items(),
            v ->
                v < first
                    ? Arrays.stream(itemsOf[v]).map(item -> first + item).toArray()
                    : serversOf[v - first]);
    byte[] roles = new byte[graph.size()];
    Arrays.fill(roles, 0, first, Problem.CANDIDATE);
    Arrays.fill(roles, first, roles.length, Problem.NEEDY);
    return new Problem(graph, Arrays.copyOf(cost, graph.size()), roles);
  }

  public int candidates() {
    return vertex.length;
  }

  public int items() {
    return serversOf.length;
  }

  public long entries() {
    return Arrays.stream(itemsOf).mapToLong(items -> items.length).sum();
  }
}
