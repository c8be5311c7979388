package dev.mmvc.internal.engine.local.core;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Prices;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.SortKeys;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@link Weighting} on a core: the few candidates that the relaxation favours, and the best set.
 * Where each vertex has a hundred dominators, that makes a step many times cheaper and better
 * aimed.
 *
 * <p>A pass goes over the core patch by patch, as one target for a large graph is seldom met
 * everywhere at once. Each pass starts from the incumbent and the latest prices, and is longer than
 * the last. One that gains nothing makes the next core larger, up to the whole graph.
 */
public final class CoreSearch implements Engine {
  /** Candidates in a core, for each member of the set. */
  private static final double FIRST_BREADTH = 6;

  // The work on a patch, in passes over it.
  private static final double FIRST_EFFORT = 25;
  private static final double MOST_EFFORT = 20_000;

  /**
   * With this many members in the set, a run has time for few passes, so the threads share each.
   * With fewer, each thread makes its own, and the differences between their sets are of use.
   */
  private static final int SHARED_FROM = 20_000;

  /** Blurs the ranking, so that cores differ from pass to pass and from thread to thread. */
  private static final double NOISE = 0.05;

  private final Incumbent incumbent;
  private final Problem problem;
  private final SplittableRandom random;
  private final Stripes stripes;
  private int passes;
  private double breadth = FIRST_BREADTH;
  private double effort = FIRST_EFFORT;
  private long weightBefore = Problem.NONE;

  public CoreSearch(Incumbent incumbent, long seed) {
    this(incumbent, new Stripes(1), seed);
  }

  CoreSearch(Incumbent incumbent, Stripes stripes, long seed) {
    this.incumbent = incumbent;
    this.stripes = stripes;
    problem = incumbent.problem();
    random = new SplittableRandom(seed);
  }

  public static List<Bid> bids(Task task) {
    // Annealing is far ahead on packings and sparse random graphs, and where the set is large.
    if (task.problem().isPacking()) return List.of();
    int members = members(task.incumbent().set());
    Stripes shared = new Stripes(task.threads());
    boolean selective =
        FIRST_BREADTH * members < task.problem().size() && (task.isDense() || task.isClustered());
    long seed = task.resources().seed();
    return List.of(
        Bid.search(
            "core-search",
            selective ? 4 : 0.3,
            task.threads(),
            i ->
                new CoreSearch(
                    task.incumbent(),
                    members < SHARED_FROM ? new Stripes(1) : shared,
                    seed * 31 + i)));
  }

  private static int members(boolean @Nullable [] set) {
    int count = 0;
    for (int v = 0; set != null && v < set.length; v++) count += set[v] ? 1 : 0;
    return count;
  }

  @Override
  public boolean advance(Budget budget) {
    Prices prices = incumbent.prices();
    if (incumbent.set() == null || prices == null) {
      budget.idle();
      return true;
    }
    Pass pass = stripes.paused.poll();
    do {
      Pass current = pass == null ? begin(prices, budget) : pass;
      pass = current.run(budget) ? current : null;
      incumbent.offer(current.solution(problem.size()));
      budget.spend(1000 + problem.volume() / 2);
    } while (!budget.isOver());
    if (pass != null) stripes.paused.add(pass);
    return true;
  }

  private Pass begin(Prices prices, Budget budget) {
    boolean[] best = requireNonNull(incumbent.set());
    if (incumbent.weight() == weightBefore) {
      boolean whole = breadth * members(best) >= best.length;
      breadth =
          whole && random.nextBoolean() ? FIRST_BREADTH : Math.min(best.length, 1.4 * breadth);
    }
    weightBefore = incumbent.weight();
    Core core = new Core(problem, favoured(prices, best), budget);
    Stripes.Stripe stripe = stripes.next();
    for (; passes < stripe.pass(); passes++) {
      effort = effort >= MOST_EFFORT ? MOST_EFFORT / 50 : effort * (effort < 300 ? 2.5 : 1.4);
    }
    // Longer work pays in larger patches.
    int patchSize = (int) (breadth * Math.sqrt(effort) * (1 + 2 * random.nextDouble()));
    budget.spend(60L * best.length);
    return new Pass(core, stripe, best, Math.max(60, patchSize), effort, random.split());
  }

  /** The best set, and the candidates of the least reduced cost for their weight, less x. */
  private int[] favoured(Prices prices, boolean[] best) {
    int members = members(best);
    double mass = 1;
    for (int v = 0; v < best.length; v++) {
      mass += best[v] ? Math.abs((double) problem.weight[v]) : 0;
    }
    double usual = mass / Math.max(1, members);
    int[] ranking =
        SortKeys.order(
            best.length,
            v ->
                2 * prices.reducedCost()[v] / (usual + Math.abs((double) problem.weight[v]))
                    - prices.x()[v]
                    + NOISE * random.nextDouble());
    boolean[] kept = best.clone();
    for (int i = 0; i < Math.min(ranking.length, breadth * (members + 1)); i++) {
      kept[ranking[i]] = true;
    }
    return IntStream.range(0, kept.length).filter(v -> kept[v] && problem.isCandidate(v)).toArray();
  }
}
