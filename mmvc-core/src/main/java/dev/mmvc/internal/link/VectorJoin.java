package dev.mmvc.internal.link;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;

/**
 * Joins vectors block by block. The blocks are the leaves of a k-d tree, so in few dimensions their
 * boxes rule out most pairs of them. A filter in single precision, which errs only towards passing,
 * rules out most of the rest.
 */
final class VectorJoin {
  private static final int SIZE = BlockFilter.SIZE;
  private static final int BOX_AXES = 16;

  /** With fewer multiplications, the plain filter ends before the faster one has been compiled. */
  private static final double WORTH_LOADING = 5e9;

  /** Up to {@link #SIZE} points, with their box. A term of minus infinity pads it. */
  private record Block(
      int[] positions,
      float[][] columns,
      float[] terms,
      float[] low,
      float[] high,
      boolean isDemand) {}

  private final VectorSpace space;
  private final int[] items;
  private final Scope scope;
  private final Projection points;
  private final boolean manhattan;
  private final int boxAxes;

  /** Several times the relative error of a sum over the axes. */
  private final double slack;

  private final List<Block> blocks = new ArrayList<>();

  VectorJoin(VectorSpace space, int[] items, Scope scope) {
    this.space = space;
    this.items = items;
    this.scope = scope;
    points = new Projection(space, items);
    manhattan = space.geometry.addsGaps();
    boxAxes = Math.min(BOX_AXES, points.dimensions);
    slack = (points.dimensions + 16) * 0x1p-22;
    int candidates = (int) Arrays.stream(items).filter(item -> item < scope.candidates()).count();
    divide(IntStream.range(0, candidates).toArray());
    divide(IntStream.range(candidates, items.length).toArray());
  }

  private void divide(int[] positions) {
    if (positions.length <= SIZE) {
      if (positions.length > 0) blocks.add(block(positions));
      return;
    }
    int axis = widestAxis(positions);
    int[] order =
        SortKeys.order(positions.length, i -> points.coordinate(items[positions[i]], axis));
    Arrays.setAll(order, i -> positions[order[i]]);
    int half = (positions.length + SIZE - 1) / SIZE / 2 * SIZE;
    divide(Arrays.copyOf(order, half));
    divide(Arrays.copyOfRange(order, half, order.length));
  }

  private int widestAxis(int[] positions) {
    double[] gaps = new double[boxAxes];
    int step = positions.length / 64;
    for (int i = step; i < positions.length; i += step) {
      for (int axis = 0; axis < boxAxes; axis++) {
        gaps[axis] +=
            Math.abs(
                points.coordinate(items[positions[i]], axis)
                    - points.coordinate(
                        items[positions[(i + positions.length / 2) % positions.length]], axis));
      }
    }
    return SortKeys.order(boxAxes, axis -> -gaps[axis])[0];
  }

  /**
   * A pair's terms and score add up to the radius less their distance, or half that of the squares.
   */
  private Block block(int[] positions) {
    float[][] columns = new float[points.dimensions][SIZE];
    float[] terms = new float[SIZE];
    Arrays.fill(terms, Float.NEGATIVE_INFINITY);
    for (int j = 0; j < positions.length; j++) {
      double length = place(items[positions[j]], columns, j);
      terms[j] =
          (float)
              (manhattan
                  ? (1 + slack) / 2 + slack * length
                  : (1 + slack) / 4 - (1 - slack) * length / 2);
    }
    float[] low = new float[boxAxes];
    float[] high = new float[boxAxes];
    for (int axis = 0; axis < boxAxes; axis++) {
      low[axis] = Float.MAX_VALUE;
      high[axis] = -Float.MAX_VALUE;
      for (int j = 0; j < positions.length; j++) {
        if (columns[axis][j] <= low[axis]) low[axis] = Math.nextDown(columns[axis][j]);
        if (columns[axis][j] >= high[axis]) high[axis] = Math.nextUp(columns[axis][j]);
      }
    }
    return new Block(
        positions, columns, terms, low, high, items[positions[0]] >= scope.candidates());
  }

  /** Returns the point's Manhattan length, or the square of its Euclidean one. */
  private double place(int item, float[][] columns, int j) {
    double factor = space.factor(item);
    double length = 0;
    for (int axis = 0; axis < columns.length; axis++) {
      float value = points.coordinate(item, axis, factor);
      columns[axis][j] = value;
      length += manhattan ? Math.abs(value) : (double) value * value;
    }
    return length;
  }

  Adjacency links() {
    boolean large = 0.5 * items.length * items.length * points.dimensions > WORTH_LOADING;
    return links(large ? fastestFilter() : new PlainFilter());
  }

  private static BlockFilter fastestFilter() {
    for (BlockFilter filter : ServiceLoader.load(BlockFilter.class)) {
      if (filter.isUsable()) return filter;
    }
    return new PlainFilter();
  }

  Adjacency links(BlockFilter filter) {
    LinkRule.Test test = space.at(space.threshold());
    return BlockJoin.run(
        space,
        items,
        blocks.size(),
        () -> {
          float[] rows = new float[SIZE * points.dimensions];
          IntList hits = new IntList();
          return (task, edges) -> {
            Block own = blocks.get(task);
            if (scope.onlyAcross() && !own.isDemand()) return;
            pack(own.columns(), rows);
            for (int earlier = 0; earlier <= task && !blocks.get(earlier).isDemand(); earlier++) {
              Block other = blocks.get(earlier);
              if (areApart(own, other)) continue;
              hits.clear();
              filter.scan(rows, own.terms(), other.columns(), other.terms(), manhattan, hits);
              settle(hits, own, other, earlier == task, test, edges);
            }
          };
        },
        scope);
  }

  private static void pack(float[][] columns, float[] rows) {
    int tile = BlockFilter.TILE;
    for (int axis = 0; axis < columns.length; axis++) {
      for (int i = 0; i < SIZE; i++) {
        rows[(i / tile * columns.length + axis) * tile + i % tile] = columns[axis][i];
      }
    }
  }

  private boolean areApart(Block first, Block second) {
    double sum = 0;
    for (int axis = 0; axis < boxAxes && sum <= 1 + slack; axis++) {
      double gap =
          Math.max(
              0,
              Math.max(
                  (double) first.low()[axis] - second.high()[axis],
                  (double) second.low()[axis] - first.high()[axis]));
      sum += manhattan ? gap : gap * gap;
    }
    return sum > 1 + slack;
  }

  private void settle(
      IntList hits, Block own, Block other, boolean same, LinkRule.Test test, EdgeBuffer edges) {
    for (int hit = 0; hit < hits.size(); hit++) {
      int i = hits.get(hit) / SIZE;
      int j = hits.get(hit) % SIZE;
      if (same && j >= i) continue;
      int u = own.positions()[i];
      int v = other.positions()[j];
      if (scope.admits(items[u], items[v]) && test.links(items[u], items[v])) edges.add(u, v);
    }
  }
}
