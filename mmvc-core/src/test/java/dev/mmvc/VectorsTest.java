package dev.mmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.link.Box;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.Space;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VectorsTest {
  private static double measure(Metric metric, double[] a, double[] b) {
    double[] sums = new double[5];
    for (int k = 0; k < a.length; k++) {
      double[] terms = {
        (a[k] - b[k]) * (a[k] - b[k]), Math.abs(a[k] - b[k]), a[k] * b[k], a[k] * a[k], b[k] * b[k]
      };
      Arrays.setAll(sums, i -> sums[i] + terms[i]);
    }
    return switch (metric) {
      case EUCLIDEAN -> Math.sqrt(sums[0]);
      case MANHATTAN -> sums[1];
      case HAMMING -> IntStream.range(0, a.length).filter(k -> a[k] != b[k]).count();
      case COSINE -> sums[2] / Math.sqrt(sums[3] * sums[4]);
      case TANIMOTO -> sums[2] == 0 ? 0 : sums[2] / (sums[3] + sums[4] - sums[2]);
    };
  }

  /**
   * Whole numbers give many ties and copies. A far origin and a stray point strain single
   * precision.
   */
  private static double[][] points(Metric metric, SplittableRandom random) {
    int dimensions = List.of(1, 3, 17, 70).get(random.nextInt(4));
    double origin = metric.isSimilarity() || random.nextBoolean() ? 0 : 0x1p40;
    double unit =
        metric == Metric.TANIMOTO ? 1 : Math.scalb(1.0, origin == 0 ? random.nextInt(-60, 60) : 0);
    int values = metric == Metric.TANIMOTO ? 2 : 7;
    double[][] points =
        new double
            [metric == Metric.TANIMOTO && random.nextInt(4) == 0 ? 2300 : 1 + random.nextInt(700)]
            [];
    for (int v = 0; v < points.length; v++) {
      double shift = v % 3 == 0 ? origin : 0;
      points[v] =
          v > 0 && random.nextBoolean()
              ? points[random.nextInt(v)].clone()
              : random.ints(dimensions, 0, values).mapToDouble(x -> shift + unit * x).toArray();
      points[v][random.nextInt(dimensions)] =
          metric == Metric.TANIMOTO
              ? random.nextInt(2)
              : shift + unit * (1 + random.nextInt(values));
    }
    if (!metric.isSimilarity()) points[0][0] = 1e60;
    return points;
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void theJoinMissesNoPairAndAddsNone(Metric metric) {
    for (long seed = 0; seed < 24; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] points = points(metric, random);
      Vectors vectors = Vectors.comparedBy(metric);
      for (int v = 0; v < points.length; v++) vectors.add("v" + v, points[v]);
      int sign = metric.isSimilarity() ? -1 : 1;
      double[] closestFirst =
          Arrays.stream(points)
              .mapToDouble(point -> sign * measure(metric, points[points.length / 2], point))
              .sorted()
              .toArray();
      double limit =
          metric == Metric.TANIMOTO
              ? random.nextInt(11) / 10.0
              : sign * closestFirst[random.nextInt(1 + points.length / 20)];
      BigDecimal value = BigDecimal.valueOf(limit);
      Threshold threshold =
          List.of(
                  Threshold.atMost(value),
                  Threshold.below(value),
                  Threshold.atLeast(value),
                  Threshold.above(value))
              .get(1 - sign + random.nextInt(2));
      Graph graph = vectors.join(threshold);
      for (int v = 0; v < points.length; v += 3) {
        int own = v;
        int[] expected =
            IntStream.range(0, points.length)
                .filter(
                    u ->
                        u != own
                            && threshold.passes(
                                (int) Math.signum(measure(metric, points[u], points[own]) - limit)))
                .toArray();
        assertThat(graph.neighbours(v)).as("seed " + seed).isEqualTo(expected);
      }
    }
  }

  @Test
  void whatCannotBeComparedIsRefused() {
    Vectors vectors = Vectors.comparedBy(Metric.COSINE).add("a", 1, 2);
    assertThatThrownBy(() -> vectors.add("b", 1, Double.NaN))
        .hasMessageContaining("position 1: the value is NaN");
    assertThatThrownBy(() -> vectors.add("b", 0, 0)).hasMessageContaining("zero");
    assertThatThrownBy(() -> vectors.add("b", 1)).hasMessageContaining("length");
    assertThatThrownBy(() -> vectors.join(Threshold.atMost(BigDecimal.ONE)))
        .hasMessageContaining("is a similarity");
    assertThat(vectors.add("b", 2, 4).join(Threshold.atLeast(BigDecimal.ONE)).pairValue(0, 1))
        .hasValue(1);
  }

  @Test
  void aThresholdThatIsTooLooseComesWithOneThatFits() {
    SplittableRandom random = new SplittableRandom(1);
    Features features = new Features(Metric.EUCLIDEAN);
    for (int v = 0; v < 3000; v++) features.add(random.doubles(4).toArray());
    Scope scope = new Scope(null, Integer.MAX_VALUE, 50_000, 2, done -> {});
    String message =
        catchThrowable(() -> Space.of(features, Threshold.atMost(BigDecimal.ONE)).join(scope))
            .getMessage();
    BigDecimal advised = new BigDecimal(message.replaceAll(".*; (.*) would fit", "$1"));
    assertThat(Space.of(features, Threshold.atMost(advised)).join(scope).count())
        .isBetween(10_000L, 50_000L);
  }

  @Property(tries = 600, seed = "11")
  void boxesThatCannotHoldALinkHoldNone(@ForAll Metric metric, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean bits = metric == Metric.TANIMOTO;
    BigDecimal limit = BigDecimal.valueOf(random.nextInt(1, 11), metric.isSimilarity() ? 1 : 0);
    Threshold threshold =
        metric.isSimilarity() ? Threshold.atLeast(limit) : Threshold.atMost(limit);
    List<Features> sides = Stream.generate(() -> new Features(metric)).limit(3).toList();
    for (int v = 0; v < 4; v++) {
      double[] row = random.ints(4, bits ? 0 : 1, bits ? 2 : 9).asDoubleStream().toArray();
      sides.get(v / 2).add(row);
      sides.get(2).add(row);
    }
    Space all = Space.of(sides.get(2), threshold);
    boolean linked =
        IntStream.range(0, 4).anyMatch(pair -> all.at(threshold).links(pair / 2, 2 + pair % 2));
    assertThat(
            !linked
                || all.mayLink(
                    Box.of(Space.of(sides.get(0), threshold)),
                    Box.of(Space.of(sides.get(1), threshold))))
        .isTrue();
  }
}
