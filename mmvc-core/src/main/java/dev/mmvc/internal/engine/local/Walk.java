package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.IntQueue;
import java.util.SplittableRandom;

/**
 * Sweeps of moves over one problem, each accepted with the odds of a temperature. A move that
 * involves a hub is tried that much less often, so no degree makes the average move slow.
 */
final class Walk {
  /** Quantiles of the exponential distribution, which spare each move a logarithm. */
  private static final float[] RISE = new float[1 << 12];

  static {
    for (int i = 0; i < RISE.length; i++) {
      RISE[i] = (float) -StrictMath.log((i + 1.0) / RISE.length);
    }
  }

  final WorkingSet current;

  private final Problem problem;
  private final Moves moves;
  private final MoveFilter filter;
  private final SplittableRandom random;
  private final int[] movable;
  private final int usualDegrees;
  private final int[] allowances = new int[RISE.length];
  private final boolean[] best;
  private final IntQueue changedSinceBest;
  private long bestWeight = Problem.NONE;
  private double temperature = -1;
  private long bits;
  private int cursor;

  Walk(Problem problem, boolean[] set, double scale, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    moves = new Moves(problem, random);
    current = moves.current;
    filter = new MoveFilter(problem, scale);
    IntList candidates = new IntList();
    best = set.clone();
    changedSinceBest = new IntQueue(set.length);
    for (int v = 0; v < set.length; v++) {
      if (problem.isCandidate(v)) candidates.add(v);
      if (!set[v]) continue;
      current.flip(v);
      filter.flip(v);
    }
    movable = candidates.toArray();
    usualDegrees = (int) (8 + 4 * problem.volume() / Math.max(1, problem.size()));
    bits = random.nextLong();
  }

  /** Whether the set is the one that {@link #takeBest} hands out. */
  boolean continues(boolean[] set) {
    return set == best;
  }

  int movableCount() {
    return movable.length;
  }

  /** Looks at so many vertices, unless the budget is over first, and returns how many. */
  long run(long steps, double newTemperature, Odds odds, Budget budget) {
    if (movable.length == 0) return steps;
    if (newTemperature != temperature) {
      temperature = newTemperature;
      for (int i = 0; i < RISE.length; i++) allowances[i] = filter.grains(temperature * RISE[i]);
      budget.spend(2L * RISE.length);
    }
    long done = 0;
    do {
      int end = Math.min(movable.length, cursor + 512);
      sweep(cursor, end, odds);
      done += end - cursor;
      budget.spend((end - cursor) * (8L + usualDegrees / 8) + 2 * moves.takeWork());
      cursor = end == movable.length ? 0 : end;
    } while (done < steps && !budget.isOver());
    return done;
  }

  private void sweep(int from, int to, Odds odds) {
    long state = bits;
    for (int i = from; i < to; i++) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      // In a fixed order, the last of some equal choices would nearly always be the one in the set.
      int v = movable[from + (int) ((((state >>> 20) & 0xffff) * (to - from)) >>> 16)];
      int quantile = (int) (state >>> 52);
      if (problem.graph.degree(v) > usualDegrees && isSkipped(problem.graph.degree(v))) continue;
      int moveClass = filter.classOf(v, allowances[quantile]);
      if (odds.admits(moveClass, (int) (state >>> 36))) {
        odds.record(moveClass, attempt(v, quantile));
      }
    }
    bits = state;
  }

  private boolean attempt(int v, int quantile) {
    int evictedDegrees = moves.plan(v);
    if (evictedDegrees < 0 || isSkipped(evictedDegrees)) return false;
    // The table ends at odds of 1 in 4096, and the distribution forgets what came before.
    double rise = RISE[quantile] - (quantile == 0 ? StrictMath.log(1 - random.nextDouble()) : 0);
    if (!moves.attempt(v, current.weight() + (long) (temperature * rise))) return false;
    for (int i = 0; i < moves.flips.size(); i++) {
      filter.flip(moves.flips.get(i));
      changedSinceBest.add(moves.flips.get(i));
    }
    if (current.weight() < bestWeight) keepAsBest();
    return true;
  }

  private boolean isSkipped(int degrees) {
    return degrees > usualDegrees && random.nextInt(degrees) > usualDegrees;
  }

  private void keepAsBest() {
    bestWeight = current.weight();
    while (!changedSinceBest.isEmpty()) {
      int changed = changedSinceBest.poll();
      best[changed] = current.set[changed];
    }
  }

  /** The lightest set since the last call. It is overwritten as the walk goes on. */
  boolean[] takeBest() {
    if (current.weight() < bestWeight) keepAsBest();
    bestWeight = Problem.NONE;
    return best;
  }
}
