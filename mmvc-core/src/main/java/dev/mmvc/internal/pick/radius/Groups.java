package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.pick.space.Nearest;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures sets on all items, moves each centre to the middle of its group, and tells the sample
 * what is too far. Not thread-safe.
 */
final class Groups {
  private static final int MOST_MOVES = 8;

  /** A group's middle is sought with at most so many of its outer items. */
  private static final int MOST_PROBES = 10;

  private final Radius radius;
  private final DemandSample sample;
  private final Standing standing;
  private final Nearest nearest;
  private final BitSet needy;

  Groups(Radius radius, DemandSample sample, Standing standing) {
    this.radius = radius;
    this.sample = sample;
    this.standing = standing;
    needy = radius.roles.needy();
    BitSet both = (BitSet) needy.clone();
    both.or(radius.roles.candidates());
    nearest = new Nearest(radius.distances, both.stream().toArray());
  }

  /**
   * Offers a set and its moved forms, and returns the one to go on from. Its farthest items join
   * the sample, if their gap is not below the limit or the best loss.
   */
  int[] test(int[] set, double limit, Budget budget) {
    int[] moved = set;
    int[] chosen = set;
    Map<Integer, Integer> witnesses = Map.of();
    double[] gaps = {};
    double last = Double.NaN;
    for (int move = 0; move <= MOST_MOVES; move++) {
      nearest.moveTo(radius.withFixed(moved), budget);
      Map<Integer, Integer> farthest = farthestOfEach(budget);
      double loss =
          farthest.values().stream().mapToDouble(at -> nearest.gap[at]).max().orElseThrow();
      if (standing.offer(moved, loss) || move == 0) {
        chosen = moved;
        witnesses = farthest;
        gaps = nearest.gap.clone();
      }
      if (loss >= last || standing.isClosed()) break;
      last = loss;
      moved = middles(moved, budget);
    }
    for (int at : witnesses.values()) {
      if (gaps[at] >= Math.min(limit, standing.loss())) {
        sample.add(nearest.items[at], standing.loss(), budget);
      }
    }
    return chosen;
  }

  /**
   * For each centre, the position of its farthest needy item. One that has no centre stands under
   * -1.
   */
  private Map<Integer, Integer> farthestOfEach(Budget budget) {
    int[] farthest = new int[radius.roles.graph().vertexCount() + 1];
    Arrays.fill(farthest, -1);
    for (int at = 0; at < nearest.items.length; at++) {
      int known = farthest[nearest.server[at] + 1];
      if (needy.get(nearest.items[at]) && (known < 0 || nearest.gap[at] > nearest.gap[known])) {
        farthest[nearest.server[at] + 1] = at;
      }
    }
    Map<Integer, Integer> found = new LinkedHashMap<>();
    for (int centre = 0; centre < farthest.length; centre++) {
      if (farthest[centre] >= 0) found.put(centre - 1, farthest[centre]);
    }
    budget.spend(5L * farthest.length);
    return found;
  }

  private int[] middles(int[] set, Budget budget) {
    int[] sorted = Arrays.stream(set).sorted().toArray();
    IntList[] served = Stream.generate(IntList::new).limit(set.length).toArray(IntList[]::new);
    IntList[] choices = Stream.generate(IntList::new).limit(set.length).toArray(IntList[]::new);
    for (int at = 0; at < nearest.items.length; at++) {
      int group = Arrays.binarySearch(sorted, nearest.server[at]);
      int item = nearest.items[at];
      if (group >= 0 && needy.get(item)) served[group].add(item);
      if (group >= 0 && radius.roles.candidates().get(item) && !radius.roles.staying().get(item)) {
        choices[group].add(item);
      }
    }
    return IntStream.range(0, set.length)
        .map(
            group ->
                middle(sorted[group], served[group].toArray(), choices[group].toArray(), budget))
        .distinct()
        .toArray();
  }

  /**
   * Tries the choice that looks best from the outer items so far. Its own farthest item joins
   * those.
   */
  private int middle(int centre, int[] served, int[] choices, Budget budget) {
    double[] atLeast = new double[choices.length];
    Arrays.fill(atLeast, Double.NEGATIVE_INFINITY);
    int best = centre;
    double least = Double.POSITIVE_INFINITY;
    for (int probe = 0, tried = centre;
        probe < MOST_PROBES && served.length > 0 && choices.length > 0;
        probe++) {
      int outer = served[0];
      double reach = Double.NEGATIVE_INFINITY;
      for (int item : served) {
        double gap = radius.distances.between(tried, item);
        if (gap > reach) {
          reach = gap;
          outer = item;
        }
      }
      if (reach < least) {
        least = reach;
        best = tried;
      }
      int next = 0;
      for (int i = 0; i < choices.length; i++) {
        if (atLeast[i] < least) {
          atLeast[i] = Math.max(atLeast[i], radius.distances.between(choices[i], outer));
        }
        if (atLeast[i] < atLeast[next]) next = i;
      }
      Abandoned.unlessGoingOn(
          budget, (long) radius.distances.work() * (served.length + choices.length));
      if (atLeast[next] >= least) break;
      tried = choices[next];
    }
    return best;
  }
}
