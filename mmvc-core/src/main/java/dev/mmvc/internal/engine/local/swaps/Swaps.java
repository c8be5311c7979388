package dev.mmvc.internal.engine.local.swaps;

import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Keeps an independent set that is lighter than the best, and minimises what it leaves undominated.
 * If a member left, the open vertices would be those that only it dominates and those that none
 * does. Exactly those may join, and they are few, so a step can price every swap.
 *
 * <p>A focused search only takes swaps that dominate one random undominated vertex, and makes each
 * vertex count for more with every step that it stays undominated.
 */
final class Swaps {
  private static final int NOBODY = -1;

  /** Without penalties to drive it on, a search needs its moves frozen for a few steps more. */
  private static final int BARRED = 2;

  private static final int HELD = 1;

  /** What a step adds to the penalty of an undominated vertex, which starts at 1. */
  private static final int RAISE = 3;

  final IntList members = new IntList();

  /** The latest set that is no heavier than any before it. */
  final IntList best = new IntList();

  long bestWeight;

  private final BitRows problem;
  private final boolean focused;
  private final SplittableRandom random;
  private final int words;
  private final long[] rows;
  private final long[] weights;
  private final long[] once;
  private final long[] twice;
  private final long[] penalised;

  /** The candidates that a step looks at, and all that the free ones among them dominate. */
  private final long[] focus;

  private final long[] reach;
  private final int[] penalty;
  private final int[] frozenUntil;

  // The wanting vertices that are open, as the words that have any.
  private final long[] openBits;
  private final int[] openWord;
  private int openCount;

  private long weight;
  private int step;
  private long work;

  /**
   * What a unit of weight is worth in undominated vertices: the least loss of a member for its
   * weight.
   */
  private double rate;

  /** The index of that member, or nobody if none may leave. */
  private int cheapest = NOBODY;

  private double leastCost;
  private int ties;
  private int leaver;
  private int joiner;
  private int newest = NOBODY;

  Swaps(BitRows problem, boolean focused, long bestWeight, SplittableRandom random) {
    this.problem = problem;
    this.focused = focused;
    this.bestWeight = bestWeight;
    this.random = random;
    words = problem.words;
    rows = problem.rows;
    weights = problem.weight;
    once = new long[words];
    twice = new long[words];
    penalised = new long[words];
    focus = problem.candidates.clone();
    reach = new long[words];
    openBits = new long[words];
    openWord = new int[words];
    penalty = new int[problem.size];
    frozenUntil = new int[problem.size];
  }

  /** No member may dominate the vertex. */
  void add(int v) {
    members.add(v);
    weight += weights[v];
    for (int w = 0, row = v * words; w < words; w++) {
      twice[w] |= once[w] & rows[row + w];
      once[w] |= rows[row + w];
    }
  }

  private void remove(int index) {
    int u = members.get(index);
    members.set(index, members.last());
    members.pop();
    frozenUntil[u] = step + 1 + (focused ? random.nextInt(2) : BARRED + random.nextInt(4));
    int[] rest = members.toArray();
    members.clear();
    weight = 0;
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    for (int v : rest) add(v);
    work += (long) rest.length * words;
  }

  /** Adds random free candidates while the set stays lighter than the best. */
  void fillAtRandom() {
    for (int v = randomOpen(problem.candidates);
        v != NOBODY && weight + Math.max(0, weights[v]) < bestWeight;
        v = randomOpen(problem.candidates)) {
      add(v);
    }
  }

  /** Makes one move, and returns the work that it took. */
  long step() {
    work = 30;
    step++;
    int wanted = randomOpen(problem.wanting);
    if (wanted == NOBODY) {
      if (weight <= bestWeight) keep(NOBODY);
      unsettle();
    } else {
      move(wanted);
    }
    for (findCheapest();
        cheapest != NOBODY && weight >= bestWeight && randomOpen(problem.wanting) != NOBODY;
        findCheapest()) {
      remove(cheapest);
    }
    if (focused) raisePenalties();
    return work;
  }

