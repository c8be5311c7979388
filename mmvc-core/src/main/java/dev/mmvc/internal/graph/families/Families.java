package dev.mmvc.internal.graph.families;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.Refusal;
import java.util.SplittableRandom;

/** Common families of graphs. The random ones depend on their seed alone. */
public final class Families {
  private Families() {}

  /** The cell in row {@code r} and column {@code c} is vertex {@code r * columns + c}. */
  public static Adjacency grid(int rows, int columns) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) edges.add(v - 1, v);
      if (v >= columns) edges.add(v - columns, v);
    }
    return edges.build(rows * columns);
  }

  public static Adjacency queen(int side) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < side * side; v++) {
      int column = v % side;
      for (int distance = 1; distance < side; distance++) {
        if (column + distance < side) edges.add(v, v + distance);
        if (v / side + distance >= side) continue;
        int below = v + distance * side;
        edges.add(v, below);
        if (column + distance < side) edges.add(v, below + distance);
        if (column >= distance) edges.add(v, below - distance);
      }
    }
    return edges.build(side * side);
  }

  public static Adjacency cycle(int size) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < size; v++) edges.add(v, (v + 1) % size);
    return edges.build(size);
  }

  public static Adjacency king(int rows, int columns) {
    return leaper(rows, columns, new int[][] {{0, 1}, {1, -1}, {1, 0}, {1, 1}});
  }

  public static Adjacency knight(int rows, int columns) {
    return leaper(rows, columns, new int[][] {{1, -2}, {1, 2}, {2, -1}, {2, 1}});
  }

  /** Each move is so many rows down and columns to the right. */
  private static Adjacency leaper(int rows, int columns, int[][] moves) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < rows * columns; v++) {
      for (int[] move : moves) {
        int row = v / columns + move[0];
        int column = v % columns + move[1];
        if (row < rows && column >= 0 && column < columns) edges.add(v, row * columns + column);
      }
    }
    return edges.build(rows * columns);
  }

  public static Adjacency hypercube(int dimension) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < 1 << dimension; v++) {
      for (int bit = 1; bit <= v; bit <<= 1) {
        if ((v & bit) != 0) edges.add(v, v ^ bit);
      }
    }
    return edges.build(1 << dimension);
  }

  public static Adjacency star(int size) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 1; v < size; v++) edges.add(0, v);
    return edges.build(size);
  }

  /** Exactly this many distinct edges, chosen uniformly. */
  public static Adjacency random(int size, long edgeCount, long seed) {
    long pairs = (long) size * (size - 1) / 2;
    if (edgeCount > pairs) {
      throw new Refusal(size + " vertices have room for " + pairs + " edges, not " + edgeCount);
    }
    if (edgeCount > pairs / 2) return random(size, pairs - edgeCount, seed).complement();
    SplittableRandom random = new SplittableRandom(seed);
    EdgeBuffer edges = new EdgeBuffer();
    LongIndex seen = new LongIndex();
    while (edges.count() < edgeCount) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      if (u < v && seen.add((long) u << 32 | v) == edges.count()) edges.add(u, v);
    }
    return edges.build(size);
  }

  /**
   * The paper's case: the first vertices are hubs with random edges among them, and each other
   * vertex has two to four hubs.
   */
  public static Adjacency hubs(int hubs, int others, long hubEdges, long seed) {
    Adjacency inner = random(hubs, hubEdges, seed);
    EdgeBuffer edges = new EdgeBuffer();
    for (int hub = 0; hub < hubs; hub++) {
      for (int other : inner.neighbours(hub)) edges.add(hub, other);
    }
    SplittableRandom random = new SplittableRandom(~seed);
    for (int v = hubs; v < hubs + others; v++) {
      for (int hub : sample(hubs, Math.min(hubs, 2 + random.nextInt(3)), random)) edges.add(hub, v);
    }
    return edges.build(hubs + others);
  }

  /** Distinct numbers below the limit, ascending. */
  public static int[] sample(int limit, int count, SplittableRandom random) {
    return random.ints(0, limit).distinct().limit(count).sorted().toArray();
  }
}
