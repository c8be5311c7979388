package dev.mmvc.internal.engine.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.Fixtures;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.testkit.BruteForce;
import dev.mmvc.testkit.Instance;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PenaltySearchTest {
  /** The first half serve the second, and conflict with each other at the given rate. */
  private static Instance cover(long seed, double conflicts, int heaviest) {
    SplittableRandom random = new SplittableRandom(seed);
    int candidates = random.nextInt(4, 15);
    int size = candidates + random.nextInt(2, 13);
    int[] neighbours = new int[size];
    for (int u = 0; u < candidates; u++) {
      for (int v = u + 1; v < size; v++) {
        if (random.nextDouble() >= (v < candidates ? conflicts : 0.3) && u != v % candidates) {
          continue;
        }
        neighbours[u] |= 1 << v;
        neighbours[v] |= 1 << u;
      }
    }
    long[] weights = random.longs(size, heaviest == 1 ? 1 : 0, heaviest + 1).toArray();
    return new Instance(
        neighbours, weights, (1 << candidates) - 1, (1 << size) - (1 << candidates));
  }

  /** The incumbent rejects an invalid offer, so this checks validity too. */
  private static long excess(Instance instance, boolean swaps, long seed) {
    Incumbent incumbent = new Incumbent(Fixtures.problem(instance));
    incumbent.offerIfValid(Greedy.solve(incumbent.problem()));
    new PenaltySearch(incumbent, seed, swaps, 10).advance(new Budget(() -> false, 200_000));
    return incumbent.weight() - BruteForce.lightestSet(instance);
  }

  @Property(tries = 400, seed = "1")
  void stepsFindTheLightestCover(@ForAll long seed) {
    assertThat(excess(cover(seed, 0, 9), false, seed)).isZero();
  }

  @Property(tries = 400, seed = "2")
  void swapsFindTheSmallestCover(@ForAll long seed) {
    assertThat(excess(cover(seed, 0, 1), true, seed)).isZero();
  }

  @Test
  void stepsFindNearlyAllOptimaAmongConflicts() {
    assertThat(
            IntStream.range(0, 400)
                .filter(seed -> excess(cover(seed, 0.1, 9), false, seed) != 0)
                .count())
        .isLessThan(8);
  }

  @Property(tries = 400, seed = "4")
  void pricesNeverClaimMoreThanTheOptimum(@ForAll long seed) {
    Instance instance = cover(seed, 0, 9);
    Incidence all = Incidence.of(Fixtures.problem(instance), v -> true);
    double best = (double) BruteForce.lightestSet(instance);
    assertThat(Prices.bound(all, Prices.find(all, best + 1, 200, Budget.unlimited())))
        .isBetween(best / 2 - 1, best);
  }
}
