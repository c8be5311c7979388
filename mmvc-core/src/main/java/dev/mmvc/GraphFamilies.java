package dev.mmvc;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.graph.families.Kneser;
import dev.mmvc.internal.util.Refusal;
import java.util.Arrays;

/**
 * Makes unweighted graphs of common families, with the labels 1, 2, 3 and so on. The random ones
 * depend on their seed alone. A negative or impossible size throws {@link
 * IllegalArgumentException}, and one past the limits {@link GraphTooLargeException}. Thread-safe.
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
