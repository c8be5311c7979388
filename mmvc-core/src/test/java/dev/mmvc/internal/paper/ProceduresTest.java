package dev.mmvc.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.engine.hubs.CoverModel;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProceduresTest {
  private static final Procedure.Call ROOT = Procedure.Call.keeping();

  /** A graph with its minimum covers U and U', found by brute force. */
  private record Setup(Instance instance, CoverModel model, boolean[] innerCover) {
    static Setup of(Instance instance) {
      CoverModel model =
          new CoverModel(
              Fixtures.problem(instance), minimumCover(Fixtures.problem(instance).graph));
      return new Setup(instance, model, minimumCover(model.inner.graph));
    }

    /**
     * U is the given graph's vertices: each gets two leaves, which forces it into the minimum
     * cover.
     */
    static Setup withInner(int size, int... ends) {
      IntStream leaves =
          IntStream.range(0, 2 * size).flatMap(leaf -> IntStream.of(leaf / 2, size + leaf));
      Instance instance =
          Instances.of(3 * size, IntStream.concat(Arrays.stream(ends), leaves).toArray());
      boolean[] cover = new boolean[3 * size];
      Arrays.fill(cover, 0, size, true);
      CoverModel model = new CoverModel(Fixtures.problem(instance), cover);
      return new Setup(instance, model, minimumCover(model.inner.graph));
    }

    int vc() {
      return model.hubCount();
    }

    TradeOff plan(String ratio) {
      int innerVc = (int) IntStream.range(0, vc()).filter(hub -> innerCover[hub]).count();
      return TradeOff.choose(
          vc(), innerVc, TradeOff.WeightRange.of(model.inner.weight), new BigDecimal(ratio));
    }

    Incumbent start() {
      Incumbent incumbent = new Incumbent(model.problem);
      incumbent.offer(model.expand(new IntList()));
      return incumbent;
    }

    ProcedureA procedureA(int mostLeftOut) {
      return new ProcedureA(setting(start(), false), innerCover, mostLeftOut);
    }

    ProcedureB procedureB() {
      return new ProcedureB(setting(start(), false));
    }

    Procedure.Setting setting(Incumbent incumbent, boolean prunes) {
      return new Procedure.Setting(model, incumbent, prunes, null, Budget.unlimited());
    }

    /** The weight of the cover that the planned procedure returns. */
    long cover(TradeOff plan, boolean prunes) {
      Incumbent incumbent = start();
      Procedure procedure =
          plan.usesProcedureA()
              ? new ProcedureA(
                  setting(incumbent, prunes), innerCover, (int) plan.leftOutShare().times(vc()))
              : new ProcedureB(setting(incumbent, prunes));
      assertThat(procedure.run(ROOT)).isTrue();
      return instance.totalWeight() - incumbent.weight();
    }
  }

  private static boolean[] minimumCover(Adjacency graph) {
    Problem plain = Problem.uniform(graph, Weights.ones(graph.size()).units(), Problem.UNDECIDED);
    boolean[] cover = BruteForce.someLightestSet(Fixtures.instance(plain).asPacking());
    for (int v = 0; v < cover.length; v++) cover[v] = !cover[v];
    return cover;
  }

  private static <P extends Procedure> P run(P procedure, Procedure.Call call) {
    assertThat(procedure.run(call)).isTrue();
    return procedure;
  }

  private static void assertKeepsPromise(Setup setup, String ratio) {
    TradeOff plan = setup.plan(ratio);
    long papers = setup.cover(plan, false);
    assertThat(plan.guarantee().inverse().times(papers))
        .as("%s at %s", setup.instance, ratio)
        .isGreaterThanOrEqualTo(BruteForce.heaviestMinimalCover(setup.instance));
    assertThat(Fraction.of(new BigDecimal(ratio)).exceeds(plan.guarantee())).isFalse();
    assertThat(setup.cover(plan, true))
        .as("pruned, %s", setup.instance)
        .isGreaterThanOrEqualTo(papers);
  }

  @Property(tries = 5000, seed = "1")
  void theRatioHoldsAndPruningLosesNothing(@ForAll long seed) {
    Setup setup = Setup.of(Instances.graph(seed, 14));
    for (String ratio : List.of("0", "0.51", "0.55", "0.6", "0.66", "0.8", "1")) {
      assertKeepsPromise(setup, ratio);
    }
  }

  @Test
  void theRatioHoldsOnAllSmallGraphs() {
    for (Instance graph : Instances.allGraphs(6)) assertKeepsPromise(Setup.of(graph), "0");
  }

  @Test
  void rule1FiresOnAnEdgeWithinO() {
    Setup edge = Setup.withInner(2, 0, 1);
    Procedure.Call bothLeftOut = new Procedure.Call(new int[0], new int[] {0, 1});
    assertThat(run(edge.procedureB(), bothLeftOut).firings(1)).isEqualTo(1);
    assertThat(run(Setup.withInner(3, 0, 1, 1, 2, 0, 2).procedureA(0), ROOT).firings(1))
        .isEqualTo(1);
  }

  @Test
  void rule2FiresOnAVertexWhoseNeighboursAreAllForced() {
    // Leaving out one end of a path forces the middle, and so makes the other end removable.
    CoverModel path =
        new CoverModel(
            Fixtures.problem(Instances.of(3, 0, 1, 1, 2)), new boolean[] {true, false, true});
    Setup ends = new Setup(Instances.of(3, 0, 1, 1, 2), path, new boolean[2]);
    Procedure.Call oneKept = new Procedure.Call(new int[] {0}, new int[] {1});
    assertThat(run(ends.procedureA(2), oneKept).firings(2)).isEqualTo(1);
    assertThat(run(ends.procedureB(), oneKept).firings(2)).isEqualTo(1);
  }

  @Test
  void procedureABranchesOnTheInnerCoverAndThenWalksSubsets() {
    ProcedureA star = run(Setup.withInner(4, 0, 1, 0, 2, 0, 3).procedureA(2), ROOT);
    assertThat(star.firings(4)).isEqualTo(1);
    assertThat(star.firings(3)).isEqualTo(2);
    // With the centre kept, up to two of three leaves; with it left out, up to one.
    assertThat(star.subsets()).isEqualTo((1 + 3 + 3) + (1 + 3));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, ''",
    "4, 3, 0 1 1 2",
    "5, 2, 0 1",
    "6, 4, 0 1 0 2 0 3 1 2 1 3 2 3",
    "7, 3, 0 1 1 2 0 2",
    "8, 5, 0 1 1 2 2 3 3 4 4 0"
  })
  void eachRuleOfProcedureBFiresOnItsGraph(int rule, int size, String edges) {
    int[] ends =
        edges.isEmpty()
            ? new int[0]
            : Stream.of(edges.split(" ")).mapToInt(Integer::parseInt).toArray();
    Setup setup = Setup.withInner(size, ends);
    assertThat(run(setup.procedureB(), ROOT).firings(rule)).isEqualTo(1);
  }

  @Property(tries = 3000, seed = "2")
  void leavesStayWithinThePapersBounds(@ForAll long seed) {
    Setup setup = Setup.of(Instances.graph(seed, 18));
    assertThat((double) run(setup.procedureB(), ROOT).leaves())
        .isLessThanOrEqualTo(Math.pow(3, setup.vc() / 3.0) + 1e-9);
    int mostLeftOut = Math.floorMod(seed, setup.vc() / 2 + 1);
    long binomialSum = 0;
    long binomial = 1;
    for (int i = 0; i <= mostLeftOut; i++) {
      binomialSum += binomial;
      binomial = binomial * (setup.vc() - i) / (i + 1);
    }
    ProcedureA procedure = run(setup.procedureA(mostLeftOut), ROOT);
    assertThat(procedure.subsets()).isLessThanOrEqualTo(binomialSum);
    assertThat(procedure.leaves())
        .isLessThanOrEqualTo(
            1L << IntStream.range(0, setup.vc()).filter(hub -> setup.innerCover[hub]).count());
  }

  @Test
  void disjointTrianglesReachProcedureBsBound() {
    Setup triangles = Setup.withInner(9, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5, 6, 7, 7, 8, 6, 8);
    assertThat(run(triangles.procedureB(), ROOT).leaves()).isEqualTo(27);
  }

  /**
   * Every hub has a leaf. All are weightless but hub 0's, which is best had by leaving out hub 0
   * alone.
   */
  private static Setup withOneHeavyLeaf(long[] hubWeights, long leafWeight, int cliqueSize) {
    int vc = hubWeights.length;
    IntStream.Builder ends = IntStream.builder();
    for (int hub = 0; hub < vc; hub++) {
      ends.add(hub).add(vc + hub);
      for (int other = 0; hub < cliqueSize && other < hub; other++) ends.add(hub).add(other);
    }
    long[] weights = Arrays.copyOf(hubWeights, 2 * vc);
    weights[vc] = leafWeight;
    Instance instance = Instances.of(2 * vc, ends.build().toArray()).withWeights(weights);
    boolean[] cover = new boolean[2 * vc];
    Arrays.fill(cover, 0, vc, true);
    CoverModel model = new CoverModel(Fixtures.problem(instance), cover);
    return new Setup(instance, model, minimumCover(model.inner.graph));
  }

  private static void assertNearlyTight(Setup setup, String ratio, double slack) {
    assertKeepsPromise(setup, ratio);
    TradeOff plan = setup.plan(ratio);
    double achieved =
        (double) setup.cover(plan, false) / BruteForce.heaviestMinimalCover(setup.instance);
    assertThat(achieved).isLessThan(plan.guarantee().rounded().doubleValue() + slack);
  }

  /** Here x·vc is just below 1, so ProcedureA sees only U and Ã, which weigh the same. */
  @ParameterizedTest
  @CsvSource({"8, 1, 0", "5, 1, 0.55", "3, 1, 0.59", "3, 2, 0.55", "4, 3, 0.52"})
  void procedureAIsNearlyTight(int vc, long heaviest, String ratio) {
    long[] weights = LongStream.range(0, vc).map(hub -> hub == 0 ? 1 : heaviest).toArray();
    assertNearlyTight(withOneHeavyLeaf(weights, LongStream.of(weights).sum(), 0), ratio, 0.011);
  }

  /**
   * G[U] is a clique just large enough for ProcedureB, and isolated hubs, all of which Ã leaves
   * out.
   */
  @Test
  void procedureBIsNearlyTight() {
    Setup setup = withOneHeavyLeaf(Weights.ones(13).units(), 6, 8);
    assertThat(setup.plan("0").procedure()).isEqualTo("B");
    assertNearlyTight(setup, "0", 0.06);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.5, 0.11964, 1.44225",
    "1, 0.55, 0.18182, 1.60663",
    "1, 0.60, 0.33333, 1.88988",
    "1, 0.65, 0.46154, 1.99409",
    "2, 0.55, 0.30769, 1.85381",
    "2, 0.65, 0.63158, 2"
  })
  void theTradeOffHasTheTheoremsValues(long heaviest, BigDecimal ratio, double share, double base) {
    TradeOff plan = TradeOff.choose(10, 0, new TradeOff.WeightRange(1, heaviest), ratio);
    assertThat(plan.leftOutShare().rounded().doubleValue()).isCloseTo(share, within(1e-5));
    assertThat(plan.base()).isCloseTo(base, within(1e-5));
    assertThat(plan.guarantee().rounded().doubleValue())
        .isCloseTo(Math.max(0.53181, ratio.doubleValue()), within(1e-5));
  }

  @Test
  void aRatioBeyondProcedureBFallsBackToProcedureA() {
    TradeOff.WeightRange equal = new TradeOff.WeightRange(1, 1);
    assertThat(TradeOff.choose(10, 6, equal, new BigDecimal("0.66")).procedure()).isEqualTo("B");
    assertThat(TradeOff.choose(10, 6, equal, new BigDecimal("0.67")).procedure()).isEqualTo("A");
    TradeOff.WeightRange withZero = new TradeOff.WeightRange(0, 5);
    assertThat(TradeOff.choose(10, 6, withZero, BigDecimal.ZERO).guarantee().rounded())
        .isEqualByComparingTo("0.5");
    assertThat(TradeOff.choose(10, 6, withZero, new BigDecimal("0.6")).guarantee().rounded())
        .isEqualByComparingTo("1");
  }
}
