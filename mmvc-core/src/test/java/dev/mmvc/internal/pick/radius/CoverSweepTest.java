package dev.mmvc.internal.pick.radius;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.engine.cover.Incidence;
import dev.mmvc.internal.engine.cover.Prices;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoverSweepTest {
  private static boolean canServe(Incidence cover, BitSet served, int picks) {
    int item = served.nextClearBit(0);
    if (item == cover.items() || picks == 0) return item == cover.items();
    return Arrays.stream(cover.serversOf()[item])
        .anyMatch(
            candidate -> {
              BitSet more = (BitSet) served.clone();
              for (int each : cover.itemsOf()[candidate]) more.set(each);
              return canServe(cover, more, picks - 1);
            });
  }

  /** Any prices must give the same answer, so some are good and some are random. */
  @Property(tries = 400, seed = "1")
  void itNeedsAsFewAsBruteForceAndRefutesOneLess(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int items = random.nextInt(1, 100);
    int candidates = random.nextInt(2, 25);
    int[][] serversOf =
        IntStream.range(0, items)
            .mapToObj(
                item ->
                    random
                        .ints(4, 0, 6)
                        .map(step -> (item * candidates / items + step) % candidates)
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    Incidence cover =
        Incidence.plain(
            IntStream.range(0, candidates).toArray(),
            Incidence.transposed(serversOf, candidates),
            items);
    int fewest = 1;
    while (!canServe(cover, new BitSet(), fewest)) fewest++;
    Budget budget = Budget.unlimited();
    int[] order = SortKeys.order(items, item -> seed % 2 == 0 ? item : random.nextDouble());
    double[] prices =
        random.nextBoolean()
            ? Prices.find(cover, fewest, 100, budget)
            : random.doubles(items, 0, 0.1).toArray();

    CoverSweep sweep = new CoverSweep(cover, order, prices, fewest, budget);
    int[] found = null;
    while (found == null && !sweep.isRefuted()) found = sweep.advance(new Budget(() -> false, 300));
    assertThat(found).hasSize(fewest);
    for (int[] servers : serversOf) assertThat(servers).containsAnyOf(found);

    if (fewest == 1) return;
    CoverSweep less = new CoverSweep(cover, order, prices, fewest - 1, budget);
    assertThat(less.advance(budget)).isNull();
    assertThat(less.isRefuted()).isTrue();
  }
}
