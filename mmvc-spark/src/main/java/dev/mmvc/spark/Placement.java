package dev.mmvc.spark;

import dev.mmvc.internal.link.Box;
import dev.mmvc.internal.link.SiteSpace;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.SortKeys;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Says where a point goes in the join. A site goes to its tile of a grid, and to the other tiles
 * within its reach. A vector gets a position on a curve through its widest axes, so that the blocks
 * along that curve are compact.
 *
 * @param reach how far apart linked sites can be; NaN for vectors
 */
record Placement(double reach, int[] axes, Box box) implements Serializable {
  /** A tile is so many reaches wide, so that few sites are near its border. */
  private static final int TILE = 16;

  private static final int MOST_AXES = 6;
  private static final int BITS = 10;

  static Placement of(Space sample) {
    Box box = Box.of(sample);
    int[] widest = SortKeys.order(box.low().length, axis -> box.low()[axis] - box.high()[axis]);
    return new Placement(
        sample instanceof SiteSpace sites ? Math.max(1.001 * sites.reach(), 1e-9) : Double.NaN,
        Arrays.copyOf(widest, Math.min(widest.length, MOST_AXES)),
        box);
  }

  long homeOf(double[] place) {
    if (!Double.isNaN(reach)) return tileOf(place, 0, 0);
    double width = Math.max(Double.MIN_NORMAL, box.high()[axes[0]] - box.low()[axes[0]]);
    long position = 0;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      for (int axis : axes) {
        int step =
            (int)
                (Math.max(0, Math.min(0.9999, (place[axis] - box.low()[axis]) / width))
                    * (1 << BITS));
        position = 2 * position + ((step >> bit) & 1);
      }
    }
    return position;
  }

  long[] tilesNear(double[] place) {
    if (Double.isNaN(reach)) return new long[0];
    return LongStream.concat(
            LongStream.of(homeOf(place)),
            IntStream.range(0, 1 << place.length).mapToLong(corner -> tileOf(place, reach, corner)))
        .distinct()
        .toArray();
  }

  /**
   * The tile of a corner of the cube around a site. The grid is shifted, or flat sites would all
   * lie on a border.
   */
  private long tileOf(double[] place, double half, int corner) {
    long tile = 0;
    for (int axis = 0; axis < place.length; axis++) {
      tile =
          LongIndex.mix(
              tile
                  + (long)
                      Math.floor(
                          (place[axis] + (((corner >> axis) & 1) == 0 ? -half : half))
                                  / (TILE * reach)
                              + 0.5));
    }
    return tile;
  }
}
