package dev.mmvc.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mmvc.internal.graph.Adjacency;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static Child run(String weight, int bound, double seconds) throws IOException {
    String status = weight.equals(Integer.toString(bound)) ? "optimal" : "feasible";
    return new Child(
        new ObjectMapper()
            .readTree(
                "{\"status\":\"%s\",\"seconds\":%s,\"independentSet\":{\"weight\":%s,\"lowerBound\":%d}}"
                    .formatted(status, seconds, weight, bound)),
        0,
        0);
  }

  @Test
  void lossesAreNamed() throws IOException {
    assertThat(Comparison.verdict(run("9", 5, 10), run("8", 4, 10))).isEqualTo("**CP-SAT: set**");
    assertThat(Comparison.verdict(run("8", 4, 10), run("8", 5, 10))).isEqualTo("**CP-SAT: bound**");
    assertThat(Comparison.verdict(run("8", 8, 2), run("8", 8, 1))).isEqualTo("**CP-SAT: time**");
    assertThat(Comparison.verdict(run("8", 8, 0.01), run("8", 8, 0.09))).isEqualTo("tie");
    assertThat(Comparison.verdict(run("8", 4, 10), run("null", 5, 10))).isEqualTo("mmvc: set");
  }

  @Test
  void onlyLossesBeyondTheSpreadOfSeedsCount() throws IOException {
    List<Child> open = List.of(run("100", 90, 5), run("102", 80, 5));
    assertThat(Loss.of(open, List.of(run("110", 70, 5), run("102", 80, 5))).size()).isZero();
    assertThat(Loss.of(open, List.of(run("153", 60, 5), run("204", 50, 5))))
        .isEqualTo(new Loss(false, 0.5, 0.25, 1));
    List<Child> proved = List.of(run("8", 8, 1), run("8", 8, 2));
    assertThat(Loss.of(proved, List.of(run("8", 6, 5)))).isEqualTo(new Loss(true, 0, 0.25, 1));
    assertThat(Loss.of(proved, List.of(run("8", 6, 5), run("8", 8, 4))).time()).isEqualTo(2);
    assertThat(Loss.of(proved, List.of(run("8", 8, 2.2))).size()).isZero();
  }

  @Test
  void zeroHasNoSign() {
    assertThat(Benchmark.decimal(-0.04, 1)).isEqualTo("0.0");
    assertThat(Benchmark.decimal(-0.06, 1)).isEqualTo("-0.1");
  }

  @Test
  void onlyTheMarkedTableIsReplaced() {
    assertThat(Benchmark.replace("a\n<!-- x -->\nold\n<!-- x -->\nb\n", "x", "new\n"))
        .isEqualTo("a\n<!-- x -->\n\nnew\n\n<!-- x -->\nb\n");
    assertThatThrownBy(() -> Benchmark.replace("<!-- x -->\n", "x", ""))
        .hasMessageContaining("two lines");
  }

  @Test
  void greedyRulesFollowTheirDefinitions() {
    Adjacency leafFirst = Adjacency.of(4, 1, 0, 1, 2, 1, 3);
    assertThat(GreedyRules.fill(leafFirst, new BitSet())).isEqualTo(3);
    assertThat(GreedyRules.mostCovered(leafFirst)).isEqualTo(1);
    assertThat(GreedyRules.dropBusiest(Adjacency.of(4, 0, 1, 0, 2, 0, 3))).isEqualTo(3);
  }

  @Test
  void theWorstSeedCounts() throws IOException {
    assertThat(Seeds.worstExcess(List.of(run("7", 5, 1), run("10", 5, 1)), 8)).isEqualTo(25);
  }
}
