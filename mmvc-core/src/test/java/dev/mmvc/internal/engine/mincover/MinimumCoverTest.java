package dev.mmvc.internal.engine.mincover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.engine.cuts.BranchAndCut;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.Marks;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MinimumCoverTest {
  private static int firings(Consumer<FoldingGraph> rule) {
    int fired = 0;
    for (int seed = 0; seed < 10_000; seed++) {
      Instance instance = Instances.graph(seed, 12).asPacking();
      FoldingGraph graph = new FoldingGraph(Fixtures.problem(instance), Budget.unlimited());
      rule.accept(graph);
      CoverKernel kernel = new CoverKernel(graph);
      Fixtures.assertKeepsOptimum(instance, kernel);
      if (kernel.problem().size() < instance.size()) fired++;
    }
    return fired;
  }

  @ParameterizedTest
  @EnumSource(CoverRule.class)
  void eachLocalRuleAloneFiresAndKeepsTheOptimum(CoverRule rule) {
    assertThat(
            firings(
                graph -> {
                  for (int v = 0; v < graph.size(); v++) {
                    if (graph.isAlive(v)) rule.apply(graph, v, new Marks(graph.size()));
                  }
                }))
        .isGreaterThan(100);
  }

  @Test
  void unconfinedVerticesKeepTheOptimum() {
    assertThat(
            firings(
                graph -> {
                  for (int v = 0; v < graph.size(); v++) {
                    if (new Unconfined(graph).test(v)) graph.drop(v);
                  }
                }))
        .isGreaterThan(100);
  }

  @Test
  void crownsKeepTheOptimum() {
    assertThat(firings(graph -> CoverKernel.takeCrowns(graph, Budget.unlimited())))
        .isGreaterThan(100);
  }

  @Property(tries = 10_000, seed = "1")
  void theKernelKeepsTheOptimum(@ForAll long seed) {
    Instance instance = Instances.graph(seed, 18).asPacking();
    Fixtures.assertKeepsOptimum(
        instance, CoverKernel.of(Fixtures.problem(instance), Budget.unlimited()));
  }

  @Property(tries = 20, seed = "3")
  void theCliqueSearchAgreesWithBranchAndCutOnLargerGraphs(@ForAll long seed) {
    long[] weights = new SplittableRandom(seed).longs(100, seed % 2 == 0 ? -1 : -20, 0).toArray();
    Problem problem = Problem.uniform(Families.random(100, 330, seed), weights, Problem.CANDIDATE);
    Incumbent relaxed = new Incumbent(problem);
    Fixtures.finish(List.of(new BranchAndCut(relaxed, 1 << 26).prover()), 100_000);
    Incumbent clique = new Incumbent(problem);
    Fixtures.finish(CliqueSpace.team(clique, 2), 10_000);
    assertThat(clique.weight())
        .isEqualTo(relaxed.weight())
        .isEqualTo(clique.bound())
        .isEqualTo(relaxed.bound());
  }
}
