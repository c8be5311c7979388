package dev.mmvc.internal.pick;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.util.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** One goal of a pick, on one set of items: its search, its value, its check and its words. */
public interface Objective {
  /**
   * What a set achieves, measured from the user's data.
   *
   * @param decidedBy the pair or the item that sets the value, if one does
   */
  record Measure(double loss, List<Integer> decidedBy, Lazy<int[]> servers) {}

  /** An engine, and its claim on the time, which may change as the search goes on. */
  record Member(String name, DoubleSupplier weight, Engine engine) {}

  /**
   * The goal in the user's words.
   *
   * @param name of the value, such as "radius"
   * @param aim a sentence
   * @param better the end of a sentence that starts "No choice", which "than 12" can follow
   */
  record Words(String name, String aim, String better) {}

  /** Refuses a number of open candidates to pick for which the goal has no answer. */
  void check(int picks);

  /**
   * Offers the greedy rule's choice, and a first bound. Returns the engines that improve on them.
   */
  List<Member> begin(int picks, Standing standing, Resources resources, Budget budget);

  /** Adds open candidates to a choice, until it has so many. */
  default int[] fill(int[] set, int picks, int[] open) {
    BitSet chosen = new BitSet();
    for (int member : set) chosen.set(member);
    return IntStream.concat(Arrays.stream(set), Arrays.stream(open).filter(v -> !chosen.get(v)))
        .limit(picks)
        .toArray();
  }

  /** The kept items are ascending, and include those that must stay. */
  Measure measure(int[] kept);

  /** About how long {@link #measure} takes, given the time of {@link #begin}. */
  default long measuringTime(long beginning) {
    return beginning;
  }

  /** The user's value for a loss. As a bound, it allows for any rounding. */
  double valueOf(double loss);

  /** How many of the kept items were found that could go without making the value worse. */
  default int spare(int[] kept, Measure measure) {
    return 0;
  }

  /** The items that no candidate can serve. */
  default BitSet unreachable() {
    return new BitSet();
  }

  Words words();
}
