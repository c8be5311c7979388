package dev.mmvc.internal.link;

import java.io.Serializable;

/** The least and the largest {@link Space#place} of some points, on each axis. */
public record Box(double[] low, double[] high) implements Serializable {
  /** Of all the points of a space, which has at least one. */
  public static Box of(Space space) {
    Box box = new Box(space.place(0), space.place(0));
    for (int item = 1; item < space.size(); item++) {
      double[] place = space.place(item);
      for (int axis = 0; axis < place.length; axis++) {
        box.low[axis] = Math.min(box.low[axis], place[axis]);
        box.high[axis] = Math.max(box.high[axis], place[axis]);
      }
    }
    return box;
  }

  /** The least distance of two points on one axis, less any rounding. */
  double gap(Box other, int axis) {
    double from = Math.min(high[axis], other.high[axis]);
    double to = Math.max(low[axis], other.low[axis]);
    return Math.max(0, to - from - 1e-12 * (Math.abs(from) + Math.abs(to)));
  }
}
