package dev.mmvc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  private static final Set<Algorithm> EXACT =
      EnumSet.of(Algorithm.AUTO, Algorithm.FPT_EXACT, Algorithm.TREE_DP, Algorithm.BRANCH);

  /** Far too hard to prove, so a run on it ends only when it is stopped. */
  private static final Graph HARD = StoredGraph.of(Families.random(1500, 12_000, 1));

  private static Solver.Builder solver() {
    return Solver.builder().threads(1).noTimeLimit();
  }

  private static long setWeight(Instance instance, Solution solution) {
    boolean[] set = new boolean[instance.size()];
    for (int v = 0; v < set.length; v++) set[v] = !solution.inCover(v);
    return BruteForce.weigh(instance, set);
  }

  private static void assertCorrect(Instance instance, Algorithm algorithm, int threads) {
    Solver.Builder builder = solver().algorithm(algorithm).threads(threads);
    Solution solution =
        (algorithm == Algorithm.LOCAL_SEARCH ? builder.timeLimit(Duration.ofMillis(5)) : builder)
            .build()
            .solve(Fixtures.graph(instance));
    long optimum = BruteForce.lightestSet(instance);
    assertThat(solution.independentSetWeight().longValueExact())
        .isEqualTo(setWeight(instance, solution));
    assertThat(solution.lowerBound().longValueExact())
        .as("%s on %s", algorithm, instance)
        .isLessThanOrEqualTo(optimum);
    if (EXACT.contains(algorithm)) assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    if (algorithm == Algorithm.FPT_APPROX) {
      assertThat(solution.status()).isIn(Status.OPTIMAL, Status.APPROXIMATE);
    }
    if (solution.status() == Status.OPTIMAL) {
      assertThat(setWeight(instance, solution)).isEqualTo(optimum);
    }
  }

  private static void assertMinimumCover(Instance instance) {
    Solution solution = solver().build().minimumCover(Fixtures.graph(instance));
    assertThat(solution.coverWeight().longValueExact())
        .isEqualTo(BruteForce.lightestCover(instance));
    assertThat(solution.lowerBound()).isEqualTo(solution.coverWeight());
    assertThat(setWeight(instance, solution)).isNotEqualTo(BruteForce.NONE);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"CP_SAT", "FPT_OPT", "POLY_APPROX", "EXP_APPROX"},
      mode = EnumSource.Mode.EXCLUDE)
  void everyAlgorithmAgreesWithBruteForce(Algorithm algorithm) {
    // The engines' own tests have the graphs of six vertices.
    for (Instance graph : Instances.allGraphs(4)) assertCorrect(graph, algorithm, 1);
    for (int seed = 0; seed < 1000; seed++) {
      assertCorrect(Instances.graph(seed, 20), algorithm, 1 + seed % 3);
    }
  }

  @Test
  void minimumCoversAgreeWithBruteForce() {
    Instances.allGraphs(4).forEach(SolverTest::assertMinimumCover);
    for (int seed = 0; seed < 2000; seed++) assertMinimumCover(Instances.graph(seed, 20));
  }

  @Property(tries = 4000, seed = "1")
  void fixedVerticesAreHonoured(@ForAll long seed) {
    Instance graph = Instances.graph(seed, 16);
    SplittableRandom random = new SplittableRandom(seed);
    List<String> in = new ArrayList<>();
    List<String> out = new ArrayList<>();
    int mayJoin = graph.mayJoin();
    for (int v = 0; v < graph.size(); v++) {
      int roll = random.nextInt(16);
      if (roll < 4) (roll == 0 ? out : in).add(String.valueOf(v + 1));
      if (roll < 4) mayJoin &= ~(roll == 0 ? graph.neighbours()[v] : 1 << v);
    }
    Algorithm algorithm = List.copyOf(EXACT).get(random.nextInt(EXACT.size()));
    Solution solution =
        solver()
            .algorithm(algorithm)
            .inCover(in)
            .outOfCover(out)
            .build()
            .solve(Fixtures.graph(graph));
    long optimum =
        BruteForce.lightestSet(
            new Instance(graph.neighbours(), graph.weights(), mayJoin, graph.needy()));
    assertThat(solution.status())
        .isEqualTo(optimum == BruteForce.NONE ? Status.INFEASIBLE : Status.OPTIMAL);
    if (solution.hasCover()) assertThat(setWeight(graph, solution)).isEqualTo(optimum);
  }

  @Property(tries = 2000, seed = "2")
  void aTargetIsReachedOrRefuted(@ForAll long seed) {
    Instance graph = Instances.graph(seed, 20);
    long optimum = BruteForce.heaviestMinimalCover(graph);
    BigDecimal target = BigDecimal.valueOf(Math.max(0, optimum + Math.floorMod(seed, 4) - 1));
    Algorithm algorithm = List.copyOf(EXACT).get(Math.floorMod(seed >> 2, EXACT.size()));
    Solution solution =
        solver().algorithm(algorithm).target(target).build().solve(Fixtures.graph(graph));
    if (target.longValue() <= optimum) {
      assertThat(solution.coverWeight()).isGreaterThanOrEqualTo(target);
    } else {
      assertThat(solution.upperBound()).isLessThan(target);
    }
    assertThat(solution.upperBound().longValueExact()).isGreaterThanOrEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "queen, 1 1 1 3 3 4 4 5 5 5 5",
    "grid, 1 2 3 4 7 10 12 16 21 24 30 35",
    "hypercube, 1 2 2 4 8 12"
  })
  void publishedValuesHold(String family, String values) {
    int n = 0;
    for (String value : values.split(" ")) {
      n++;
      Adjacency graph =
          family.equals("queen")
              ? Families.queen(n)
              : family.equals("grid") ? Families.grid(n, n) : Families.hypercube(n);
      Solution solution = Solver.builder().noTimeLimit().build().solve(StoredGraph.of(graph));
      assertThat(solution.independentSet()).hasSize(Integer.parseInt(value));
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Property(tries = 300, seed = "3")
  void bothHittingSetConstructionsRoundTrip(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<int[]> sets =
        Stream.generate(() -> Families.sample(9, 1 + random.nextInt(4), random))
            .limit(random.nextInt(16))
            .toList();
    HittingSet instance = HittingSet.of(9, sets);
    IntPredicate hits =
        mask ->
            sets.stream()
                .allMatch(
                    set -> Arrays.stream(set).anyMatch(element -> (mask >> element & 1) != 0));
    int smallest =
        IntStream.range(0, 1 << 9).filter(hits).map(Integer::bitCount).min().orElseThrow();
    for (int lemma = 1; lemma <= 2; lemma++) {
      Graph graph = instance.graph(lemma);
      Solution answer = solver().build().solve(graph);
      int[] decoded = instance.decode(answer.independentSet());
      assertThat(decoded).hasSize(smallest);
      assertThat(hits.test(Arrays.stream(decoded).map(element -> 1 << element).sum())).isTrue();
      long right = 9 + 10L * sets.size();
      assertThat(answer.coverWeight().longValueExact())
          .isEqualTo(9 - smallest + right * (lemma == 1 ? graph.vertexCount() : 1));
      assertThat(graph.edgeCount())
          .isEqualTo(9 * lemma + 10 * sets.stream().mapToInt(set -> set.length).sum());
    }
  }

  @Test
  void runningOutOfMemoryInTheSearchLeavesTheBestSoFar() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx200m",
                "-cp",
                System.getProperty("java.class.path"),
                HeapFiller.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo("FEASIBLE true");
  }

  @Test
  void aRatioEndsTheSearch() {
    Solution solution = solver().ratio(0.9).build().solve(HARD);
    assertThat(solution.status()).isEqualTo(Status.APPROXIMATE);
    assertThat(solution.ratio()).isGreaterThanOrEqualTo(0.9);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"CP_SAT", "POLY_APPROX"},
      mode = EnumSource.Mode.EXCLUDE)
  void aRunCutShortHasACoverButNoGuarantee(Algorithm algorithm) {
    for (int milliseconds : new int[] {0, 100}) {
      Solution solution =
          solver()
              .algorithm(algorithm)
              .threads(2)
              .timeLimit(Duration.ofMillis(milliseconds))
              .build()
              .solve(HARD);
      assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
      assertThat(solution.upperBound()).isGreaterThan(solution.coverWeight());
      assertThat(solution.statistics()).doesNotContainKey("guarantee");
      assertNoThreadLeft();
    }
  }

  private static void assertNoThreadLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("mmvc-"));
  }

  @Test
  void listenersSeeImprovementsAndCanCancel() {
    List<Solution> solutions = new ArrayList<>();
    List<Progress> progress = new ArrayList<>();
    Solution last =
        solver()
            .threads(2)
            .onSolution(solutions::add)
            .onProgress(progress::add)
            .stopWhen(() -> solutions.size() >= 2)
            .build()
            .solve(HARD);
    assertThat(solutions)
        .extracting(Solution::coverWeight)
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(last.coverWeight());
    assertThat(progress).extracting(Progress::coverWeight).isSorted().endsWith(last.coverWeight());
    assertThat(
            solver()
                .initialCover(last.cover())
                .timeLimit(Duration.ZERO)
                .build()
                .solve(HARD)
                .cover())
        .isEqualTo(last.cover());
  }

  @Test
  void anInterruptEndsTheSearchAndStaysSet() {
    Solution solution =
        solver()
            .threads(3)
            .onProgress(progress -> Thread.currentThread().interrupt())
            .build()
            .solve(HARD);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertNoThreadLeft();
  }

  @Test
  void aFailingListenerEndsTheSearch() {
    Solver solver =
        solver()
            .threads(2)
            .onProgress(
                progress -> {
                  throw new ArithmeticException();
                })
            .build();
    assertThatThrownBy(() -> solver.solve(HARD)).isInstanceOf(ArithmeticException.class);
    assertNoThreadLeft();
  }

  @Test
  void oneThreadRepeatsExactly() {
    Graph graph = StoredGraph.of(Families.random(110, 500, 5));
    assertThat(solver().build().solve(graph).cover())
        .isEqualTo(solver().build().solve(graph).cover());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"CP_SAT", "FPT_OPT", "POLY_APPROX", "EXP_APPROX"},
      mode = EnumSource.Mode.EXCLUDE)
  void aLoopForcesItsVertexIntoTheCover(Algorithm algorithm) {
    Graph graph =
        Graph.builder()
            .addEdge("hub", "hub")
            .addEdge("hub", "a")
            .addEdge("hub", "b")
            .addEdge("c", "c")
            .addEdge("b", "d")
            .addVertex("d", BigDecimal.TEN)
            .build();
    assertThat(solver().algorithm(algorithm).build().solve(graph).cover())
        .containsExactly("hub", "c", "d");
    assertThat(solver().build().minimumCover(graph).cover()).containsExactly("hub", "b", "c");
  }

  @Test
  void decimalWeightsAreExact() {
    Graph graph =
        Graph.builder()
            .addEdge("a", "m")
            .addEdge("m", "b")
            .addVertex("a", new BigDecimal("0.1"))
            .addVertex("b", new BigDecimal("0.2"))
            .addVertex("m", new BigDecimal("0.30000000000000001"))
            .build();
    Solution solution = solver().build().solve(graph);
    assertThat(solution.cover()).containsExactly("m");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void roundedWeightsWidenTheBoundAndClaimNoProof() {
    BigDecimal large = new BigDecimal("1e25");
    Graph graph =
        Graph.builder()
            .addEdge("a", "b")
            .addVertex("a", large.add(BigDecimal.ONE))
            .addVertex("b", large.add(BigDecimal.TEN))
            .build();
    Solution solution = solver().build().solve(graph);
    assertThat(graph.warnings()).singleElement().asString().contains("rounds");
    assertThat(solution.upperBound()).isGreaterThanOrEqualTo(graph.weight(1));
    assertThat(solution.coverWeight())
        .isEqualByComparingTo(graph.weight(graph.indexOf(solution.cover().get(0))));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void longPathsAndCyclesNeedNoDeepStack() {
    int size = 300_000;
    assertThat(solver().build().solve(StoredGraph.of(Families.grid(1, size))).independentSet())
        .hasSize(size / 3);
    int[] ends = IntStream.range(0, 2 * size).map(i -> (i + 1) / 2 % size).toArray();
    assertThat(solver().build().solve(StoredGraph.of(Adjacency.of(size, ends))).independentSet())
        .hasSize(size / 3);
    assertThat(solver().build().minimumCover(StoredGraph.of(Adjacency.of(size, ends))).cover())
        .hasSize(size / 2);
  }

  @Test
  void wrongOptionsAreRefused() {
    assertThatThrownBy(() -> solver().inCover(List.of("nobody")).build().solve(HARD))
        .hasMessageContaining("no vertex \"nobody\"");
    assertThatThrownBy(() -> solver().initialCover(List.of()).build().solve(HARD))
        .hasMessageContaining("is not covered");
    assertThatThrownBy(() -> solver().algorithm(Algorithm.CP_SAT).build())
        .hasMessageContaining("mmvc-cpsat");
    assertThatThrownBy(() -> solver().ratio(Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
