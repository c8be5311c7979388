package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.pick.space.Neighbourhoods;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SparseSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Which centres serve each needy item within less than an aim, and what each would leave unserved.
 * Items have penalties. Not thread-safe.
 */
final class Service {
  /** Among more centres, so many are drawn to find the one to drop. */
  private static final int DRAWN = 200;

  /** Stands for all the fixed centres in {@link #count}. */
  private static final int FIXED = 2;

  final SparseSet unserved;
  final int[] penalty;
  final SparseSet slots;

  // By slot: the centre, the items near it, and the penalties of those that it alone serves.
  private final int[] centres;
  private final Neighbourhoods.Near[] near;
  private final long[] alone;

  // By a needy item's position: how many serve it, and the sum of their slots, which names a sole
  // one.
  private final int[] count;
  private final int[] owners;

  private final double[] fixedGaps;
  private final IntList freeSlots = new IntList();
  private final long[] relief;
  private final IntList relieved = new IntList();
  private double aim;
  private long entries;

  /** What a swap would gain in penalties, and the slot that would make way. */
  record Swap(long gain, int slot) {}

  Service(int mostCentres, double[] fixedGaps) {
    this.fixedGaps = fixedGaps;
    unserved = new SparseSet(fixedGaps.length);
    penalty = new int[fixedGaps.length];
    Arrays.fill(penalty, 1);
    count = new int[fixedGaps.length];
    owners = new int[fixedGaps.length];
    slots = new SparseSet(mostCentres);
    centres = new int[mostCentres];
    near = new Neighbourhoods.Near[mostCentres];
    alone = new long[mostCentres];
    relief = new long[mostCentres];
    for (int slot = 0; slot < mostCentres; slot++) freeSlots.add(slot);
  }

  int centre(int slot) {
    return centres[slot];
  }

  int[] centres() {
    return IntStream.range(0, slots.size()).map(i -> centres[slots.get(i)]).toArray();
  }

  /** The lengths of the centres' lists, summed. */
  long entries() {
    return entries;
  }

  /** Every centre's list must reach this far. */
  void aimAt(double wanted, Budget budget) {
    aim = wanted;
    Arrays.fill(owners, 0);
    Arrays.fill(alone, 0);
    for (int at = 0; at < count.length; at++) {
      count[at] = fixedGaps[at] < aim ? FIXED : 0;
      if (unserved.contains(at)) unserved.remove(at);
      if (count[at] == 0) unserved.add(at);
    }
    for (int i = 0; i < slots.size(); i++) serve(slots.get(i));
    budget.spend(5 * (count.length + entries));
  }

  /** Returns the new centre's slot. */
  int add(int centre, Neighbourhoods.Near items) {
    int slot = freeSlots.pop();
    slots.add(slot);
    centres[slot] = centre;
    near[slot] = items;
    entries += items.gaps().length;
    serve(slot);
    return slot;
  }

  private void serve(int slot) {
    int[] positions = near[slot].positions();
    double[] gaps = near[slot].gaps();
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] >= aim) continue;
      int at = positions[i];
      if (count[at] == 1) alone[owners[at]] -= penalty[at];
      owners[at] += slot;
      if (count[at]++ > 0) continue;
      unserved.remove(at);
      alone[slot] += penalty[at];
    }
  }

  void drop(int slot) {
    int[] positions = near[slot].positions();
    double[] gaps = near[slot].gaps();
    for (int i = 0; i < gaps.length; i++) {
      if (gaps[i] >= aim) continue;
      int at = positions[i];
      owners[at] -= slot;
      if (--count[at] == 1) alone[owners[at]] += penalty[at];
      if (count[at] == 0) unserved.add(at);
    }
    entries -= gaps.length;
    alone[slot] = 0;
    slots.remove(slot);
    freeSlots.add(slot);
  }

  /**
   * The slot whose centre would be missed least. It is the spared one only if there is no other.
   */
  int cheapest(int spared, SplittableRandom random, Budget budget) {
    int size = slots.size();
    int best = -1;
    for (int i = 0, first = random.nextInt(size); i < Math.min(size, DRAWN); i++) {
      int slot = slots.get((first + i) % size);
      if (slot != spared && (best < 0 || alone[slot] < alone[best])) best = slot;
    }
    budget.spend(5L * Math.min(size, DRAWN));
    return best < 0 ? spared : best;
  }

  /**
   * The best swap for a newcomer. It is with the cheapest centre, or with one that shares items
   * with it.
   */
  Swap bestSwap(Neighbourhoods.Near items, int cheapest, int spared) {
    long gain = 0;
    for (int i = 0; i < items.gaps().length; i++) {
      int at = items.positions()[i];
      if (count[at] > 1 || items.gaps()[i] >= aim) continue;
      if (count[at] == 0) {
        gain += penalty[at];
        continue;
      }
      if (relief[owners[at]] == 0) relieved.add(owners[at]);
      relief[owners[at]] += penalty[at];
    }
    int out = cheapest;
    long loss = alone[cheapest] - relief[cheapest];
    while (!relieved.isEmpty()) {
      int slot = relieved.pop();
      if (slot != spared && alone[slot] - relief[slot] < loss) {
        out = slot;
        loss = alone[slot] - relief[slot];
      }
      relief[slot] = 0;
    }
    return new Swap(gain - loss, out);
  }

  /** The gap of the farthest item, once all are served. */
  double radius(Budget budget) {
    double[] nearest = fixedGaps.clone();
    for (int i = 0; i < slots.size(); i++) {
      Neighbourhoods.Near items = near[slots.get(i)];
      for (int k = 0; k < items.gaps().length; k++) {
        nearest[items.positions()[k]] = Math.min(nearest[items.positions()[k]], items.gaps()[k]);
      }
    }
    budget.spend(3 * (count.length + entries));
    return Arrays.stream(nearest).max().orElseThrow();
  }
}
