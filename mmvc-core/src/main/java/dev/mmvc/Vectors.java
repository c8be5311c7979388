package dev.mmvc;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.util.Refusal;
import java.util.BitSet;
import java.util.List;

/**
 * Collects vectors, and joins those that pass a threshold into a {@link Graph}. The join is exact,
 * runs on all processors, and never stores an unlinked pair. Not thread-safe, and good for one
 * graph.
 */
public final class Vectors {
  private final LabelTable labels = new LabelTable();
  private final Features features;
  private boolean joined;

  private Vectors(Metric metric) {
    features = new Features(metric);
  }

  /** Returns an empty collection. */
  public static Vectors comparedBy(Metric metric) {
    return new Vectors(metric);
  }

  /**
   * Adds a vector. For {@link Metric#TANIMOTO} each value is 0 or 1.
   *
   * @throws IllegalArgumentException if the label is taken, a value is not finite, the length is
   *     not that of the others, or the vector is zero under {@link Metric#COSINE}
   */
  public Vectors add(String label, double... values) {
    if (joined) throw new IllegalStateException("the graph has been built");
    if (labels.find(label) >= 0) {
      throw new Refusal("two vectors have the label \"" + label + "\"");
    }
    Features.Objection objection = features.add(values);
    if (objection != null) {
      throw new Refusal(
          "vector \""
              + label
              + "\""
              + (objection.column() < 0 ? "" : ", position " + objection.column())
              + ": "
              + objection.cause());
    }
    labels.add(label);
    return this;
  }

  /**
   * Returns the graph. After this, the collection throws {@link IllegalStateException}.
   *
   * @throws IllegalArgumentException if the threshold is for a distance and the metric is a
   *     similarity, or the reverse
   * @throws GraphTooLargeException if the links would pass the limit, or fill the heap
   */
  public Graph join(Threshold threshold) {
    Metric metric = features.metric;
    if (threshold.isOfSimilarity() != metric.isSimilarity()) {
      throw new Refusal(
          metric
              + (metric.isSimilarity()
                  ? " is a similarity, so use atLeast or above"
                  : " is a distance, so use atMost or below"));
    }
    joined = true;
    Space space = Space.of(features, threshold);
    try {
      return new StoredGraph(
          space.join(Scope.whole()),
          labels,
          Weights.ones(labels.size()),
          new BitSet(),
          List.of(),
          Origin.of(Places.NONE, space));
    } catch (TooManyLinksException e) {
      throw new GraphTooLargeException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns the vectors as a graph without links, for a {@link Pick} by radius or spread. It ends
   * the collection too.
   */
  public Graph unlinked() {
    return join(Space.unlinked(features.metric.isSimilarity()));
  }
}
