package dev.mmvc.internal.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.engine.dense.DenseSearch;
import dev.mmvc.internal.engine.hubs.CoverModel;
import dev.mmvc.internal.engine.hubs.CoverSpace;
import dev.mmvc.internal.engine.mincover.CliqueSpace;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Counts;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The branching engines against brute force: on one thread and several, and paused at every turn.
 */
class TreeSearchTest {
  private static int threads(long seed) {
    return seed % 10 == 0 ? 3 : 1;
  }

  private static long slice(long seed) {
    return seed % 3 == 0 ? 1 : 1_000_000;
  }

  @Property(tries = 15_000, seed = "2")
  void coverSearchFindsTheOptimumFromAnyCover(@ForAll long seed) {
    Instance instance = seed % 2 == 0 ? Instances.residual(seed, 16) : Instances.graph(seed, 16);
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    boolean[] cover = CoverModel.greedyCover(incumbent.problem());
    SplittableRandom random = new SplittableRandom(seed);
    for (int v = 0; v < cover.length; v++) cover[v] |= random.nextInt(8) == 0;
    Fixtures.finish(CoverSpace.team(incumbent, cover, threads(seed), new Counts()), slice(seed));
    Fixtures.assertSolved(instance, incumbent);
  }

  @Property(tries = 6000, seed = "3")
  void cliqueSearchFindsTheLightestCover(@ForAll long seed) {
    Instance instance = Instances.graph(seed, 22).asPacking();
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    Fixtures.finish(CliqueSpace.team(incumbent, threads(seed)), slice(seed));
    Fixtures.assertSolved(instance, incumbent);
  }

  /** Too large for brute force, but masks span several words, and the engines share no search. */
  @Property(tries = 12, seed = "4")
  void enginesAgreeOnLargerGraphs(@ForAll long seed) {
    Adjacency graph = Families.random(90, 1500, seed);
    Problem problem =
        Problem.uniform(
            graph,
            new SplittableRandom(seed).longs(90, 1, seed % 2 == 0 ? 2 : 50).toArray(),
            Problem.UNDECIDED);
    Incumbent branch = new Incumbent(problem);
    Fixtures.finish(List.of(new DenseSearch(branch, 1).member(0)), 100_000);
    Incumbent cover = new Incumbent(problem);
    Fixtures.finish(
        CoverSpace.team(cover, CoverModel.greedyCover(problem), 2, new Counts()), 100_000);
    assertThat(cover.weight())
        .isEqualTo(branch.weight())
        .isEqualTo(cover.bound())
        .isEqualTo(branch.bound());
  }
}
