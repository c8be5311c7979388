package dev.mmvc.internal.link;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Joins sites through a grid of cubes as wide as the range. It counts the edges before it stores
 * any. The time is linear in the sites and edges, however far apart they lie.
 */
final class RangeJoin {
  /** A cell's key is a sum of these, so those of its neighbours follow by addition. */
  private static final long[] STRIDES = {
    0x9E3779B97F4A7C15L, 0xC2B2AE3D27D4EB4FL, 0x165667B19E3779F9L
  };

  /** Beyond so many cells from the origin, a quotient is too coarse to tell a site's cell. */
  private static final double FAR = 0x1p40;

  private final int[] items;
  private final boolean flat;
  private final SiteSpace.Reach reach;
  private final Scope scope;
  private final LongIndex cells = new LongIndex();
  private final long[] keyOfCell;
  private final int[] first;

  /** The positions of the sites, and their points, cell by cell. */
  private final int[] members;

  private final double[] points;

  RangeJoin(double[] given, int[] items, boolean flat, SiteSpace.Reach reach, Scope scope) {
    this.items = items;
    this.flat = flat;
    this.reach = reach;
    this.scope = scope;
    double width = Math.max(1.001 * reach.longest(), 0x1p-500);
    int[] cellOf = new int[items.length];
    keyOfCell = new long[items.length];
    first = new int[items.length + 2];
    for (int i = 0; i < items.length; i++) {
      // Each group has its grid somewhere else, so that groups seldom share a cell.
      long key = LongIndex.mix(scope.group(items[i]));
      for (int axis = 0; axis < 3; axis++) {
        key += STRIDES[axis] * cell(given[3 * items[i] + axis] / width);
      }
      cellOf[i] = cells.add(key);
      keyOfCell[cellOf[i]] = key;
      first[cellOf[i] + 2]++;
    }
    for (int c = 2; c < first.length; c++) first[c] += first[c - 1];
    members = new int[items.length];
    points = new double[3 * items.length];
    for (int i = 0; i < items.length; i++) {
      int at = first[cellOf[i] + 1]++;
      members[at] = i;
      System.arraycopy(given, 3 * items[i], points, 3 * at, 3);
    }
  }

  /** Far out, cells widen with the gaps between doubles, so a stray site leaves the others fine. */
  private static long cell(double quotient) {
    if (Math.abs(quotient) <= FAR) return (long) Math.floor(quotient);
    long beyond = Double.doubleToRawLongBits(Math.abs(quotient)) - Double.doubleToRawLongBits(FAR);
    return (long) Math.signum(quotient) * ((long) FAR + (beyond >> 14));
  }

  Adjacency links() {
    int[] start = new int[items.length + 1];
    scan(start, null);
    for (int i = 0; i < items.length; i++) start[i + 1] += start[i];
    int[] target = new int[start[items.length]];
    scan(start, target);
    return new Adjacency(start, target);
  }

  /** Without a target, counts each site's neighbours; with one, lists them. */
  private void scan(int[] start, int @Nullable [] target) {
    IntList near = new IntList();
    int[] found = new int[items.length];
    long arcs = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      findNear(keyOfCell[cell], near);
      for (int at = first[cell]; at < first[cell + 1]; at++) {
        int count = 0;
        for (int i = 0; i < near.size(); i++) count = collect(at, near.get(i), found, count);
        arcs += count;
        if (arcs > 2 * scope.mostEdges()) {
          throw new TooManyLinksException(
              "this range joins more than "
                  + scope.mostEdges()
                  + " pairs of sites, which is past the limit on edges or the memory; choose a"
                  + " shorter one");
        }
        if (target == null) {
          start[members[at] + 1] = count;
        } else {
          Arrays.sort(found, 0, count);
          System.arraycopy(found, 0, target, start[members[at]], count);
        }
      }
    }
  }

  /** Keys wrap around, which at worst brings a far cell in for a look. */
  private void findNear(long key, IntList near) {
    near.clear();
    for (int offsets = flat ? 9 : 0; offsets < (flat ? 18 : 27); offsets++) {
      long other = key;
      for (int axis = 0, rest = offsets; axis < 3; axis++, rest /= 3) {
        other += STRIDES[axis] * (rest % 3 - 1);
      }
      int cell = cells.find(other);
      if (cell >= 0) near.add(cell);
    }
  }

  private int collect(int at, int cell, int[] found, int from) {
    int count = from;
    int item = items[members[at]];
    boolean isDemand = item >= scope.candidates();
    for (int other = first[cell]; other < first[cell + 1]; other++) {
      // A cell lists its candidates first.
      if (isDemand && items[members[other]] >= scope.candidates()) break;
      if (other != at
          && reach.links(points, at, other)
          && (scope.groups() == null || scope.admits(item, items[members[other]]))) {
        found[count++] = members[other];
      }
    }
    return count;
  }
}
