package dev.mmvc.internal.link;

import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.util.LongIndex;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Sites in the plane, in space or on the globe, linked within a range. */
public final class SiteSpace extends Space {
  /** Rounding never excuses more than this share of the range, or on the globe so many metres. */
  private static final double MOST_EXCUSED = 1e-4;

  private static final double EXCUSED_ON_GLOBE = 1e-8;

  final double[] points;
  private final Places places;
  private final Threshold range;

  public SiteSpace(Places places, Threshold range) {
    this.places = places;
    this.range = range;
    points = places.dimensions() == 0 ? new double[0] : places.inSpace();
  }

  /** The test of one range, on any array of points. */
  final class Reach {
    private final double chord;
    private final double slack;
    private final boolean inclusive;
    private final double surelyIn;
    private final double surelyOut;

    Reach(Threshold limit) {
      chord = places.chord(PairFilter.nearest(limit.value()));
      slack = places.geographic() ? EXCUSED_ON_GLOBE : MOST_EXCUSED * chord;
      inclusive = limit.passes(0);
      surelyIn = (chord - slack) * Math.abs(chord - slack);
      surelyOut = (chord + slack) * (chord + slack);
    }

    double longest() {
      return chord + slack;
    }

    boolean links(double[] all, int u, int v) {
      double square = squareDistance(all, u, v);
      return square <= surelyOut && (square < surelyIn || isWithinRounding(all, u, v, square));
    }

    /** Sites count as exactly the range apart, although 0.3 − 0.2 is not 0.1 in binary. */
    private boolean isWithinRounding(double[] all, int u, int v, double square) {
      double largest = chord;
      for (int axis = 0; axis < 3; axis++) {
        largest =
            Math.max(largest, Math.max(Math.abs(all[3 * u + axis]), Math.abs(all[3 * v + axis])));
      }
      double tolerance = Math.min(slack, 8 * Math.ulp(largest));
      return inclusive
          ? Math.sqrt(square) <= chord + tolerance
          : Math.sqrt(square) < chord - tolerance;
    }
  }

  private static double squareDistance(double[] all, int u, int v) {
    return squareDistance(all, u, all, v);
  }

  private static double squareDistance(double[] some, int u, double[] others, int v) {
    double x = some[3 * u] - others[3 * v];
    double y = some[3 * u + 1] - others[3 * v + 1];
    double z = some[3 * u + 2] - others[3 * v + 2];
    return x * x + y * y + z * z;
  }

  @Override
  public Threshold threshold() {
    return range;
  }

  @Override
  public String measureName() {
    return "distance";
  }

  @Override
  public String unit() {
    return places.geographic() || places.scale() != 1 ? " m" : "";
  }

  @Override
  public double measure(int u, int v) {
    return places.span(Math.sqrt(squareDistance(points, u, v)));
  }

  @Override
  public double remoteness(int u, int v) {
    return squareDistance(points, u, v);
  }

  @Override
  public double measureOf(double remoteness) {
    return places.span(Math.sqrt(remoteness));
  }

  @Override
  public double lengthOf(double remoteness) {
    return Math.sqrt(remoteness);
  }

  @Override
  public double remotenessOf(double length) {
    return length * length;
  }

  /** With a copy of the points, as reading them in another order would miss the cache each time. */
  @Override
  public Lineup lineup(int[] given) {
    double[] copy = new double[3 * given.length];
    for (int at = 0; at < given.length; at++) {
      System.arraycopy(points, 3 * given[at], copy, 3 * at, 3);
    }
    return new Lineup(this, given) {
      @Override
      public double remoteness(int place, int item) {
        return squareDistance(copy, place, points, item);
      }

      @Override
      public void swap(int place, int other) {
        super.swap(place, other);
        for (int axis = 0; axis < 3; axis++) {
          double held = copy[3 * place + axis];
          copy[3 * place + axis] = copy[3 * other + axis];
          copy[3 * other + axis] = held;
        }
      }
    };
  }

  @Override
  public double[] place(int item) {
    return Arrays.copyOfRange(points, 3 * item, 3 * item + 3);
  }

  /** No two linked places are further apart. */
  public double reach() {
    return new Reach(range).longest();
  }

  /** Its coordinates as they were given. */
  @Override
  public byte[] bytesOf(int item) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * places.dimensions());
    for (double value : places.of(item)) bytes.putDouble(value + 0.0);
    return bytes.array();
  }

  @Override
  public int dimensions() {
    return 3;
  }

  @Override
  Space with(Threshold other) {
    return new SiteSpace(places, other);
  }

  @Override
  public Test at(Threshold tighter) {
    Reach reach = new Reach(tighter);
    return (u, v) -> reach.links(points, u, v);
  }

  @Override
  int size() {
    return points.length / 3;
  }

  @Override
  long hash(int item) {
    long hash = 0;
    for (int axis = 0; axis < 3; axis++) {
      hash = LongIndex.mix(hash + Double.doubleToRawLongBits(points[3 * item + axis]));
    }
    return hash;
  }

  @Override
  public boolean coincide(int u, int v) {
    return Arrays.equals(points, 3 * u, 3 * u + 3, points, 3 * v, 3 * v + 3);
  }

  @Override
  Adjacency linksAmong(int[] items, Scope scope) {
    boolean flat = places.dimensions() == 2 && !places.geographic();
    return new RangeJoin(points, items, flat, new Reach(range), scope).links();
  }
}
