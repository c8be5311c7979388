package dev.mmvc.internal.engine.cover;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.SparseSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A set that is kept lighter than the best, and so leaves items unserved. Each step serves one of
 * them, and raises the penalty of all that are left, until the hard ones are served first. A step
 * costs about the servers of the items that it changes. Not thread-safe.
 */
public final class PenaltyWalk {
  /** In a larger set, so many members are drawn to find one to drop. */
  private static final int DRAWN = 200;

  private final int[][] itemsOf;
  private final int[][] serversOf;
  private final int[][] rivalsOf;
  private final long[] cost;
  private final double[] perCost;
  private final SplittableRandom random;
  private final long[] penalty;

  /** The penalties that a candidate would newly serve, or that a member alone serves. */
  private final long[] score;

  /**
   * For each item, how many members serve it, and the sum of their numbers, which names a sole one.
   */
  private final int[] count;

  private final int[] owners;
  private final long[] movedAt;

  /** Whether an item of a candidate has changed since it left. */
  private final boolean[] mayReturn;

  private final SparseSet members;
  private final SparseSet unserved;

  /**
   * What each member would no longer serve alone, once a candidate that is being tried has joined.
   */
  private final long[] relief;

  private final IntList relieved = new IntList();
  private long weight;
  private long steps = 2;
  private long work;
  private int newcomer = -1;

  public PenaltyWalk(Incidence cover, long seed) {
    itemsOf = cover.itemsOf();
    serversOf = cover.serversOf();
    rivalsOf = cover.rivalsOf();
    cost = cover.cost();
    perCost = Arrays.stream(cost).mapToDouble(each -> 1 / Math.max(1e-3, (double) each)).toArray();
    random = new SplittableRandom(seed);
    penalty = new long[cover.items()];
    Arrays.fill(penalty, 1);
    score = Arrays.stream(itemsOf).mapToLong(items -> items.length).toArray();
    count = new int[cover.items()];
    owners = new int[cover.items()];
    movedAt = new long[cost.length];
    mayReturn = new boolean[cost.length];
    Arrays.fill(mayReturn, true);
    relief = new long[cost.length];
    members = new SparseSet(cost.length);
    unserved = new SparseSet(cover.items());
    for (int item = 0; item < count.length; item++) unserved.add(item);
  }

  public boolean servesAll() {
    return unserved.size() == 0;
  }

  public long weight() {
    return weight;
  }

  public int[] members() {
    return IntStream.range(0, members.size()).map(members::get).toArray();
  }

  public long penalty(int item) {
    return penalty[item];
  }

  public void raisePenalty(int item, long amount) {
    penalty[item] += amount;
    if (count[item] == 1) score[owners[item]] += amount;
    if (count[item] > 0) return;
    for (int c : serversOf[item]) score[c] += amount;
    work += serversOf[item].length;
  }

  /** The work since the last call. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Makes these the members, and keeps the penalties. */
  public void restart(int[] candidates) {
    while (members.size() > 0) drop(members.get(0));
    for (int c : candidates) {
      if (!members.contains(c)) add(c);
    }
  }

  /** Drops the members that serve nothing alone. */
  public void trim() {
    for (int i = members.size() - 1; i >= 0; i--) {
      if (score[members.get(i)] == 0 && cost[members.get(i)] > 0) drop(members.get(i));
    }
  }

  /** Drops members until the set is lighter than this, sparing the newcomer. */
  public void shrinkBelow(long limit) {
    while (weight >= limit && members.size() > 0) drop(cheapestMember(newcomer));
  }

  /** Adds the best server of a random unserved item, and drops the worst members to make room. */
  public void step(long limit) {
    int best = -1;
    int[] servers = serversOf[unserved.get(random.nextInt(unserved.size()))];
    double bestValue = -1;
    for (int c : servers) {
      double value = (double) score[c] * perCost[c];
      if (mayReturn[c]
          && (value > bestValue || (value == bestValue && movedAt[c] < movedAt[best]))) {
        best = c;
        bestValue = value;
      }
    }
    work += 40 + 2L * servers.length;
    // A rare random choice breaks the cycles that small problems fall into.
    add(best >= 0 && random.nextInt(200) > 0 ? best : servers[random.nextInt(servers.length)]);
    shrinkBelow(limit);
    endStep();
  }

