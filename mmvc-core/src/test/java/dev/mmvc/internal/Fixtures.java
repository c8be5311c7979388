package dev.mmvc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Workers;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Turns the test kit's instances into the solver's types. */
public final class Fixtures {
  private Fixtures() {}

  public static Problem problem(Instance instance) {
    return new Problem(
        Adjacency.of(instance.size(), instance.edgeEnds()), instance.weights(), instance.roles());
  }

  public static StoredGraph graph(Instance instance) {
    BigDecimal[] weights =
        Arrays.stream(instance.weights()).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    return StoredGraph.of(Adjacency.of(instance.size(), instance.edgeEnds()), Weights.of(weights));
  }

  /** Runs the engines in slices of the given work, a thread each, until they retire. */
  public static void finish(List<Engine> engines, long slice) {
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        engines.size(),
        () -> {
          Engine engine = engines.get(next.getAndIncrement());
          boolean more = true;
          while (more) more = engine.advance(new Budget(() -> false, slice));
        },
        () -> {});
  }

  /**
   * Asserts that the incumbent holds the brute-force optimum, or none if there is none, and has
   * proved it.
   */
  public static void assertSolved(Instance instance, Incumbent incumbent) {
    long optimum = BruteForce.lightestSet(instance);
    assertThat(incumbent.weight()).as("weight of %s", instance).isEqualTo(optimum);
    assertThat(incumbent.bound()).as("bound of %s", instance).isEqualTo(optimum);
    if (optimum != BruteForce.NONE) {
      assertThat(BruteForce.weigh(instance, incumbent.set())).isEqualTo(optimum);
    }
  }

  /**
   * Asserts that the kernel has the instance's optimum, and that an optimal solution lifts to one.
   */
  public static void assertKeepsOptimum(Instance instance, Kernel kernel) {
    assertKeepsOptimum(instance, BruteForce.lightestSet(instance), kernel);
  }

  public static void assertKeepsOptimum(Instance instance, long optimum, Kernel kernel) {
    Instance rest = instance(kernel.problem());
    boolean[] best = BruteForce.someLightestSet(rest);
    assertThat(best == null)
        .as("infeasibility of %s", instance)
        .isEqualTo(optimum == BruteForce.NONE);
    if (best == null) return;
    assertThat(BruteForce.weigh(rest, best) + kernel.offset())
        .as("optimum of %s", instance)
        .isEqualTo(optimum);
    assertThat(BruteForce.weigh(instance, kernel.lift(best)))
        .as("lifting of %s", instance)
        .isEqualTo(optimum);
  }

  public static Instance instance(Problem problem) {
    int[] neighbours = new int[problem.size()];
    int mayJoin = 0;
    int needy = 0;
    for (int v = 0; v < problem.size(); v++) {
      for (int u : problem.graph.neighbours(v)) neighbours[v] |= 1 << u;
      if (problem.isCandidate(v)) mayJoin |= 1 << v;
      if (problem.isNeedy(v)) needy |= 1 << v;
    }
    return new Instance(neighbours, problem.weight, mayJoin, needy);
  }
}
