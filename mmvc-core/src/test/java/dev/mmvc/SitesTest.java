package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.SiteSpace;
import dev.mmvc.internal.link.TooManyLinksException;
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
    SiteSpace line =
        new SiteSpace(
            new Places(IntStream.range(0, 200).asDoubleStream().toArray(), 2, false),
            Threshold.atMost(BigDecimal.valueOf(999)));
    assertThat(line.join(new Scope(null, 100, 4950, 1, done -> {})).count()).isEqualTo(4950);
    assertThatThrownBy(() -> line.join(new Scope(null, 100, 4949, 1, done -> {})))
        .isInstanceOf(TooManyLinksException.class);
  }

  @Test
  void aStraySiteChangesNoOtherPair() {
    for (double stray : new double[] {-3.4e38, 1e15, 1e99}) {
      Sites sites =
          Sites.cartesian()
              .add("far", BigDecimal.ONE, stray, stray)
              .add("twin", BigDecimal.ONE, stray, stray);
      for (int i = 0; i < 10; i++) sites.add("s" + i, BigDecimal.ONE, 60 * i, 0);
      assertThat(sites.join(100).edgeCount()).isEqualTo(10);
    }
  }

  @Test
  void identicalSitesAreLinkedWithoutStoringTheirPairs() {
    Sites sites = Sites.cartesian();
    for (int i = 0; i < 100_000; i++) sites.add("s" + i, BigDecimal.ONE, 0, 0);
    Graph graph = sites.add("near", BigDecimal.ONE, 1, 0).add("far", BigDecimal.ONE, 2, 0).join(1);
    assertThat(graph.edgeCount()).isEqualTo(100_001L * 100_000 / 2 + 1);
    assertThat(graph.neighbours(7)).hasSize(100_000).isSorted().doesNotContain(7, 100_001);
  }

  @Test
  void pairsAreLinkedWithoutFiles() {
    Graph graph =
        Pairs.linkedIf(Threshold.above(new BigDecimal("0.3")))
            .add("a", "b", new BigDecimal("0.3"))
            .add("b", "c", new BigDecimal("0.30000000000000000001"))
            .add("d")
            .join();
    assertThat(graph.vertexCount()).isEqualTo(4);
    assertThat(graph.neighbours(1)).containsExactly(2);
    assertThat(graph.pairValue(2, 1)).hasValue(0.3);
  }
}
