package dev.mmvc.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mmvc.Graph;
import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.Vectors;
import dev.mmvc.internal.link.BlockFilter;
import dev.mmvc.internal.link.PlainFilter;
import dev.mmvc.internal.util.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimdFilterTest {
  private static final int SIZE = BlockFilter.SIZE;

  /**
   * Small whole numbers are exact in any order of addition, so the two must agree on every pair.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void passesWhatThePlainFilterPasses(boolean manhattan) {
    BlockFilter simd = new SimdFilter();
    assumeTrue(simd.isUsable());
    SplittableRandom random = new SplittableRandom(1);
    for (int axes : new int[] {1, 2, 7, 33}) {
      float[] rows = values(random, SIZE * axes);
      float[][] columns =
          Stream.generate(() -> values(random, SIZE)).limit(axes).toArray(float[][]::new);
      float[] terms = values(random, SIZE);
      for (int i = 0; i < SIZE; i++) {
        terms[i] = i > 200 ? Float.NEGATIVE_INFINITY : terms[i] + (manhattan ? axes : 0);
      }
      IntList expected = new IntList();
      IntList found = new IntList();
      new PlainFilter().scan(rows, terms, columns, terms, manhattan, expected);
      simd.scan(rows, terms, columns, terms, manhattan, found);
      assertThat(expected.size()).isBetween(100, 39_000);
      assertThat(Arrays.stream(found.toArray()).sorted().toArray()).isEqualTo(expected.toArray());
    }
  }

  private static float[] values(SplittableRandom random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) values[i] = random.nextInt(-3, 4);
    return values;
  }

  /** Large enough for the join to load this filter. The links are known from how the points lie. */
  @Test
  void aLargeJoinFindsExactlyThePlantedPairs() {
    SplittableRandom random = new SplittableRandom(2);
    Vectors vectors = Vectors.comparedBy(Metric.EUCLIDEAN);
    for (int pair = 0; pair < 11_000; pair++) {
      double[] point = random.ints(32, 0, 100).asDoubleStream().toArray();
      vectors.add("a" + pair, point);
      point[pair % 32] += pair % 2 == 0 ? 30 : 30.000001;
      vectors.add("b" + pair, point);
    }
    Graph graph = vectors.join(Threshold.atMost(BigDecimal.valueOf(30)));
    assertThat(graph.edgeCount()).isEqualTo(5500);
    assertThat(graph.neighbours(4)).containsExactly(5);
  }
}
