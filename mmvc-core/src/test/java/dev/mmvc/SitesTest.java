package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.RangeJoin;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SitesTest {
  private static double haversine(double[] a, double[] b) {
    double north = Math.sin(Math.toRadians(b[0] - a[0]) / 2);
    double east = Math.sin(Math.toRadians(b[1] - a[1]) / 2);
    double square =
        north * north
            + Math.cos(Math.toRadians(a[0])) * Math.cos(Math.toRadians(b[0])) * east * east;
    return 2 * 6_371_008.8 * Math.asin(Math.sqrt(Math.min(1, square)));
  }

  private static double straight(double[] a, double[] b) {
    return Math.sqrt(IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum());
  }

  /** Near the pole and across the date line, in the plane and in space. */
  @Property(tries = 300, seed = "1")
  void exactlyThePairsInRangeAreJoinedAndTheNearestServes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int kind = random.nextInt(3);
    double spread = Math.pow(10, random.nextDouble(-3, 2));
    double north = random.nextBoolean() ? 90 : 10;
    Sites sites = kind == 0 ? Sites.geographic() : Sites.cartesian();
    double[][] places = new double[30][];
    for (int v = 0; v < places.length; v++) {
      places[v] = random.doubles(kind == 2 ? 3 : 2, -spread, spread).toArray();
      if (kind == 0) {
        places[v] =
            new double[] {
              north - Math.abs(places[v][0]), Math.IEEEremainder(180 + places[v][1], 360)
            };
      }
      sites.add("s" + v, BigDecimal.ONE, places[v]);
    }
    BiFunction<double[], double[], Double> distance =
        kind == 0 ? SitesTest::haversine : SitesTest::straight;
    double range = random.nextDouble() * spread * (kind == 0 ? 150_000 : 1);
    Graph graph = sites.join(range);
    Solution plan = Solver.builder().timeLimit(Duration.ZERO).build().solve(graph);
    for (int v = 0; v < places.length; v++) {
      double[] own = places[v];
      int[] near =
          IntStream.range(0, places.length)
              .filter(u -> distance.apply(own, places[u]) <= range)
              .toArray();
      assertThat(graph.neighbours(v))
          .containsExactly(Arrays.stream(near).filter(u -> places[u] != own).toArray());
      assertThat(plan.servedBy(v))
          .isEqualTo(
              Arrays.stream(near)
                  .filter(u -> !plan.inCover(u))
                  .boxed()
                  .min(Comparator.comparing(u -> distance.apply(own, places[u])))
                  .orElseThrow());
    }
  }

  @Test
  void sitesAtExactlyTheRangeAreJoined() {
    Sites sites = Sites.cartesian();
    for (int i = 0; i < 100; i++) {
      sites.add("s" + i, BigDecimal.ONE, Double.parseDouble((50_000 + i) + "e-1"), 0);
    }
    assertThat(sites.join(0.1).edgeCount()).isEqualTo(99);
  }

  @Test
  void tooManyPairsAreCountedAndNotStored() {
    Places heap = new Places(new double[200], 2, false);
    assertThat(RangeJoin.of(heap, 100, RangeJoin.Reach.upTo(0), 4950).arcs()).isEqualTo(9900);
    assertThat(RangeJoin.of(heap, 100, RangeJoin.Reach.upTo(0), 4949)).isNull();
  }
}
