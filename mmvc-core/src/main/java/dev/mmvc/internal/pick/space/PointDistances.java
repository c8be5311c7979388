package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.problem.Budget;

/** The distances of sites, vectors or fingerprints, computed when they are asked for. */
final class PointDistances implements Distances {
  private static final int FEW_DIMENSIONS = 20;

  /** So few items are faster to go through than to search. */
  private static final int FEW_ITEMS = 24;

  private static final int MANY_ITEMS = 200;
  private static final int BATCH_WORK = 6;

  private final Space space;
  private final int work;

  PointDistances(Space space) {
    this.space = space;
    work = space.workPerPair();
  }

  @Override
  public double between(int server, int item) {
    return space.remoteness(server, item);
  }

  @Override
  public double measureOf(double gap) {
    return space.measureOf(gap);
  }

  @Override
  public double least() {
    return space.remotenessOf(0);
  }

  @Override
  public double most() {
    return space.remotenessOf(Double.POSITIVE_INFINITY);
  }

  @Override
  public Space metric() {
    return space;
  }

  @Override
  public boolean isLowDimensional() {
    return space.dimensions() <= FEW_DIMENSIONS;
  }

  @Override
  public int work() {
    return work;
  }

  @Override
  public Index index(int[] items, Budget budget) {
    if (isLowDimensional() && items.length > FEW_ITEMS) return new BallTree(space, items, budget);
    Space.Batch batch = items.length > MANY_ITEMS ? space.batch(items) : null;
    return (item, way, first, visitor, spending) -> {
      double limit = first;
      double[] gaps = batch == null ? null : batch.remoteness(item);
      int at = 0;
      for (; at < items.length && limit > Double.NEGATIVE_INFINITY; at++) {
        double gap = gaps != null ? gaps[at] : space.remoteness(items[at], item);
        if (gap <= limit) limit = visitor.visit(at, gap);
      }
      Abandoned.unlessGoingOn(spending, 10 + (long) (gaps != null ? BATCH_WORK : work) * at);
    };
  }
}
