package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The paper's algorithms through the API, with the counts that the paper predicts. */
class AsPublishedTest {
  private static Solver.Builder published(Algorithm algorithm) {
    return Solver.builder().threads(1).algorithm(algorithm).asPublished();
  }

  private static PaperRun run(Solver.Builder solver, Graph graph) {
    return solver.build().solve(graph).figures().paperRun().orElseThrow();
  }

  @Test
  void theWorstCasesMeetTheBounds() {
    for (int k = 1; k <= 6; k++) {
      PaperRun run = run(published(Algorithm.FPT_APPROX), GraphFamilies.triangles(k));
      assertThat(run.leaves())
          .isEqualTo(Math.round(Math.pow(3, k)))
          .isEqualTo(run.firings().get(3));
      assertThat(run.pruned()).isZero();
    }
    Graph stars = GraphFamilies.stars(13);
    assertThat(run(published(Algorithm.FPT_APPROX).ratio(0.6), stars).subsets()).isEqualTo(1093);
    assertThat(published(Algorithm.FPT_EXACT).build().solve(stars).figures().subsets())
        .hasValue(8192);
    assertThat(
            run(Solver.builder().algorithm(Algorithm.FPT_APPROX), GraphFamilies.triangles(6))
                .pruned())
        .isPositive();
  }

  @Test
  void theTightFamiliesComeNearTheRatios() {
    Solver alg = published(Algorithm.FPT_APPROX).build();
    Solver exact = Solver.builder().build();
    assertThat(alg.solve(GraphFamilies.tightForA(25, 3)).coverWeight()).isEqualByComparingTo("26");
    assertThat(exact.solve(GraphFamilies.tightForA(25, 3)).coverWeight())
        .isEqualByComparingTo("47");
    assertThat(alg.solve(GraphFamilies.tightForB(20)).coverWeight()).isEqualByComparingTo("44");
    assertThat(exact.solve(GraphFamilies.tightForB(20)).coverWeight()).isEqualByComparingTo("63");
  }

  @Property(tries = 400, seed = "1")
  void everyOptionKeepsWhatItPromises(@ForAll long seed) {
    Instance instance = Instances.graph(seed, 12);
    Graph graph = Fixtures.graph(instance);
    BigDecimal best = BigDecimal.valueOf(BruteForce.heaviestMinimalCover(instance));
    SplittableRandom random = new SplittableRandom(seed);
    Solver.Builder exact = published(Algorithm.FPT_EXACT);
    Solver.Builder alg = published(Algorithm.FPT_APPROX).ratio(random.nextDouble(0.5, 0.8));
    if (random.nextBoolean()) alg.procedure(PaperRun.Procedure.values()[random.nextInt(2)]);
    boolean given = random.nextBoolean();
    if (given) {
      List<String> cover =
          IntStream.range(0, graph.vertexCount())
              .filter(
                  v ->
                      random.nextInt(8) == 0
                          || Arrays.stream(graph.neighbours(v)).anyMatch(u -> u > v))
              .mapToObj(graph::label)
              .toList();
      exact.branchOn(cover);
      alg.branchOn(cover);
    }
    assertThat(exact.build().solve(graph).coverBound()).isEqualByComparingTo(best);
    Solution answer = alg.build().solve(graph);
    assertThat(answer.coverBound()).isGreaterThanOrEqualTo(best);
    assertThat(given || answer.figures().guarantee().isPresent()).isTrue();
    assertThat(answer.coverWeight())
        .isGreaterThanOrEqualTo(
            best.multiply(answer.figures().guarantee().orElse(BigDecimal.ZERO)));
  }

  @Test
  void aDepartureFromTheTheoremIsSaid() {
    Graph stars = GraphFamilies.stars(3);
    assertThat(run(published(Algorithm.FPT_APPROX).ratio(0.6667), stars).notes())
        .singleElement()
        .asString()
        .contains("O*(2^vc)");
    assertThat(run(published(Algorithm.FPT_APPROX).procedure(PaperRun.Procedure.B), stars).notes())
        .singleElement()
        .asString()
        .contains("ratio 1/2");
    assertThatThrownBy(() -> run(published(Algorithm.FPT_APPROX).branchOn(List.of("1")), stars))
        .hasMessageContaining("misses the edge");
  }

  @Test
  void aSmallTreeIsTraced() {
    StringBuilder dot = new StringBuilder();
    Solver.Builder traced = published(Algorithm.FPT_APPROX).onTrace(dot::append);
    run(traced, GraphFamilies.triangles(1));
    assertThat(dot)
        .contains(
            "I = {}\\nO = {}\\nRule 7", "I = {1, 2}\\nO = {}\\nRule 3\\nweight 4", "n0 -> n3");
    assertThatThrownBy(() -> run(traced, GraphFamilies.triangles(7)))
        .hasMessageContaining("2000 calls");
  }
}
