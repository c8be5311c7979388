package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.SplittableRandom;

/**
 * Orders points along a line, so that those near each other lie near in the order. It tries a few
 * lines, and remembers the best. Not thread-safe.
 */
public final class SweepOrder {
  private static final int FIRST_LINES = 48;
  private static final int LATER_LINES = 2;

  private final Space space;
  private final SplittableRandom random;

  /** The two points that the best line goes through. */
  private int[] poles = {};

  public SweepOrder(Space space, SplittableRandom random) {
    this.space = space;
    this.random = random;
  }

  /** The positions of the points, in order. Each group lists positions that belong together. */
  public int[] of(int[] points, int[][] groups, Budget budget) {
    int[] best = {};
    double narrowest = Double.POSITIVE_INFINITY;
    for (int left = poles.length == 0 ? FIRST_LINES : LATER_LINES; left > 0; left--) {
      int[] ends =
          best.length == 0 && poles.length > 0
              ? poles
              : random.ints(2, 0, points.length).map(at -> points[at]).toArray();
      int[] order =
          SortKeys.order(
              points.length, at -> squared(ends[0], points[at]) - squared(ends[1], points[at]));
      double width = width(order, groups, budget);
      if (width < narrowest) {
        narrowest = width;
        best = order;
        poles = ends;
      }
    }
    return best;
  }

  private double squared(int one, int other) {
    double length = space.lengthOf(space.remoteness(one, other));
    return length * length;
  }

  /** The sum of the squares of the groups' spans in the order. */
  private static double width(int[] order, int[][] groups, Budget budget) {
    int[] place = new int[order.length];
    for (int at = 0; at < order.length; at++) place[order[at]] = at;
    double width = 0;
    for (int[] group : groups) {
      int first = order.length;
      int last = 0;
      for (int member : group) {
        first = Math.min(first, place[member]);
        last = Math.max(last, place[member]);
      }
      width += Math.pow(Math.max(0, last - first), 2);
      budget.spend(100 + 2L * group.length);
    }
    return width;
  }
}
