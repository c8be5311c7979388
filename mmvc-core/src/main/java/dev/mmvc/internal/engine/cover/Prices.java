package dev.mmvc.internal.engine.cover;

import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.util.SortKeys;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Prices the items by subgradient steps, which gives a bound, and the few candidates that good
 * covers are made of.
 */
public final class Prices {
  private static final int PATIENCE = 8;

  private Prices() {}

  /** For each item, so many of its servers of least reduced cost. */
  static BitSet core(Incidence all, double[] price, int each) {
    double[] reduced = new double[all.candidates()];
    relax(all, price, reduced, new double[price.length]);
    BitSet core = new BitSet();
    for (int[] servers : all.serversOf()) {
      Arrays.stream(SortKeys.order(servers.length, i -> reduced[servers[i]]))
          .limit(each)
          .forEach(i -> core.set(all.vertex()[servers[i]]));
    }
    return core;
  }

  /** No cover weighs less, by Lagrange's relaxation at these prices, less a margin for rounding. */
  public static double bound(Incidence all, double[] price) {
    return relax(all, price, new double[all.candidates()], new double[price.length])
        - 1e-7 * Arrays.stream(price).sum();
  }

  /**
   * Prices with a high bound, by the volume algorithm. It stops early once the bound passes the
   * target.
   */
  public static double[] find(Incidence all, double target, int rounds, Budget budget) {
    double[] price = new double[all.items()];
    Arrays.setAll(
        price,
        item ->
            Arrays.stream(all.serversOf()[item])
                .mapToDouble(c -> (double) all.cost()[c] / all.itemsOf()[c].length)
                .min()
                .orElse(0));
    double[] reduced = new double[all.candidates()];
    double[] direction = new double[price.length];
    double[] slope = new double[price.length];
    double[] trial = new double[price.length];
    double best = relax(all, price, reduced, direction);
    double step = 0.1;
    long entries = all.entries();
    for (int round = 0, stalled = 0;
        round < rounds && best <= target && !budget.mustStop();
        round++) {
      budget.spend(entries);
      double square = 1e-9;
      for (int item = 0; item < price.length; item++) {
        square += price[item] == 0 && direction[item] < 0 ? 0 : direction[item] * direction[item];
      }
      double length = step * Math.max(target - best, 0.02 * target) / square;
      Arrays.setAll(trial, item -> Math.max(0, price[item] + length * direction[item]));
      double bound = relax(all, trial, reduced, slope);
      double share = shortestMix(direction, slope);
      Arrays.setAll(direction, item -> (1 - share) * direction[item] + share * slope[item]);
      if (bound > best) {
        best = bound;
        System.arraycopy(trial, 0, price, 0, price.length);
        step = Math.min(2, 1.3 * step);
        stalled = 0;
      } else if (++stalled % PATIENCE == 0) {
        step *= 0.66;
      }
    }

    return price;
  }

  /** The share of a new subgradient that makes the mix shortest, within limits. */
  public static double shortestMix(double[] direction, double[] slope) {
    double along = 0;
    double square = 1e-9;
    for (int i = 0; i < slope.length; i++) {
      along += direction[i] * (direction[i] - slope[i]);
      square += (direction[i] - slope[i]) * (direction[i] - slope[i]);
    }
    return Math.max(0.01, Math.min(0.1, along / square));
  }

  /** Returns the Lagrangian bound, and fills in the reduced costs and the subgradient. */
  private static double relax(Incidence all, double[] price, double[] reduced, double[] slope) {
    double bound = Arrays.stream(price).sum();
    Arrays.fill(slope, 1);
    for (int c = 0; c < reduced.length; c++) {
      double rest = (double) all.cost()[c];
      for (int item : all.itemsOf()[c]) rest -= price[item];
      reduced[c] = rest;
      if (rest >= 0) continue;
      bound += rest;
      for (int item : all.itemsOf()[c]) slope[item]--;
    }
    return bound;
  }
}