  private void keep(int further) {
    best.clear();
    for (int i = 0; i < members.size(); i++) best.add(members.get(i));
    if (further != NOBODY) best.add(further);
    bestWeight = weight + (further == NOBODY ? 0 : weights[further]);
  }

  /** Leaves a solution: by dropping a member that costs, or else by forcing a candidate in. */
  private void unsettle() {
    int index = members.isEmpty() ? NOBODY : random.nextInt(members.size());
    if (index != NOBODY && weights[members.get(index)] > 0) {
      remove(index);
    } else {
      force(random.nextInt(problem.size));
    }
  }

  private void move(int wanted) {
    leastCost = Float.MAX_VALUE;
    joiner = NOBODY;
    if (focused) focusOn(wanted);
    for (int index = NOBODY; index < members.size(); index++) {
      // Of the members that are too far to matter to the joiner, only the cheapest can win.
      if (!focused || index == NOBODY || index == cheapest || isInReach(members.get(index))) {
        price(index);
      }
    }
    if (joiner == NOBODY) {
      force(wanted);
      return;
    }
    if (leaver != NOBODY) remove(leaver);
    join(joiner);
  }

  private void focusOn(int wanted) {
    problem.findDominators(wanted, focus);
    Bits.copy(focus, reach);
    for (int w = 0; w < words; w++) {
      for (long rest = focus[w] & ~once[w]; rest != 0; rest &= rest - 1) {
        int row = ((w << 6) + Long.numberOfTrailingZeros(rest)) * words;
        for (int i = 0; i < words; i++) reach[i] |= rows[row + i];
        work += words;
      }
    }
  }

  private boolean isInReach(int member) {
    long any = 0;
    for (int w = 0; w < words; w++) any |= rows[member * words + w] & ~twice[w] & reach[w];
    work += words;
    return any != 0;
  }

  private void join(int v) {
    add(v);
    frozenUntil[v] = step + 1 + (focused ? 0 : HELD + random.nextInt(3));
    newest = v;
  }

  /**
   * Takes a dominator of the vertex, one with a single rival if there is any, and evicts its
   * rivals.
   */
  private void force(int wanted) {
    problem.findDominators(wanted, reach);
    int chosen = NOBODY;
    for (int pass = random.nextInt(8) == 0 ? 1 : 0; pass < 2 && chosen == NOBODY; pass++) {
      for (int w = 0, seen = 0; w < words; w++) {
        for (long rest = reach[w] & (pass == 0 ? ~twice[w] : -1); rest != 0; rest &= rest - 1) {
          int v = (w << 6) + Long.numberOfTrailingZeros(rest);
          if (!isMember(v) && (pass > 0 || frozenUntil[v] <= step) && random.nextInt(++seen) == 0) {
            chosen = v;
          }
          work += members.size();
        }
      }
    }
    if (chosen == NOBODY) return;
    for (int index = members.size() - 1; index >= 0; index--) {
      if ((rows[chosen * words + (members.get(index) >>> 6)] >>> members.get(index) & 1) != 0) {
        remove(index);
      }
    }
    join(chosen);
  }

  private boolean isMember(int v) {
    for (int index = 0; index < members.size(); index++) {
      if (members.get(index) == v) return true;
    }
    return false;
  }

  /** Prices each swap for one member, or each plain addition. */
  private void price(int index) {
    int u = index == NOBODY ? NOBODY : members.get(index);
    long leaves = u == NOBODY ? 0 : -1;
    int own = Math.max(0, u) * words;
    openCount = 0;
    for (int w = 0; w < words; w++) {
      long open = (~once[w] | (leaves & rows[own + w] & ~twice[w])) & problem.wanting[w];
      openBits[openCount] = open;
      openWord[openCount] = w;
      openCount += open == 0 ? 0 : 1;
    }
    work += 10 + 2L * words;
    for (int w = 0; w < words; w++) {
      long joiners = (~once[w] | (leaves & rows[own + w] & ~twice[w])) & focus[w];
      for (; joiners != 0; joiners &= joiners - 1) {
        int v = (w << 6) + Long.numberOfTrailingZeros(joiners);
        if (v != u) price(index, u, v);
      }
    }
  }

