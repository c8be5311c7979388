package dev.mmvc.internal.engine.tables;

import dev.mmvc.internal.problem.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Tunes the prices and rewards of a pool so that its bound rises. Each table's entries get
 * likelihoods {@code exp(-slack / temperature)}. Then, a vertex at a time, prices move until the
 * tables agree on how likely it is to be in the set, and its reward until they dominate it once
 * between them. This is block ascent on the smoothed dual. Any prices give a valid bound, so
 * nothing here needs to be exact.
 */
final class Pricing {
  private static final int NEITHER = 0;
  private static final int DOMINATED = 1;
  private static final int IN = 2;

  /** No state is taken to be less likely than this, which limits each step. */
  private static final double FLOOR = 1e-4;

  private static final double LARGEST_FACTOR = 20;

  private final TablePool pool;
  private final List<Table> tables;

  /**
   * Vertex {@code v} is mentioned from {@code start[v]} on: in which table, and where in its
   * border.
   */
  private final int[] start;

  private final int[] tableOf;
  private final byte[] positionOf;
  private final double[][] likelihood;

  /**
   * For each table, the state of its first border vertex in every entry, then of its second, and so
   * on.
   */
  private final byte[][] states;

  private final double[] neither;
  private final double[] dominated;
  private final double[] in;
  private final double[] byState = new double[16];

  Pricing(TablePool pool) {
    this.pool = pool;
    tables = pool.tables();
    start = new int[pool.vertexCount() + 1];
    int mostMentions = 0;
    for (int v = 0; v < pool.vertexCount(); v++) {
      start[v + 1] = start[v] + pool.mentions(v);
      mostMentions = Math.max(mostMentions, pool.mentions(v));
    }
    tableOf = new int[start[pool.vertexCount()]];
    positionOf = new byte[tableOf.length];
    likelihood = new double[tables.size()][];
    states = new byte[tables.size()][];
    int[] next = start.clone();
    for (int t = 0; t < tables.size(); t++) {
      Table table = tables.get(t);
      for (int i = 0; i < table.scope.length; i++) {
        int v = table.scope[i];
        tableOf[next[v]] = t;
        positionOf[next[v]++] = (byte) i;
        if (!pool.isPriced()) table.price[i] = (double) pool.weight(v) / pool.mentions(v);
      }
    }
    neither = new double[mostMentions];
    dominated = new double[mostMentions];
    in = new double[mostMentions];
  }

  /**
   * Sweeps over all vertices a few times at one temperature. The pool must be evaluated afterwards.
   */
  void sweep(double temperature, int sweeps, Budget budget) {
    for (int t = 0; t < tables.size() && !budget.mustStop(); t++) {
      budget.spend(weigh(t, temperature));
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int v = 0; v < pool.vertexCount() && !budget.mustStop(); v++) {
        if (start[v] < start[v + 1]) budget.spend(balance(v, temperature));
      }
    }
  }

  private long weigh(int t, double temperature) {
    Table table = tables.get(t);
    if (states[t] == null) {
      likelihood[t] = new double[table.size];
      states[t] = statesOf(table);
    }
    table.score(pool.reward);
    // The limit keeps likelihoods clear of subnormal numbers, which are slow.
    for (int entry = 0; entry < table.size; entry++) {
      likelihood[t][entry] = StrictMath.exp(-Math.min(200, table.slack(entry) / temperature));
    }
    return 30 + table.size * (20L + table.scope.length);
  }

  private static byte[] statesOf(Table table) {
    byte[] all = new byte[table.size * table.scope.length];
    for (int entry = 0; entry < table.size; entry++) {
      for (int i = 0; i < table.scope.length; i++) {
        all[i * table.size + entry] =
            (byte)
                ((table.in(entry) >> i & 1) * IN + (table.dominated(entry) >> i & 1) * DOMINATED);
      }
    }
    return all;
  }

  private long balance(int v, double temperature) {
    int first = start[v];
    int count = start[v + 1] - first;
    long work = 0;
    for (int i = 0; i < count; i++) work += measure(i, tableOf[first + i], positionOf[first + i]);
    double rewardFactor =
        pool.isNeedy(v) ? rewardFactor(count, StrictMath.exp(-pool.reward[v] / temperature)) : 1;
    double rewardStep = StrictMath.log(rewardFactor);
    pool.reward[v] = Math.max(0, pool.reward[v] + temperature * rewardStep);
    double meanLogOdds = rewardStep / count;
    for (int i = 0; i < count; i++) {
      in[i] = StrictMath.log(in[i] / (neither[i] + rewardFactor * dominated[i]));
      meanLogOdds += in[i] / count;
    }
    for (int i = 0; i < count; i++) {
      int t = tableOf[first + i];
      double step = pool.isCandidate(v) ? meanLogOdds - in[i] : 0;
      tables.get(t).price[positionOf[first + i]] -= temperature * step;
      rescale(t, positionOf[first + i], rewardFactor, StrictMath.exp(step));
    }
    return work + 60L * count;
  }

  /**
   * How likely each state of one vertex is in one table. Four sets of sums keep the additions
   * independent.
   */
  private long measure(int i, int t, int position) {
    double[] weights = likelihood[t];
    byte[] state = states[t];
    int offset = position * weights.length;
    double[] sums = byState;
    Arrays.fill(sums, 0);
    for (int entry = 0; entry < weights.length; entry++) {
      sums[(4 * entry + state[offset + entry]) & 15] += weights[entry];
    }
    for (int at = 4; at < sums.length; at++) sums[at & 3] += sums[at];
    double total = sums[NEITHER] + sums[DOMINATED] + sums[IN] + Double.MIN_NORMAL;
    neither[i] = Math.max(FLOOR, sums[NEITHER] / total);
    dominated[i] = Math.max(FLOOR, sums[DOMINATED] / total);
    in[i] = Math.max(FLOOR, sums[IN] / total);
    return 2L * weights.length;
  }

  private void rescale(int t, int position, double dominatedFactor, double inFactor) {
    double[] weights = likelihood[t];
    byte[] state = states[t];
    int offset = position * weights.length;
    double[] factors = byState;
    factors[NEITHER] = 1;
    factors[DOMINATED] = dominatedFactor;
    factors[IN] = inFactor;
    for (int entry = 0; entry < weights.length; entry++) {
      weights[entry] *= factors[state[offset + entry] & 3];
    }
  }

  /**
   * The factor on dominating entries at which a vertex outside the set expects one dominator, by
   * Newton's method.
   */
  private double rewardFactor(int count, double atNoReward) {
    double factor = Math.min(1, Math.max(atNoReward, 1 / LARGEST_FACTOR));
    for (int step = 0; step < 8 && factor < LARGEST_FACTOR; step++) {
      double shortfall = 1;
      double slope = 0;
      for (int i = 0; i < count; i++) {
        double scale = 1 / (neither[i] + factor * dominated[i]);
        shortfall -= factor * dominated[i] * scale;
        slope += dominated[i] * neither[i] * scale * scale;
      }
      if (shortfall < 1e-3) break;
      factor += shortfall / slope;
    }
    return Math.min(factor, LARGEST_FACTOR);
  }
}
