package dev.mmvc.internal.run.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** On one thread the scheduler reckons in work, so its shares can be checked exactly. */
class SchedulerTest {
  private final Incumbent incumbent =
      new Incumbent(Problem.uniform(Adjacency.of(1), new long[] {1_000_000}, Problem.UNDECIDED));
  private final Map<String, Long> work = new HashMap<>();

  private Bid bid(String name) {
    return new Bid(name, 1, 1, member -> budget -> true);
  }

  /** Runs a minute's work, in which each engine gains so much for each doubling of its own. */
  private double shareOf(String name, Map<String, Double> gains, Bid... bids) {
    incumbent.offer(new boolean[] {true});
    Resources resources = Resources.of(1, 1, 120_000_000_000L, () -> false);
    Scheduler scheduler = new Scheduler(resources);
    scheduler.add(incumbent, List.of(bids));
    while (resources.horizon().now() < 59e9) {
      Scheduler.Turn turn = scheduler.next(() -> false);
      String running = turn.engineName();
      long before = work.getOrDefault(running, 1L);
      work.put(running, before + turn.slice);
      turn.credit(gains.getOrDefault(running, 0.0) * Math.log1p((double) turn.slice / before));
      scheduler.finish(turn, turn.slice, true);
    }
    return work.getOrDefault(name, 0L) / work.values().stream().mapToDouble(w -> w).sum();
  }

  @Test
  void largeGainsOutbidManyTinyOnesWhichStillGetALittle() {
    assertThat(shareOf("large", Map.of("large", 100.0, "tiny", 1.0), bid("tiny"), bid("large")))
        .isBetween(0.9, 0.999);
  }

  @Test
  void aPromiseCountsBeforeItsResult() {
    Bid patient = bid("patient").withPromise(() -> 500);
    assertThat(shareOf("patient", Map.of("quick", 5.0), bid("quick"), patient)).isGreaterThan(0.9);
  }

  @Test
  void aSearchThatCanFinishOutbidsOneThatCannot() {
    Bid near = bid("near").withProgress(() -> 0.5);
    Bid far = bid("far").withProgress(() -> 1e-12);
    assertThat(shareOf("near", Map.of(), far, near)).isGreaterThan(0.9);
  }

  private Bid search(String name) {
    return Bid.search(name, 1, 1, member -> budget -> true);
  }

  @Test
  void aProverThatHasTimeToFinishOutbidsABoundThatIsAhead() {
    Bid counted = bid("counted").withBound(() -> 0).withProgress(() -> 0.99);
    assertThat(shareOf("counted", Map.of("rising", 5000.0), bid("rising"), counted))
        .isGreaterThan(0.7);
  }

  @Test
  void aSetThatStillImprovesHasHalfOfTheTimeWhateverTheBoundGains() {
    Bid improving = search("search").withPromise(() -> 2);
    assertThat(shareOf("search", Map.of("prover", 5000.0), improving, bid("prover")))
        .isBetween(0.5, 0.6);
  }

  @Test
  void aBoundThatHasStoppedLeavesTheTimeToTheSet() {
    Bid improving = search("search").withPromise(() -> 2);
    assertThat(shareOf("search", Map.of(), improving, bid("prover"))).isGreaterThan(0.8);
  }

  @Test
  void aProverThatIsAboutToFinishTakesNearlyAllFromASetThatHasStopped() {
    Bid near = bid("near").withProgress(() -> 0.9);
    assertThat(shareOf("near", Map.of(), search("search"), near)).isGreaterThan(0.9);
  }
}
