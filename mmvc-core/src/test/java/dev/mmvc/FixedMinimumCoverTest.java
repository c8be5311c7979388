package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import dev.mmvc.testkit.Instances;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FixedMinimumCoverTest {
  private static List<String> labels(int mask) {
    return IntStream.range(0, 30)
        .filter(v -> (mask >> v & 1) != 0)
        .mapToObj(v -> "" + (v + 1))
        .toList();
  }

  @Property(tries = 1500, seed = "1")
  void agreesWithBruteForce(@ForAll long seed) {
    Instance instance = Instances.graph(seed, 12);
    SplittableRandom random = new SplittableRandom(seed);
    int kept = random.nextInt(1 << instance.size()) & random.nextInt() & random.nextInt();
    int dropped = random.nextInt(1 << instance.size()) & random.nextInt() & random.nextInt();
    OptionalLong heaviest =
        Arrays.stream(BruteForce.allSolutions(instance.asPacking()))
            .filter(set -> (set & kept) == kept && (set & dropped) == 0)
            .mapToLong(set -> -BruteForce.weigh(instance.asPacking(), set))
            .max();
    Graph graph = Fixtures.graph(instance);
    Solution found =
        Solver.builder()
            .threads(1)
            .outOfCover(labels(kept))
            .inCover(labels(dropped))
            .build()
            .minimumCover(graph);
    assertThat(found.status()).isEqualTo(heaviest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    if (heaviest.isEmpty()) {
      assertThat(found.conflict(Side.COVER)).isPresent();
      return;
    }
    assertThat(found.independentSetWeight().longValueExact()).isEqualTo(heaviest.getAsLong());
    assertThat(
            found.independentSet().containsAll(labels(kept))
                && found.cover().containsAll(labels(dropped)))
        .isTrue();
    assertThat(
            Verification.of(graph, Side.COVER, found.cover()).excusing(labels(dropped)).isValid())
        .isTrue();
  }
}