  /** For equal costs and no conflicts: makes the best swap that serves a random unserved item. */
  public void swap(long limit) {
    if (members.size() < 2 || weight + cost[0] < limit) {
      step(limit);
      return;
    }
    int cheapest = cheapestMember(newcomer);
    int bestIn = -1;
    int bestOut = cheapest;
    long bestGain = Long.MIN_VALUE;
    int[] servers = serversOf[unserved.get(random.nextInt(unserved.size()))];
    for (int c : servers) {
      if (movedAt[c] >= steps - 1 || score[c] < bestGain) continue;
      int out = bestToMakeWay(c, cheapest);
      long gain = score[c] - score[out] + relief[out];
      if (gain > bestGain
          || (gain == bestGain && movedAt[c] + movedAt[out] < movedAt[bestIn] + movedAt[bestOut])) {
        bestIn = c;
        bestOut = out;
        bestGain = gain;
      }
      while (relieved.size() > 0) relief[relieved.pop()] = 0;
    }
    add(bestIn >= 0 ? bestIn : servers[random.nextInt(servers.length)]);
    drop(bestOut);
    endStep();
  }

  private int bestToMakeWay(int c, int cheapest) {
    for (int item : itemsOf[c]) {
      if (count[item] != 1) continue;
      if (relief[owners[item]] == 0) relieved.add(owners[item]);
      relief[owners[item]] += penalty[item];
    }
    work += 10 + 2L * itemsOf[c].length;
    int out = cheapest;
    for (int i = 0; i < relieved.size(); i++) {
      int member = relieved.get(i);
      long excess = (score[member] - relief[member]) - (score[out] - relief[out]);
      if (member != newcomer && (excess < 0 || (excess == 0 && movedAt[member] < movedAt[out]))) {
        out = member;
      }
    }
    return out;
  }

  private void endStep() {
    for (int i = 0; i < unserved.size(); i++) raisePenalty(unserved.get(i), 1);
    steps++;
  }

  private int cheapestMember(int spared) {
    int size = members.size();
    int best = members.get(0);
    double bestValue = Double.POSITIVE_INFINITY;
    int drawn = Math.min(size, DRAWN);
    for (int i = 0; i < drawn; i++) {
      int c = members.get(drawn == size ? i : random.nextInt(size));
      double value = (double) score[c] * perCost[c];
      if (c != spared
          && cost[c] > 0
          && (value < bestValue || (value == bestValue && movedAt[c] < movedAt[best]))) {
        best = c;
        bestValue = value;
      }
    }
    work += 3L * drawn;
    return best;
  }

  private void add(int c) {
    for (int rival : rivalsOf[c]) {
      if (members.contains(rival)) drop(rival);
    }
    work += rivalsOf[c].length + 2L * itemsOf[c].length;
    long alone = score[c];
    for (int item : itemsOf[c]) {
      if (count[item] == 1) score[owners[item]] -= penalty[item];
      owners[item] += c;
      if (count[item]++ > 0) continue;
      unserved.remove(item);
      changed(item, -penalty[item]);
    }
    score[c] = alone;
    members.add(c);
    weight += cost[c];
    movedAt[c] = steps;
    newcomer = c;
  }

  private void drop(int c) {
    work += 2L * itemsOf[c].length;
    long alone = score[c];
    for (int item : itemsOf[c]) {
      owners[item] -= c;
      if (--count[item] == 1) score[owners[item]] += penalty[item];
      if (count[item] > 0) continue;
      unserved.add(item);
      changed(item, penalty[item]);
    }
    score[c] = alone;
    members.remove(c);
    weight -= cost[c];
    movedAt[c] = steps;
    mayReturn[c] = false;
  }

  private void changed(int item, long amount) {
    for (int c : serversOf[item]) {
      score[c] += amount;
      mayReturn[c] = true;
    }
    work += serversOf[item].length;
  }
}
