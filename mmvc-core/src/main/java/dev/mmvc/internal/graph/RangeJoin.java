package dev.mmvc.internal.graph;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Joins the places that are within a range, through a grid of cubes as wide as the range. It counts
 * the edges before it stores any. The time is linear in the places and edges.
 */
public final class RangeJoin {
  /** About what the solver needs for each edge, with its copies of the graph. */
  private static final int BYTES_PER_EDGE = 40;

  private static final int BITS = 21;
  private static final long MASK = (1L << BITS) - 1;

  /**
   * Which places are joined.
   *
   * @param inclusive whether those that are exactly the range apart are
   * @param groups if given, only places with the same number are
   */
  public record Reach(double range, boolean inclusive, int @Nullable [] groups) {
    public static Reach upTo(double range) {
      return new Reach(range, true, null);
    }
  }

  private final int size;
  private final int @Nullable [] groups;
  private final boolean flat;
  private final double reachSquared;
  private final LongIndex cells = new LongIndex();
  private final long[] keyOfCell;
  private final int[] first;

  /** The places and their points, cell by cell. */
  private final int[] members;

  private final double[] points;

  private RangeJoin(Places places, int size, Reach rule) {
    this.size = size;
    groups = rule.groups();
    double range = rule.range();
    flat = places.dimensions() == 2 && !places.geographic();
    double[] given = new double[3 * size];
    for (int v = 0; v < size; v++) places.inSpace(v, given, 3 * v);
    double largest = Arrays.stream(given).map(Math::abs).max().orElse(0);
    // Sites count as exactly the range apart, although 0.3 − 0.2 is not 0.1 in binary.
    double tolerance = 8 * Math.ulp(Math.max(largest, range));
    double reach = places.chord(range) + (rule.inclusive() ? tolerance : -tolerance);
    reachSquared = reach * Math.abs(reach);
    double width = Math.max(1.001 * reach, Math.max(largest * 0x1p-36, Double.MIN_NORMAL));
    int[] cellOf = new int[size];
    keyOfCell = new long[size];
    first = new int[size + 2];
    for (int v = 0; v < size; v++) {
      long key = 0;
      for (int axis = 0; axis < 3; axis++) {
        // Each group has its grid somewhere else, so that groups seldom share a cell.
        long shift = groups == null ? 0 : LongIndex.mix(3L * groups[v] + axis);
        key |= ((shift + (long) Math.floor(given[3 * v + axis] / width)) & MASK) << (BITS * axis);
      }
      cellOf[v] = cells.add(key);
      keyOfCell[cellOf[v]] = key;
      first[cellOf[v] + 2]++;
    }
    for (int c = 2; c < first.length; c++) first[c] += first[c - 1];
    members = new int[size];
    points = new double[given.length];
    for (int v = 0; v < size; v++) {
      int at = first[cellOf[v] + 1]++;
      members[at] = v;
      System.arraycopy(given, 3 * v, points, 3 * at, 3);
    }
  }

  /** The most edges that {@link #of} makes: the stated limit, or what the heap can hold. */
  public static long mostEdges() {
    return Math.min(StoredGraph.MOST_EDGES, Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
  }

  /** Returns null if there would be more than so many edges. */
  public static @Nullable Adjacency of(Places places, int size, Reach reach, long mostEdges) {
    RangeJoin join = new RangeJoin(places, size, reach);
    int[] start = new int[size + 1];
    if (!join.scan(start, null, 2 * mostEdges)) return null;
    for (int v = 0; v < size; v++) start[v + 1] += start[v];
    int[] target = new int[start[size]];
    join.scan(start, target, Long.MAX_VALUE);
    return new Adjacency(start, target);
  }

  /** Without a target, counts each vertex's neighbours; with one, lists them. */
  private boolean scan(int[] start, int @Nullable [] target, long mostArcs) {
    IntList near = new IntList();
    int[] found = new int[size];
    long arcs = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      findNear(keyOfCell[cell], near);
      for (int at = first[cell]; at < first[cell + 1]; at++) {
        int count = 0;
        for (int i = 0; i < near.size(); i++) count = collect(at, near.get(i), found, count);
        arcs += count;
        if (arcs > mostArcs) return false;
        if (target == null) {
          start[members[at] + 1] = count;
        } else {
          Arrays.sort(found, 0, count);
          System.arraycopy(found, 0, target, start[members[at]], count);
        }
      }
    }
    return true;
  }

  /** Keys wrap around, which at worst brings a far cell in for a look. */
  private void findNear(long key, IntList near) {
    near.clear();
    for (int offsets = flat ? 9 : 0; offsets < (flat ? 18 : 27); offsets++) {
      long other = 0;
      for (int axis = 0, rest = offsets; axis < 3; axis++, rest /= 3) {
        other |= (((key >> (BITS * axis)) + rest % 3 - 1) & MASK) << (BITS * axis);
      }
      int cell = cells.find(other);
      if (cell >= 0) near.add(cell);
    }
  }

  private int collect(int at, int cell, int[] found, int from) {
    int count = from;
    for (int other = first[cell]; other < first[cell + 1]; other++) {
      double x = points[3 * at] - points[3 * other];
      double y = points[3 * at + 1] - points[3 * other + 1];
      double z = points[3 * at + 2] - points[3 * other + 2];
      if (x * x + y * y + z * z > reachSquared || other == at) continue;
      if (groups == null || groups[members[at]] == groups[members[other]]) {
        found[count++] = members[other];
      }
    }
    return count;
  }
}
