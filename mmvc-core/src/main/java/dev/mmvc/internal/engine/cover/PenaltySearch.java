package dev.mmvc.internal.engine.cover;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a {@link PenaltyWalk} on a component, and offers each lighter cover that it finds. */
public final class PenaltySearch implements Engine {
  /** Where candidates far outnumber the items, each item keeps so many of its servers. */
  private static final int CORE = 10;

  /** With more items, the penalties take too long to build up. */
  private static final int MOST_ITEMS = 60_000;

  private static final int PRICING_ROUNDS = 600;

  /** The penalty that an item of average price starts with. */
  private static final int FIRST_PENALTY = 100;

  private static final double APPEAL = 16;

  private final Incumbent incumbent;
  private final long seed;
  private final boolean swaps;
  private final int coreSize;
  private @Nullable Incidence cover;
  private @Nullable PenaltyWalk walk;
  private double[] prices = {};

  /** The walk looks for sets that are lighter than this. */
  private long limit = Long.MAX_VALUE;

  PenaltySearch(Incumbent incumbent, long seed, boolean swaps, int coreSize) {
    this.incumbent = incumbent;
    this.seed = seed;
    this.swaps = swaps;
    this.coreSize = coreSize;
  }

  /**
   * It takes a problem in which no weight is negative, and candidates serve more than they
   * conflict.
   */
  public static List<Bid> bids(Task task) {
    Problem problem = task.problem();
    long serving = 0;
    long conflicting = 0;
    int items = 0;
    for (int v = 0; v < problem.size(); v++) {
      items += problem.isNeedy(v) ? 1 : 0;
      if (!problem.isCandidate(v)) continue;
      if (problem.weight[v] < 0) return List.of();
      for (int arc = problem.graph.start[v]; arc < problem.graph.start[v + 1]; arc++) {
        serving += problem.isNeedy(problem.graph.target[arc]) ? 1 : 0;
        conflicting += problem.isCandidate(problem.graph.target[arc]) ? 1 : 0;
      }
    }
    if (items == 0 || items > MOST_ITEMS || 2 * conflicting > serving) return List.of();
    long[] weights =
        IntStream.range(0, problem.size())
            .filter(problem::isCandidate)
            .mapToLong(v -> problem.weight[v])
            .distinct()
            .limit(2)
            .toArray();
    return conflicting == 0 && weights.length == 1 && weights[0] > 0
        ? List.of(bid("penalties", task, false), bid("penalty-swaps", task, true))
        : List.of(bid("penalties", task, false));
  }

  private static Bid bid(String name, Task task, boolean swaps) {
    long seed = 37 * task.resources().seed() + (swaps ? 1000 : 0);
    return Bid.search(
        name,
        APPEAL,
        task.threads(),
        i ->
            new PenaltySearch(
                task.incumbent(), seed + i, swaps, (swaps ? 4 * CORE : CORE) << (i % 2)));
  }

  @Override
  public boolean advance(Budget budget) {
    if (cover == null) cover = incidence(budget);
    if (Arrays.stream(cover.serversOf()).anyMatch(servers -> servers.length == 0)) return false;
    if (walk == null) walk = start(cover);
    boolean[] found = null;
    while (!budget.spend(walk.takeWork())) {
      limit = Math.min(limit, incumbent.weight());
      if (walk.servesAll()) {
        walk.trim();
        if (walk.weight() < limit) {
          limit = walk.weight();
          found = new boolean[incumbent.problem().size()];
          for (int c : walk.members()) found[cover.vertex()[c]] = true;
          if (limit <= incumbent.bound()) break;
        }
        walk.shrinkBelow(limit);
        if (walk.servesAll()) break;
      } else if (swaps) {
        walk.shrinkBelow(limit);
        walk.swap(limit);
      } else {
        walk.step(limit);
      }
    }
    if (found != null) incumbent.offer(Greedy.complete(incumbent.problem(), found));
    return limit > 0;
  }

  private Incidence incidence(Budget budget) {
    Problem problem = incumbent.problem();
    budget.spend(20 * problem.volume());
    Incidence all = Incidence.of(problem, v -> true);
    boolean[] known = incumbent.set();
    if (known == null
        || all.candidates() < 3L * all.items()
        || Arrays.stream(all.rivalsOf()).anyMatch(rivals -> rivals.length > 0)) {
      return all;
    }
    prices = Prices.find(all, (double) incumbent.weight(), PRICING_ROUNDS, budget);
    BitSet core = Prices.core(all, prices, coreSize);
    return Incidence.of(problem, v -> core.get(v) || known[v]);
  }

  private PenaltyWalk start(Incidence used) {
    PenaltyWalk fresh = new PenaltyWalk(used, seed);
    boolean[] known = incumbent.set();
    fresh.restart(
        IntStream.range(0, used.candidates())
            .filter(c -> known != null && known[used.vertex()[c]])
            .toArray());
    double mean = Arrays.stream(prices).average().orElse(0);
    for (int item = 0; item < prices.length && mean > 0; item++) {
      fresh.raisePenalty(item, Math.round(FIRST_PENALTY * prices[item] / mean));
    }
    return fresh;
  }
}
