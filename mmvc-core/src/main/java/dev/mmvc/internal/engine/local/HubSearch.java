package dev.mmvc.internal.engine.local;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.IntQueue;
import dev.mmvc.internal.util.SortKeys;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Iterated local search on the paper's insight: decide a hub, and the rest follows. Swapping one
 * hub for another looks hopeless move by move, so this forces a hub into the set, lets everything
 * around the change settle, and only then judges the result.
 */
public final class HubSearch implements Engine {
  /** As a share of the typical weight. */
  private static final double TEMPERATURE = 0.3;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Adjacency graph;
  private final SplittableRandom random;
  private final Moves moves;
  private final WorkingSet current;
  private final int[] byDegree;
  private final IntQueue unsettled;
  private final IntList changes = new IntList();
  private final double temperature;
  private long knownWeight = Problem.NONE;

  public HubSearch(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    graph = problem.graph;
    random = new SplittableRandom(seed);
    moves = new Moves(problem, random);
    current = moves.current;
    byDegree = SortKeys.order(problem.size(), v -> -graph.degree(v));
    unsettled = new IntQueue(problem.size());
    temperature = TEMPERATURE * problem.typicalWeight();
  }

  public static List<Bid> bids(Task task) {
    // A packing has no vertex that must be dominated, so no hub decides the rest.
    if (!task.hasHubs() || task.problem().isPacking()) return List.of();
    double appeal = task.isLocal() && !task.isLedByHubs() ? 12 * task.lopsidedness() + 0.1 : 2;
    long seed = task.resources().seed();
    return List.of(
        Bid.search(
            "hub-search", appeal, task.threads(), i -> new HubSearch(task.incumbent(), seed + i)));
  }

  @Override
  public boolean advance(Budget budget) {
    boolean[] known = incumbent.set();
    if (known == null) {
      budget.idle();
      return true;
    }
    if (incumbent.weight() < knownWeight) current.become(known);
    do {
      // Every scale of degree gets the same share of the kicks.
      kick(byDegree[(int) StrictMath.pow(byDegree.length + 1.0, random.nextDouble()) - 1], budget);
      if (current.weight() < incumbent.weight() && problem.volume() < 100_000) {
        incumbent.offer(current.set);
      }
    } while (!budget.spend(20 + moves.takeWork()));
    incumbent.offer(current.set);
    knownWeight = incumbent.weight();
    return true;
  }

  private void kick(int hub, Budget budget) {
    long limit = current.weight() + (long) (-temperature * StrictMath.log(1 - random.nextDouble()));
    if (moves.plan(hub) < 0 || !moves.attempt(hub, 1L << 61)) return;
    changes.clear();
    record(true);
    while (!unsettled.isEmpty()) {
      int v = unsettled.poll();
      if (budget.mustStop() || v == hub) continue;
      long before = current.weight();
      int evictedDegrees = moves.plan(v);
      // A vertex challenges only its peers: a leaf that evicts a hub is slow, and loses.
      if (evictedDegrees >= 0
          && evictedDegrees <= 8 + 4L * graph.degree(v)
          && !moves.evicts(hub)
          && moves.attempt(v, before)) {
        record(current.weight() < before);
      }
      budget.spend(20 + moves.takeWork());
    }
    if (current.weight() <= limit) return;
    while (!changes.isEmpty()) current.flip(changes.pop());
  }

  private void record(boolean unsettles) {
    for (int i = 0; i < moves.flips.size(); i++) {
      int v = moves.flips.get(i);
      changes.add(v);
      if (!unsettles || current.set[v]) continue;
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        unsettled.add(graph.target[arc]);
      }
    }
  }
}
