package dev.mmvc.internal.engine.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.engine.dense.DenseSearch;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.ShareBound;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BranchAndCutTest {
  private static Instance instance(long seed) {
    Instance instance = seed % 4 == 0 ? Instances.hubs(seed, 8, 12) : Instances.residual(seed, 20);
    if (seed % 7 != 0) return instance;
    // Their sum is just under the limit of 2^62, and they differ in bits that a double lacks.
    long large = ((1L << 62) - 1000) / instance.size() - 9;
    return instance.withWeights(
        Arrays.stream(instance.weights()).map(w -> Long.signum(w) * (large + w % 9)).toArray());
  }

  private static List<Engine> provers(Incumbent incumbent, int threads, long memory) {
    return Stream.generate(new BranchAndCut(incumbent, memory)::prover).limit(threads).toList();
  }

  @Property(tries = 5000, seed = "1")
  void findsTheOptimumOnAnyThreadsAndInAnyMemory(@ForAll long seed) {
    Instance instance = instance(seed);
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    Fixtures.finish(provers(incumbent, seed % 10 == 0 ? 3 : 1, seed % 3 == 0 ? 0 : 1 << 20), 1);
    Fixtures.assertSolved(instance, incumbent);
  }

  @Property(tries = 1500, seed = "2")
  void theBoundIsValidAtEveryMomentOfARunThatIsStopped(@ForAll long seed) {
    Instance instance = instance(seed);
    long optimum = BruteForce.lightestSet(instance);
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    incumbent.listen(
        (oldWeight, weight, oldBound, bound) -> assertThat(optimum).isBetween(bound, weight));
    BranchAndCut search = new BranchAndCut(incumbent, 1 << 20);
    List<Engine> engines = List.of(search.prover(), search.prover(), search.rootBound());
    SplittableRandom random = new SplittableRandom(seed);
    for (int turn = 0; turn < 30 && !incumbent.isClosed(); turn++) {
      engines.get(turn % 3).advance(new Budget(() -> random.nextInt(4) == 0, 20_000));
    }
    Fixtures.finish(engines.subList(0, 1), 1000);
    Fixtures.assertSolved(instance, incumbent);
  }

  @Property(tries = 2000, seed = "4")
  void aCoverByCliquesBoundsEveryPackingAtEveryMoment(@ForAll long seed) {
    Instance instance = instance(seed).asPacking();
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    Engine engine = new CliqueBound(incumbent);
    SplittableRandom random = new SplittableRandom(seed);
    for (int turn = 0; turn < 6; turn++) {
      engine.advance(new Budget(() -> false, random.nextInt(20_000)));
    }
    engine.advance(Budget.until(random::nextBoolean));
    assertThat(incumbent.bound()).isLessThanOrEqualTo(BruteForce.lightestSet(instance));
  }

  @Test
  void aCoverByCliquesIsTightOnAKingsBoard() {
    Adjacency board = Families.king(20, 20);
    Problem packing =
        Problem.uniform(
            board, LongStream.generate(() -> -1).limit(400).toArray(), Problem.CANDIDATE);
    Incumbent incumbent = new Incumbent(packing);
    new CliqueBound(incumbent).advance(new Budget(() -> false, 30_000_000));
    assertThat(incumbent.bound()).isEqualTo(-100);
    assertThat(ShareBound.of(packing)).isEqualTo(-100);
  }

  /** With no help from the tables, each component of a split gets a tree. */
  @Test
  void theTreesOfComponentsAddUp() {
    int stepped = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance first = Instances.hubs(seed, 7, 9);
      Instance second = Instances.hubs(~seed, 7, 9);
      IntStream shifted = Arrays.stream(second.edgeEnds()).map(v -> v + first.size());
      Problem both =
          Problem.uniform(
              Adjacency.of(
                  32, IntStream.concat(Arrays.stream(first.edgeEnds()), shifted).toArray()),
              LongStream.concat(Arrays.stream(first.weights()), Arrays.stream(second.weights()))
                  .toArray(),
              Problem.UNDECIDED);
      long optimum = BruteForce.lightestSet(first) + BruteForce.lightestSet(second);
      Incumbent whole = new Incumbent(both);
      // A split that is stopped as it is made must be as valid as any other.
      Budget budget = seed % 3 == 0 ? Budget.until(() -> true) : Budget.unlimited();
      Split split = new Split(whole, Node.root(both), 1, new OpenMemory(1 << 20), 0, budget);
      for (; split.step(Budget.unlimited()); stepped++) {
        split.refresh();
        assertThat(split.bound).isLessThanOrEqualTo(optimum);
      }
      split.refresh();
      assertThat(split.bound).isEqualTo(whole.weight()).isEqualTo(optimum);
    }
    assertThat(stepped).isGreaterThan(300);
  }

  /** Too large for brute force, but they need real trees, and the two engines share no bound. */
  @Property(tries = 16, seed = "3")
  void agreesWithTheBitsetSearchOnLargerGraphs(@ForAll long seed) {
    Adjacency graph = Families.random(70, 250 + Math.floorMod(seed, 300), seed);
    long[] weights = new SplittableRandom(seed).longs(70, 20, seed % 2 == 0 ? 21 : 50).toArray();
    Problem problem = Problem.uniform(graph, weights, Problem.UNDECIDED);
    Incumbent bitsets = new Incumbent(problem);
    Fixtures.finish(List.of(new DenseSearch(bitsets, 1).member(0)), 100_000);
    Incumbent cuts = new Incumbent(problem);
    cuts.listen(
        (oldWeight, weight, oldBound, bound) ->
            assertThat(bitsets.weight()).isBetween(bound, weight));
    Fixtures.finish(provers(cuts, 2, 1 << 20), 100_000);
    assertThat(cuts.weight()).isEqualTo(cuts.bound()).isEqualTo(bitsets.weight());
  }
}
