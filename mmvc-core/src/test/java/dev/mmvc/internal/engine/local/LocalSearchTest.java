package dev.mmvc.internal.engine.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.engine.local.swaps.SwapSearch;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  /** The incumbent rejects any invalid offer, so this checks validity as well as quality. */
  private static void assertFindsMostOptima(BiFunction<Incumbent, Integer, Engine> engines) {
    int missedAtStart = 0;
    int missedAtEnd = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Instance instance = Instances.residual(seed, 16);
      Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
      incumbent.offerIfValid(Greedy.solve(incumbent.problem()));
      if (incumbent.set() == null || incumbent.weight() == BruteForce.lightestSet(instance)) {
        continue;
      }
      missedAtStart++;
      engines.apply(incumbent, seed).advance(new Budget(() -> false, 300_000));
      assertThat(BruteForce.weigh(instance, incumbent.set())).isEqualTo(incumbent.weight());
      if (incumbent.weight() > BruteForce.lightestSet(instance)) missedAtEnd++;
    }
    assertThat(missedAtEnd).isLessThan(missedAtStart / 4);
  }

  @Property(tries = 2000, seed = "3")
  void aFirstSolutionIsFoundWhereGreedyFails(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 12);
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    new FirstSolution(incumbent, Greedy.solve(incumbent.problem()), seed)
        .advance(new Budget(() -> false, 300_000));
    assertThat(incumbent.set() == null)
        .as("%s", instance)
        .isEqualTo(BruteForce.lightestSet(instance) == BruteForce.NONE);
  }

  @Test
  void annealingFindsMostSmallOptima() {
    assertFindsMostOptima((incumbent, seed) -> annealers(incumbent, 1, seed).get(0));
  }

  /** The incumbent rejects an invalid offer, so this fails if a polish breaks the set. */
  @Property(tries = 10, seed = "6")
  void annealingTakesUpASuggestionAroundHubs(@ForAll long seed) {
    Adjacency graph = Families.hubs(20, 600, 30, seed);
    long[] weights = new SplittableRandom(seed).longs(graph.size(), 1, 9).toArray();
    Problem problem = Problem.uniform(graph, weights, Problem.UNDECIDED);
    Incumbent incumbent = new Incumbent(problem);
    boolean[] rough = Greedy.solve(problem);
    incumbent.suggest(rough);
    annealers(incumbent, 1, seed).get(0).advance(new Budget(() -> false, 2_000_000));
    assertThat(incumbent.takeSuggestion()).isNull();
    assertThat(incumbent.weight()).isLessThanOrEqualTo(problem.weigh(rough));
  }

  private static List<Engine> annealers(Incumbent incumbent, int threads, long seed) {
    Resources resources = Resources.of(threads, seed, Long.MAX_VALUE, () -> false);
    Bid bid = Annealing.bids(new Task(incumbent, resources, true, Budget.unlimited())).get(0);
    return IntStream.range(0, bid.size()).mapToObj(bid.members()).toList();
  }

  /** The incumbent rejects an invalid offer, so this fails if two cells' changes ever clash. */
  @Property(tries = 4, seed = "4")
  void threadsShareOneCoolingOfAMesh(@ForAll long seed) {
    Adjacency grid = Families.grid(80, 80);
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem =
        Problem.uniform(grid, random.longs(grid.size(), -1, 9).toArray(), Problem.UNDECIDED)
            .fix(new int[] {500, 3000}, new int[] {7, 900, 4000});
    Incumbent incumbent = new Incumbent(problem);
    incumbent.offer(Greedy.solve(problem));
    long greedy = incumbent.weight();
    List<Engine> team = annealers(incumbent, 3, seed);
    AtomicLong turns = new AtomicLong();
    Engine[] limited = new Engine[3];
    Arrays.setAll(
        limited,
        i ->
            (Engine)
                budget -> {
                  assertThat(team.get(i).advance(budget)).isTrue();
                  return turns.addAndGet(budget.spent()) < 150_000_000;
                });
    Fixtures.finish(List.of(limited), 1_000_000);
    assertThat(incumbent.weight()).isLessThan(greedy);
  }

  private static List<Engine> swappers(Incumbent incumbent, int threads, long seed) {
    Resources resources = Resources.of(threads, seed, Long.MAX_VALUE, () -> false);
    Bid bid = SwapSearch.bids(new Task(incumbent, resources, true, Budget.unlimited())).get(0);
    return IntStream.range(0, threads).mapToObj(bid.members()).toList();
  }

  /**
   * The incumbent rejects an invalid offer, so this fails if a stale patch is ever written back.
   */
  @Property(tries = 4, seed = "5")
  void threadsShareOneSetForTheirPatches(@ForAll long seed) {
    Adjacency board = Families.king(24, 24);
    Problem problem =
        Problem.uniform(
                board,
                new SplittableRandom(seed).longs(board.size(), -1, 9).toArray(),
                Problem.UNDECIDED)
            .fix(new int[] {50, 300}, new int[] {7, 90, 400});
    Incumbent incumbent = new Incumbent(problem);
    incumbent.offer(Greedy.solve(problem));
    long greedy = incumbent.weight();
    AtomicLong work = new AtomicLong();
    Fixtures.finish(
        swappers(incumbent, 4, seed).stream()
            .<Engine>map(
                member ->
                    budget ->
                        member.advance(budget) && work.addAndGet(budget.spent()) < 100_000_000)
            .toList(),
        1_000_000);
    assertThat(incumbent.weight()).isLessThan(greedy);
  }

  @Test
  void swapsFindMostOptimaWithNegativeWeightsAndFixedVertices() {
    assertFindsMostOptima((incumbent, seed) -> swappers(incumbent, 1, seed).get(0));
  }

  @Test
  void hubSearchFindsMostSmallOptima() {
    assertFindsMostOptima(HubSearch::new);
  }

  @Test
  void swapsFindSmallOptimaAndPackings() {
    int missed = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Instance graph = Instances.graph(seed, 14);
      Instance instance = seed % 2 == 0 ? graph : graph.asPacking();
      Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
      incumbent.offer(Greedy.solve(incumbent.problem()));
      long optimum = BruteForce.lightestSet(instance);
      if (incumbent.weight() == optimum) continue;
      swappers(incumbent, 1, seed).get(0).advance(new Budget(() -> false, 1_000_000));
      if (Arrays.stream(instance.weights()).allMatch(weight -> Math.abs(weight) == 1)) {
        assertThat(incumbent.weight()).isEqualTo(optimum);
      }
      if (incumbent.weight() != optimum) missed++;
    }
    assertThat(missed).isLessThan(10);
  }

  @Test
  void neighbourhoodSearchFindsMostSmallOptima() {
    assertFindsMostOptima((incumbent, seed) -> new NeighbourhoodSearch(incumbent, 0.5, seed));
  }

  @Test
  void theGreedyStartGrowsOnePatternOnAGrid() {
    Adjacency grid = Families.grid(200, 200);
    Problem problem = Problem.uniform(grid, Weights.ones(grid.size()).units(), Problem.UNDECIDED);
    long optimum = 202 * 202 / 5 - 4;
    assertThat(problem.weigh(GreedyStart.solve(problem, Budget.unlimited())))
        .isBetween(optimum, optimum * 102 / 100);
  }

  @Property(tries = 10_000, seed = "1")
  void crossingTwoSolutionsIsNoWorseThanEither(@ForAll long seed) {
    Instance instance = Instances.residual(seed, 25);
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    SplittableRandom random = new SplittableRandom(seed);
    for (int attempt = 0; attempt < 4; attempt++) {
      boolean[] wished = new boolean[instance.size()];
      for (int v = 0; v < wished.length; v++) wished[v] = random.nextInt(3) == 0;
      boolean[] set = Greedy.complete(incumbent.problem(), wished);
      long before = incumbent.weight();
      incumbent.offerIfValid(set);
      assertThat(incumbent.weight())
          .isLessThanOrEqualTo(Math.min(before, BruteForce.weigh(instance, set)));
      if (incumbent.set() != null) {
        assertThat(BruteForce.weigh(instance, incumbent.set())).isEqualTo(incumbent.weight());
      }
    }
  }
}
