package dev.mmvc.internal.run.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On one thread the scheduler reckons in work, so its shares can be checked exactly. */
class SchedulerTest {
  private static final int SIZE = 4000;

  private static Bid prover(String name, double appeal) {
    return Bid.prover(name, appeal, 1, member -> budget -> true);
  }

  private static Bid search(String name) {
    return Bid.search(name, 1, 1, member -> budget -> true);
  }

  /** The first bid's share of a minute's work. The named engine gains in each turn. */
  private static double shareOfFirst(String gaining, Bid... bids) {
    return shareOfFirst(SIZE - 1, gaining, bids);
  }

  private static double shareOfFirst(long bound, String gaining, Bid... bids) {
    long[] ones = Weights.ones(SIZE).units();
    Incumbent incumbent =
        new Incumbent(Problem.uniform(Adjacency.of(SIZE), ones, Problem.CANDIDATE));
    boolean[] set = new boolean[SIZE];
    Arrays.fill(set, true);
    incumbent.offer(set);
    incumbent.raise(bound);
    Resources resources = Resources.of(1, 1, Long.MAX_VALUE, () -> false);
    Scheduler scheduler = new Scheduler(resources);
    scheduler.add(incumbent, List.of(bids));
    double own = 0;
    double all = 0;
    while (resources.horizon().now() < 60e9) {
      Scheduler.Turn turn = scheduler.next(() -> false);
      boolean waits = turn.engineName.equals("waiting");
      if (turn.engineName.equals(gaining)) turn.gained = true;

      all += waits ? 0 : turn.slice;
      own += turn.engineName.equals(bids[0].name()) ? turn.slice : 0;
      scheduler.finish(turn, waits ? 0 : turn.slice, true);
    }
    return own / all;
  }

  @Test
  void withoutGainsSharesFollowTheAppeals() {
    assertThat(shareOfFirst("", prover("likely", 3), prover("other", 1))).isBetween(0.74, 0.76);
  }

  @Test
  void anEngineThatGainsHasSixteenTimesTheShareOfOneThatDoesNot() {
    assertThat(shareOfFirst("rising", prover("rising", 1), prover("stuck", 1)))
        .isBetween(0.93, 0.95);
  }

  @Test
  void aSetThatStillImprovesHasHalfOfTheTime() {
    assertThat(shareOfFirst("search", search("search"), prover("prover", 40)))
        .isBetween(0.48, 0.52);
  }

  @Test
  void aSetThatHasStalledLeavesMostOfItToTheProof() {
    assertThat(shareOfFirst("", search("search"), prover("prover", 1))).isBetween(0.09, 0.12);
  }

  @Test
  void farFromAProofTheSearchesKeepTheirHalfEvenIfStalled() {
    assertThat(shareOfFirst(SIZE / 2, "", search("search"), prover("prover", 1)))
        .isBetween(0.48, 0.52);
  }

  @Test
  void farFromAProofASearchThatSuitsBetterThanTheProversHasMore() {
    Bid keen = Bid.search("search", 3, 1, member -> budget -> true);
    assertThat(shareOfFirst(SIZE / 2, "", keen, prover("prover", 1))).isBetween(0.73, 0.77);
  }

  @Test
  void anEngineThatOnlyWaitsStarvesNoOther() {
    assertThat(shareOfFirst("", prover("prover", 1), search("waiting"))).isOne();
  }
}
