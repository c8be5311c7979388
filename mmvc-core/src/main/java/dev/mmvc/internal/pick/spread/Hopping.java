package dev.mmvc.internal.pick.spread;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Abandoned;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.util.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Basin hopping, as for packing circles. Two members that are closer than the aim overlap, and the
 * energy is the sum of the squared overlaps. Members slide to lower it. When none can, one jumps to
 * a hole, and the result stays unless it is much worse.
 */
final class Hopping implements Engine {
  /** Even the slightest overlap costs this much. */
  private static final double TOUCH = 1e-6;

  /** An episode aims up to this share beyond the best spread at first, and then less and less. */
  private static final double AMBITION = 0.04;

  private static final int STAGES = 5;

  /**
   * For each member, in a stage on the net. A stage on all candidates has fewer, as they cost more.
   */
  private static final int HOPS = 4;

  /** A hop may raise the energy by about this share. */
  private static final double TOLERANCE = 0.15;

  /** Energies are whole multiples of this, so that adding and taking away leave no trace. */
  private static final double UNIT = 0x1p-40;

  private static final int HOLES_COMPARED = 100;

  private final Dispersion problem;
  private final Standing standing;
  private final NearLists all;
  private final Lazy<NearLists> net;

  /** Of the candidates that the current stage uses. */
  private NearLists lists;

  private final SplittableRandom random;
  private final int[] members;
  private final BitSet isMember = new BitSet();

  /**
   * By position: the energy that a candidate has, or would have, with the members and the fixed
   * items.
   */
  private final long[] cost;

  private double aim = Double.NEGATIVE_INFINITY;
  private double perGap;
  private double ambition;
  private int stage = STAGES;
  private int hopsLeft;
  private long episodes;

  /** The stage's members of least energy. */
  private int[] calmest = {};

  private long leastEnergy;
  private long energy;
  private long work;
  private long workAtGain;

  Hopping(
      Dispersion problem,
      int picks,
      Standing standing,
      NearLists all,
      Lazy<NearLists> net,
      long seed) {
    this.problem = problem;
    this.standing = standing;
    this.all = all;
    this.net = net;
    lists = all;
    random = new SplittableRandom(seed);
    members = new int[picks];
    cost = new long[problem.open.length];
  }

  /** Near 1 while the hops gain, and less the longer they have not. */
  double promise() {
    return Math.max(0.15, Math.min(1, 0.5 * (workAtGain + 1e9) / (work + 1.0)));
  }

  @Override
  public boolean advance(Budget budget) {
    long before = budget.spent();
    while (!budget.isOver() && !standing.isClosed()) {
      double known = standing.loss();
      if (hopsLeft-- > 0 && energy > 0) {
        hop(budget);
      } else {
        nextStage(budget);
      }
      if (energy < leastEnergy) {
        leastEnergy = energy;
        calmest = members.clone();
      }
      if (standing.loss() < known) workAtGain = work + budget.spent() - before;
    }
    work += budget.spent() - before;
    return true;
  }

  /** Every other episode starts from the best set, and the others from a random one. */
  private void nextStage(Budget budget) {
    Standing.Choice best = standing.best();
    Space metric = requireNonNull(problem.distances.metric());
    ambition *= 0.35;
    if (++stage >= STAGES) {
      stage = 0;
      ambition = AMBITION * random.nextDouble(0.05, 1);
      calmest =
          episodes++ % 2 == 0
              ? Arrays.stream(best.set())
                  .map(item -> Arrays.binarySearch(problem.open, item))
                  .toArray()
              : random
                  .ints(members.length, 0, net.get().among.length)
                  .map(at -> net.get().among[at])
                  .toArray();
    }
    lists = stage == 0 ? net.get() : all;
    hopsLeft =
        (int)
            ((long) members.length
                * HOPS
                * Math.min(lists.among.length, net.get().among.length)
                / lists.among.length);
    leastEnergy = Long.MAX_VALUE;
    aim =
        Math.max(
            -best.loss(),
            metric.remotenessOf(
                (stage == STAGES - 1 ? 1 : 1 + ambition) * metric.lengthOf(-best.loss())));
    perGap = 1 / Math.max(Double.MIN_NORMAL, aim - problem.distances.least());
    lists.reach(aim);
    double[] room = problem.room();
    Arrays.setAll(cost, at -> overlap(room[at]));
    budget.spend(3L * cost.length);
    isMember.clear();
    energy = 0;
    for (int slot = 0; slot < members.length; slot++) {
      join(slot, lists.nearestTo(calmest[slot], isMember, budget), budget);
    }
    slide(budget);
  }

  private long overlap(double gap) {
    double depth = (aim - gap) * perGap;
    return gap > aim ? 0 : (long) ((TOUCH + depth * depth) / UNIT);
  }

  private void join(int slot, int position, Budget budget) {
    members[slot] = position;
    isMember.set(position);
    energy += cost[position];
    NearLists.Near near = lists.of(position, budget);
    for (int i = 0; i < near.gaps().length; i++) {
      cost[near.positions()[i]] += overlap(near.gaps()[i]);
    }
    budget.spend(near.gaps().length);
  }

  private void move(int slot, int position, Budget budget) {
    int old = members[slot];
    if (old == position) return;
    isMember.clear(old);
    energy -= cost[old];
    NearLists.Near near = lists.of(old, budget);
    for (int i = 0; i < near.gaps().length; i++) {
      cost[near.positions()[i]] -= overlap(near.gaps()[i]);
    }
    budget.spend(near.gaps().length);
    join(slot, position, budget);
  }

  /**
   * Moves each member that overlaps to the best place near it, until none gains. Then it offers the
   * set.
   */
  private void slide(Budget budget) {
    for (int slot = random.nextInt(members.length), idle = 0;
        idle < members.length;
        slot = (slot + 1) % members.length, idle++) {
      int best = members[slot];
      long least = cost[best];
      if (least == 0) continue;
      NearLists.Near near = lists.of(best, budget);
      for (int i = 0; i < near.gaps().length; i++) {
        int position = near.positions()[i];
        long own = cost[position] - overlap(near.gaps()[i]);
        if (own < least && !isMember.get(position)) {
          least = own;
          best = position;
        }
      }
      Abandoned.unlessGoingOn(budget, near.gaps().length);
      if (best != members[slot]) idle = 0;
      move(slot, best, budget);
    }
    if (energy <= 3L * members.length * overlap(-standing.loss())) {
      standing.offer(problem.itemsAt(members), -problem.spreadOf(members, budget));
    }
  }

  private void hop(Budget budget) {
    int[] before = members.clone();
    double allowed = (double) energy * (1 - TOLERANCE * StrictMath.log(random.nextDouble()));
    int slot = random.nextInt(members.length);
    for (int draw = random.nextInt(4); draw > 0; draw--) {
      int other = random.nextInt(members.length);
      if (cost[members[other]] > cost[members[slot]]) slot = other;
    }
    int hole = -1;
    for (int draw = random.nextInt(HOLES_COMPARED); draw >= 0 || hole < 0; draw--) {
      int position = lists.among[random.nextInt(lists.among.length)];
      if (!isMember.get(position) && (hole < 0 || cost[position] < cost[hole])) hole = position;
    }
    move(slot, hole, budget);
    slide(budget);
    if ((double) energy <= allowed) return;
    for (int i = 0; i < members.length; i++) move(i, before[i], budget);
    for (int position : before) isMember.set(position);
  }
}
