package dev.mmvc;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.SiteSpace;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Collects sites, and joins those that are within a range into a {@link Graph} that keeps their
 * coordinates. Not thread-safe, and good for one graph.
 */
public final class Sites {
  private static final double LARGEST = 1e100;

  private final boolean geographic;
  private final LabelTable labels = new LabelTable();
  private final List<BigDecimal> weights = new ArrayList<>();
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private int dimensions;

  private Sites(boolean geographic) {
    this.geographic = geographic;
  }

  /** Returns a collection of sites with x and y, or with x, y and z, in the unit of the range. */
  public static Sites cartesian() {
    return new Sites(false);
  }

  /**
   * Returns a collection of sites with latitude and longitude, in degrees. The range is in metres,
   * along great circles of a sphere with the Earth's mean radius.
   */
  public static Sites geographic() {
    return new Sites(true);
  }

  /**
   * Adds a site.
   *
   * @throws IllegalArgumentException if the label is taken, the weight is negative, or the
   *     coordinates are out of range or not as many as those of the other sites
   */
  public Sites add(String label, BigDecimal weight, double... place) {
    boolean shaped =
        dimensions > 0
            ? place.length == dimensions
            : place.length == 2 || (place.length == 3 && !geographic);
    String objection =
        !shaped || !Arrays.stream(place).allMatch(value -> Math.abs(value) < LARGEST)
            ? "it needs finite coordinates, as many as the other sites"
            : geographic ? Places.objection(place[0], place[1]) : null;
    if (Weights.objection(weight) != null) objection = "its weight " + Weights.objection(weight);
    if (labels.find(label) >= 0) objection = "another site has this label";
    if (objection != null) {
      throw new Refusal("site \"" + label + "\": " + objection);
    }
    for (double value : place) coordinates.add(value);
    labels.add(label);
    weights.add(weight);
    dimensions = place.length;
    return this;
  }

  /**
   * Returns the graph in which sites are neighbours if they are at most this far apart. After this,
   * the collection throws {@link IllegalStateException}.
   *
   * @throws GraphTooLargeException if the edges would pass the limit, or fill the heap
   */
  public Graph join(double range) {
    if (!(range >= 0 && range < LARGEST)) {
      throw new Refusal("the range must be a distance");
    }
    return join(Threshold.atMost(Weights.plain(BigDecimal.valueOf(range))));
  }

  /**
   * Returns the sites as a graph without links, for a {@link Pick} by radius or spread. It ends the
   * collection too.
   */
  public Graph unlinked() {
    return join(Space.unlinked(false));
  }

  private Graph join(Threshold range) {
    Places places = new Places(coordinates.build().toArray(), dimensions, geographic);
    SiteSpace space = new SiteSpace(places, range);
    try {
      return new StoredGraph(
          space.join(Scope.whole()),
          labels,
          Weights.of(weights.toArray(new BigDecimal[0])),
          new BitSet(),
          List.of(),
          Origin.of(places, space));
    } catch (TooManyLinksException e) {
      throw new GraphTooLargeException(String.valueOf(e.getMessage()));
    }
  }
}