  private void price(int index, int u, int v) {
    long change = weights[v] - (u == NOBODY ? 0 : weights[u]);
    boolean fits = weight + change < bestWeight;
    boolean allowed =
        frozenUntil[v] <= step && (u == NOBODY ? fits || change < 0 : frozenUntil[u] <= step);
    double extra = rate * (double) change;
    int most = allowed ? (int) Math.max(0, Math.min(1e9, leastCost - extra)) : 0;
    int left = undominated(v, most);
    if (left > most) return;
    if (left == 0 && u == NOBODY && weight + change <= bestWeight) keep(v);
    double cost =
        left == 0 && fits ? -Float.MAX_VALUE : allowed ? left + extra : Double.POSITIVE_INFINITY;
    if (cost > leastCost) return;
    ties = cost < leastCost ? 1 : ties + 1;
    leastCost = cost;
    if (ties > 1 && random.nextInt(ties) != 0) return;
    leaver = index;
    joiner = v;
  }

  /**
   * The penalty of the open vertices that a candidate does not dominate, unless that is above the
   * most.
   */
  private int undominated(int v, int most) {
    int row = v * words;
    int sum = 0;
    int at = 0;
    while (at < openCount && sum <= most) {
      sum += Long.bitCount(openBits[at] & ~rows[row + openWord[at]]);
      at++;
    }
    work += 12 + 2L * at;
    for (at = 0; focused && at < openCount && sum <= most; at++) {
      sum += penalties(openWord[at], openBits[at] & ~rows[row + openWord[at]]);
    }
    return sum;
  }

  private int penalties(int word, long bits) {
    int sum = 0;
    for (long rest = bits & penalised[word]; rest != 0; rest &= rest - 1) {
      sum += penalty[(word << 6) + Long.numberOfTrailingZeros(rest)];
      work += 2;
    }
    return sum;
  }

  private void findCheapest() {
    cheapest = NOBODY;
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    double mass = 0;
    for (int index = 0; index < members.size(); index++) {
      int u = members.get(index);
      int loss = 0;
      for (int w = 0; w < words; w++) {
        long alone = rows[u * words + w] & ~twice[w] & problem.wanting[w];
        if (alone != 0) loss += Long.bitCount(alone) + penalties(w, alone);
      }
      total += loss;
      mass += (double) Math.abs(weights[u]);
      if (weights[u] <= 0 || u == newest || loss >= least * (double) weights[u]) continue;
      least = loss / (double) weights[u];
      cheapest = index;
    }
    work += (long) members.size() * (words + 5);
    rate = cheapest != NOBODY ? least : total / Math.max(1, mass);
  }

  private void raisePenalties() {
    for (int w = 0; w < words; w++) {
      long open = problem.wanting[w] & ~once[w];
      penalised[w] |= open;
      for (; open != 0; open &= open - 1) {
        penalty[(w << 6) + Long.numberOfTrailingZeros(open)] += RAISE;
      }
    }
  }

  /** A random undominated vertex among these, or nobody. */
  private int randomOpen(long[] among) {
    int count = 0;
    for (int w = 0; w < words; w++) count += Long.bitCount(among[w] & ~once[w]);
    if (count == 0) return NOBODY;
    int rank = random.nextInt(count);
    int w = 0;
    while (rank >= Long.bitCount(among[w] & ~once[w])) {
      rank -= Long.bitCount(among[w] & ~once[w]);
      w++;
    }
    long rest = among[w] & ~once[w];
    for (; rank > 0; rank--) rest &= rest - 1;
    return (w << 6) + Long.numberOfTrailingZeros(rest);
  }
}
