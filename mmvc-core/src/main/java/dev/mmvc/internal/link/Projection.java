package dev.mmvc.internal.link;

import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Vectors as points in single precision that are never further apart than the vectors, but for
 * rounding. The radius is the unit. Only the axes of most spread are kept, as many as a sample
 * shows to pay: more make the filter slower, and fewer let more pairs through it.
 */
final class Projection {
  private static final int SAMPLED_ITEMS = 512;
  private static final int SAMPLED_PAIRS = 4000;

  /** Deciding a pair costs about as much as filtering this many, axis for axis. */
  private static final double COST_OF_DECIDING = 40;

  /** A stray point is moved in to here, which brings it no further from any other. */
  private static final double FARTHEST = 1e12;

  private static final int ALWAYS_KEPT = 32;

  private final VectorSpace space;
  private final double scale;
  private final double[] centre;
  private final int[] axes;
  final int dimensions;

  Projection(VectorSpace space, int[] items) {
    this.space = space;
    scale = 1 / Math.max(space.radius(), 1e-100);
    int all = space.features.dimensions();
    SplittableRandom random = new SplittableRandom(1);
    int[] sample =
        random
            .ints(Math.min(items.length, SAMPLED_ITEMS), 0, items.length)
            .map(i -> items[i])
            .toArray();
    centre = new double[all];
    double[] spread = new double[all];
    double[] values = new double[sample.length];
    for (int k = 0; k < all; k++) {
      for (int i = 0; i < sample.length; i++) {
        values[i] = space.features.get(sample[i], k) * space.factor(sample[i]);
      }
      Arrays.sort(values);
      centre[k] = values[values.length / 2];
      for (double value : values) spread[k] += Math.min(1, Math.abs(value - centre[k]) * scale);
    }
    axes = SortKeys.order(all, k -> -spread[k]);
    dimensions = all <= ALWAYS_KEPT ? all : cheapestLength(sample, random);
  }

  private int cheapestLength(int[] sample, SplittableRandom random) {
    int[] decidedAt = new int[axes.length + 1];
    int open = 0;
    for (int pair = Math.min(SAMPLED_PAIRS, sample.length * sample.length / 16); pair > 0; pair--) {
      int u = sample[random.nextInt(sample.length)];
      int v = sample[random.nextInt(sample.length)];
      if (u == v) continue;
      int length = 0;
      for (double sum = 0; length < axes.length && sum <= 1; length++) {
        double gap = Math.abs(coordinate(u, length) - coordinate(v, length));
        sum += space.geometry.addsGaps() ? gap : gap * gap;
      }
      decidedAt[length]++;
      open++;
    }
    double costOfOne = COST_OF_DECIDING * axes.length / Math.max(1, open);
    int best = axes.length;
    double leastCost = best;
    for (int length = 1; length < axes.length; length++) {
      open -= decidedAt[length];
      double cost = length + costOfOne * (open + 1);
      if (cost < leastCost) {
        best = length;
        leastCost = cost;
      }
    }
    return best;
  }

  float coordinate(int item, int axis) {
    return coordinate(item, axis, space.factor(item));
  }

  float coordinate(int item, int axis, double factor) {
    double value = (space.features.get(item, axes[axis]) * factor - centre[axes[axis]]) * scale;
    return (float) (value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value);
  }
}
