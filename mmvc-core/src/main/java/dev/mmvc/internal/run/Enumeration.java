package dev.mmvc.internal.run;

import dev.mmvc.Side;
import dev.mmvc.internal.engine.counting.Census;
import dev.mmvc.internal.engine.counting.Tally;
import dev.mmvc.internal.graph.CoverCheck;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.util.Refusal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One call to count or list. Looped vertices are left out, as they are in every cover. */
public final class Enumeration {
  private final StoredGraph graph;
  private final int[] vertices;
  private final Census census;

  /** Counts by weight, or else by size. */
  public Enumeration(StoredGraph graph, boolean byWeight, Settings settings) {
    if (byWeight && graph.weights().isRounded()) {
      throw new Refusal("the weights have too many digits to tell ties exactly; round them first");
    }
    this.graph = graph;
    vertices = graph.unloopedVertices();
    Weights weights = byWeight ? graph.weights() : Weights.ones(graph.vertexCount());
    census =
        new Census(
            Problem.uniform(graph.adjacency(), weights.units(), Problem.UNDECIDED)
                .induced(vertices),
            Resources.of(1, settings.seed(), settings.nanoseconds(), new CallerStop(settings)));
  }

  /** Null if the run was cut short. */
  public @Nullable Tally count(boolean everyWeight) {
    return census.count(everyWeight);
  }

  public boolean list(Side side, Predicate<List<String>> receiver) {
    return census.list(
        set -> {
          boolean[] outside = new boolean[graph.vertexCount()];
          for (int i = 0; i < set.length; i++) outside[vertices[i]] = set[i];
          String fault = CoverCheck.fault(graph, outside);
          if (fault != null) throw new IllegalStateException("a set failed its check: " + fault);
          return receiver.test(graph.labels(outside, side == Side.INDEPENDENT_SET));
        });
  }
}
