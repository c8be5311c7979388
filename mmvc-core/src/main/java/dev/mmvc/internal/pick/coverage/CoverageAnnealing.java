package dev.mmvc.internal.pick.coverage;

import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SortKeys;
import dev.mmvc.internal.util.SparseSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing with a fixed number of members. A try draws a candidate that would cover
 * something new, and finds the member that costs least to drop once it is in. The coolings get
 * longer, and the last one ends with the time.
 */
final class CoverageAnnealing implements Engine {
  // The temperature falls between these shares of the greedy rule's last gain.
  private static final double HOT = 0.08;
  private static final double COLD = 0.006;

  private static final double FIRST_COOLING = 2e7;
  private static final int GROWTH = 6;

  /** One draw in so many is from all candidates. */
  private static final int FAR_DRAWS = 3;

  private static final int ALIKE = 40;
  private static final int SAMPLED = 64;

  private final Reach reach;
  private final int[][] itemsOf;
  private final int[][] serversOf;
  private final long[] demand;
  private final double scale;
  private final Standing standing;
  private final Horizon horizon;
  private final SplittableRandom random;
  private final int[] start;

  /** The demand that a candidate would newly cover, or that a member alone covers. */
  private final long[] score;

  // For each item, how many members cover it, and the sum of their numbers, which names a sole one.
  private final int[] count;
  private final int[] owners;

  private final long[] relief;
  private final IntList relieved = new IntList();
  private final SparseSet members;
  private final int[] @Nullable [] alike;
  private int cheapest;
  private long covered;
  private double began;
  private double duration;

  CoverageAnnealing(
      Reach reach, int[] start, double scale, Standing standing, Horizon horizon, long seed) {
    this.reach = reach;
    this.start = start;
    this.scale = scale;
    this.standing = standing;
    this.horizon = horizon;
    itemsOf = reach.cover().itemsOf();
    serversOf = reach.cover().serversOf();
    demand = reach.demand();
    random = new SplittableRandom(seed);
    score = new long[itemsOf.length];
    relief = new long[itemsOf.length];
    count = new int[demand.length];
    owners = new int[demand.length];
    members = new SparseSet(itemsOf.length);
    alike = new int[itemsOf.length][];
    covered = reach.settled();
  }

  @Override
  public boolean advance(Budget budget) {
    if (members.size() == 0) {
      Arrays.setAll(score, reach::gainOf);
      for (int c : start) move(c, 1, budget);
      findCheapest();
    }
    double now = horizon.now();
    if (now >= began + duration) {
      began = now;
      duration = Math.max(FIRST_COOLING, GROWTH * duration);
      if (GROWTH * duration > horizon.left()) duration = 0.97 * horizon.left();
    }
    double temperature = scale * HOT * Math.pow(COLD / HOT, (now - began) / duration);
    Budget step = budget.part((long) (duration / 100));
    while (!step.spend(10) && !budget.isOver()) attempt(draw(step), temperature, step);
    return true;
  }

  /** Mostly a candidate that is like a member, as small shifts are the swaps that succeed. */
  private int draw(Budget budget) {
    if (random.nextInt(FAR_DRAWS) == 0) return random.nextInt(score.length);
    int member = members.get(random.nextInt(members.size()));
    int[] known = alike[member];
    if (known == null) {
      known = findAlike(member, budget);
      alike[member] = known;
    }
    return known[random.nextInt(known.length)];
  }

  /** The candidates that cover most of a sample of this one's items. */
  private int[] findAlike(int c, Budget budget) {
    int[] own = itemsOf[c];
    for (int i = 0; i < Math.min(own.length, SAMPLED); i++) {
      int[] servers = serversOf[own.length <= SAMPLED ? own[i] : own[random.nextInt(own.length)]];
      for (int other : servers) {
        if (relief[other]++ == 0) relieved.add(other);
      }
      budget.spend(2L * servers.length);
    }
    int[] best =
        Arrays.stream(SortKeys.order(relieved.size(), i -> (double) -relief[relieved.get(i)]))
            .limit(ALIKE)
            .map(relieved::get)
            .toArray();
    budget.spend(30L * relieved.size());
    while (!relieved.isEmpty()) relief[relieved.pop()] = 0;
    return best;
  }

  private void attempt(int c, double temperature, Budget budget) {
    if (score[c] == 0 || members.contains(c)) return;
    for (int item : itemsOf[c]) {
      if (count[item] != 1) continue;
      if (relief[owners[item]] == 0) relieved.add(owners[item]);
      relief[owners[item]] += demand[item];
    }
    int out = cheapest;
    long loss = score[out];
    while (!relieved.isEmpty()) {
      int member = relieved.pop();
      if (score[member] - relief[member] < loss) {
        loss = score[member] - relief[member];
        out = member;
      }
      relief[member] = 0;
    }
    budget.spend(itemsOf[c].length);
    if (loss > score[c]
        && random.nextDouble() >= StrictMath.exp((double) (score[c] - loss) / temperature)) {
      return;
    }
    move(c, 1, budget);
    move(out, -1, budget);
    findCheapest();
    budget.spend(members.size());
    if ((double) -covered < standing.loss()) {
      standing.offer(
          reach.itemsOf(IntStream.range(0, members.size()).map(members::get).toArray()),
          (double) -covered);
    }
  }

  private void findCheapest() {
    cheapest = members.get(0);
    for (int i = 1; i < members.size(); i++) {
      if (score[members.get(i)] < score[cheapest]) cheapest = members.get(i);
    }
  }

  /** Adds a candidate for a sign of 1, and drops it for -1. */
  private void move(int c, int sign, Budget budget) {
    long alone = score[c];
    long work = 2L * itemsOf[c].length;
    for (int item : itemsOf[c]) {
      int others = sign > 0 ? count[item]++ : --count[item];
      if (others == 1) score[sign > 0 ? owners[item] : owners[item] - c] -= sign * demand[item];
      owners[item] += sign * c;
      if (others > 0) continue;
      for (int server : serversOf[item]) score[server] -= sign * demand[item];
      work += serversOf[item].length;
    }
    score[c] = alone;
    covered += sign * alone;
    if (sign > 0) {
      members.add(c);
    } else {
      members.remove(c);
    }
    budget.spend(work);
  }
}
