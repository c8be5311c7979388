package dev.mmvc;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.graph.families.Kneser;
import dev.mmvc.internal.graph.families.WorstCases;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Makes graphs of common families, with the labels 1, 2, 3 and so on. The random ones depend on
 * their seed alone. A negative or impossible size throws {@link IllegalArgumentException}, and one
 * past the limits {@link GraphTooLargeException}. Thread-safe.
 */
public final class GraphFamilies {
  private GraphFamilies() {}

  /** Returns a grid, numbered row by row. */
  public static Graph grid(int rows, int columns) {
    check((double) rows * columns, 0, rows, columns);
    return StoredGraph.of(Families.grid(rows, columns));
  }

  /** Returns a path. */
  public static Graph path(int vertices) {
    return grid(vertices, 1);
  }

  /** Returns a star, whose centre is the first vertex. */
  public static Graph star(int vertices) {
    check(vertices, 0, vertices);
    return StoredGraph.of(Families.star(vertices));
  }

  /** Returns the squares of a chessboard, joined where a queen can move. */
  public static Graph queen(int side) {
    check(Math.pow(side, 2), Math.pow(side, 3) * 5 / 3, side);
    return StoredGraph.of(Families.queen(side));
  }

  /** Returns a cycle of at least 3 vertices. */
  public static Graph cycle(int vertices) {
    check(vertices, vertices, vertices);
    if (vertices < 3) throw new Refusal("a cycle has at least 3 vertices");
    return StoredGraph.of(Families.cycle(vertices));
  }

  /** Returns the squares of a board, row by row, joined where a king can move. */
  public static Graph king(int rows, int columns) {
    check((double) rows * columns, 4.0 * rows * columns, rows, columns);
    return StoredGraph.of(Families.king(rows, columns));
  }

  /** Returns the squares of a board, row by row, joined where a knight can move. */
  public static Graph knight(int rows, int columns) {
    check((double) rows * columns, 4.0 * rows * columns, rows, columns);
    return StoredGraph.of(Families.knight(rows, columns));
  }

  /** Returns the subsets of one size, in colexicographic order, joined where they are disjoint. */
  public static Graph kneser(int elements, int size) {
    double subsets = Kneser.binomial(elements, size);
    check(subsets, subsets * Kneser.binomial(elements - size, size) / 2, elements, size);
    if (size < 1 || size > elements) {
      throw new Refusal("the subsets' size must be from 1 to the number of elements");
    }
    return StoredGraph.of(Kneser.of(elements, size));
  }

  /** Returns triangles with two pendants at each corner, on which ProcedureB has 3^count leaves. */
  public static Graph triangles(int count) {
    check(9.0 * count, 9.0 * count, count);
    return StoredGraph.of(WorstCases.cliquesWithPendants(count, 3));
  }

  /** Returns stars of two leaves each, on which ProcedureA tries its whole family of subsets. */
  public static Graph stars(int count) {
    check(3.0 * count, 2.0 * count, count);
    return StoredGraph.of(WorstCases.cliquesWithPendants(count, 1));
  }

  /**
   * Returns a graph on which ProcedureA as published reaches only (vc + 1) / (2 vc − leftOut) of
   * the optimum, if its share x of vc is below {@code leftOut}.
   */
  public static Graph tightForA(int vc, int leftOut) {
    check(2.0 * vc + 1, vc * (vc + 1.0), vc, leftOut);
    if (leftOut < 1 || leftOut >= vc) {
      throw new Refusal("at least 1 must be left out, and fewer than all");
    }
    return StoredGraph.of(WorstCases.tightForA(vc, leftOut));
  }

  /**
   * Returns a graph on which ProcedureB as published reaches only (2 size + 4) / (3 size + 3) of
   * the optimum.
   */
  public static Graph tightForB(int size) {
    check(3.0 * size + 5, 2 * Math.pow(size + 2.0, 2), size);
    return StoredGraph.of(WorstCases.tightForB(size));
  }

  /**
   * Returns the same edges with whole weights, chosen uniformly from a range that includes both
   * ends.
   */
  public static Graph withWeights(Graph graph, int lightest, int heaviest, long seed) {
    if (lightest < 0 || lightest > heaviest) {
      throw new Refusal("the weights must rise from 0 or more");
    }
    return StoredGraph.of(
        ((StoredGraph) graph).adjacency(),
        Weights.of(
            new SplittableRandom(seed)
                .split()
                .longs(graph.vertexCount(), lightest, heaviest + 1L)
                .mapToObj(BigDecimal::valueOf)
                .toArray(BigDecimal[]::new)));
  }

  /** Returns a hypercube. */
  public static Graph hypercube(int dimension) {
    check(Math.pow(2, dimension), dimension * Math.pow(2, dimension - 1), dimension);
    return StoredGraph.of(Families.hypercube(dimension));
  }

  /** Returns a graph with exactly this many edges, chosen uniformly. */
  public static Graph random(int vertices, int edges, long seed) {
    // Telling new edges from old takes several times the room of the edges.
    check(vertices, 4.0 * edges, vertices, edges);
    return StoredGraph.of(Families.random(vertices, edges, seed));
  }

  /**
   * Returns a graph with a small cover: first the hubs, with random edges among them, and then the
   * others, each with two to four hubs.
   */
  public static Graph hubs(int hubs, int others, int edgesAmongHubs, long seed) {
    check(
        (double) hubs + others,
        4.0 * ((double) others + edgesAmongHubs),
        hubs,
        others,
        edgesAmongHubs);
    return StoredGraph.of(Families.hubs(hubs, others, edgesAmongHubs, seed));
  }

  static void check(double vertices, double edges, int... sizes) {
    if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
      throw new Refusal("sizes must not be negative");
    }
    GraphTooLargeException.check(vertices, edges);
  }
}
