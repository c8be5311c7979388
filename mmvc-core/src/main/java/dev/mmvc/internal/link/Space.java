package dev.mmvc.internal.link;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Twins;
import dev.mmvc.internal.util.LongIndex;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Items that are points, with a threshold on their distance or similarity. */
public abstract class Space implements LinkRule {
  /** The threshold must be in the metric's direction. */
  public static Space of(Features features, Threshold threshold) {
    return features.metric == Metric.TANIMOTO
        ? new BitSpace(features, threshold)
        : new VectorSpace(features, threshold);
  }

  /** The threshold of points that are not to be linked. */
  public static Threshold unlinked(boolean ofSimilarity) {
    return ofSimilarity ? Threshold.atLeast(OPEN) : Threshold.atMost(OPEN.negate());
  }

  /** That of the join, whose groups say which items can be near each other at all. */
  private volatile Scope scope = Scope.whole();

  /** The same points with another threshold. */
  abstract Space with(Threshold other);

  /** The point as bytes, for another machine. Equal bytes are the same point. */
  public abstract byte[] bytesOf(int item);

  /** The number of coordinates of a point. */
  public abstract int dimensions();

  /** A new array of coordinates, in which linked points lie near each other. */
  public abstract double[] place(int item);

  /** False only if no point of one box can be linked to one of the other. */
  public boolean mayLink(Box one, Box other) {
    double limit = PairFilter.nearest(threshold().value());
    double length = lengthOf(threshold().isOfSimilarity() ? -limit : limit);
    return !(leastLength(one, other) > length + 2 * slack(length));
  }

  /** No two points of the boxes are nearer than this. */
  double leastLength(Box one, Box other) {
    return 0;
  }

  public Lineup lineup(int[] items) {
    return new Lineup(this, items);
  }

  /** Finds an item's remoteness from each of many at once. */
  public interface Batch {
    double[] remoteness(int item);
  }

  /** Null unless that is faster than pair by pair. */
  public @Nullable Batch batch(int[] items) {
    return null;
  }

  /** The work of one {@link #remoteness}. */
  public int workPerPair() {
    return 2 + dimensions() / 2;
  }

  /** Turns a {@link #remoteness} into a length that obeys the triangle inequality. */
  public abstract double lengthOf(double remoteness);

  public abstract double remotenessOf(double length);

  /** The most by which rounding can move a length of about this size. */
  public double slack(double length) {
    return 1e-9 * length + 1e-150;
  }

  /** Says what a join may use, and leaves the join itself until its links are needed. */
  public final void joinLater(Scope given) {
    scope = given;
  }

  @Override
  public final Neighbours joinAt(Threshold other) {
    return with(other).join(scope);
  }

  abstract int size();

  /** Whether the two are in one group, so that they can be linked at all. */
  public final boolean areComparable(int u, int v) {
    int[] known = scope.groups();
    return known == null || known[u] == known[v];
  }

  @Override
  public final @Nullable Near nearest(int item, int[] candidates) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int u : candidates) {
      double remoteness = areComparable(u, item) ? remoteness(u, item) : least;
      if (remoteness < least) {
        best = u;
        least = remoteness;
      }
    }
    return best < 0 ? null : new Near(best, measure(best, item));
  }

  /** Equal for items at the same point. */
  abstract long hash(int item);

  public abstract boolean coincide(int u, int v);

  /** The links among these ascending items, by position. */
  abstract Adjacency linksAmong(int[] items, Scope scope);

  /**
   * Merges identical items, and then links all that pass.
   *
   * @throws TooManyLinksException before they would fill the heap
   */
  public final Neighbours join(Scope given) {
    scope = given;
    if (size() == 0 || isOpen() || !at(threshold()).links(0, 0)) return Neighbours.none(size());
    Twins twins =
        Twins.find(
            size(),
            item ->
                hash(item)
                    + LongIndex.mix(2L * scope.group(item) + (item < scope.candidates() ? 0 : 1)),
            (u, v) ->
                coincide(u, v)
                    && scope.group(u) == scope.group(v)
                    && (u < scope.candidates()) == (v < scope.candidates()));
    int[] distinct =
        twins == null
            ? IntStream.range(0, size()).toArray()
            : IntStream.range(0, twins.groupCount()).map(twins::first).toArray();
    return new Neighbours(linksAmong(distinct, scope), twins);
  }
}
