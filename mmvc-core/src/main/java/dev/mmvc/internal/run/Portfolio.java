package dev.mmvc.internal.run;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.engine.local.FirstSolution;
import dev.mmvc.internal.engine.local.GreedyStart;
import dev.mmvc.internal.engine.mincover.CoverKernel;
import dev.mmvc.internal.engine.tables.PlainDp;
import dev.mmvc.internal.graph.Components;
import dev.mmvc.internal.problem.Bid;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Horizon;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Kernel;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.ShareBound;
import dev.mmvc.internal.problem.Switches;
import dev.mmvc.internal.reduce.Reduction;
import dev.mmvc.internal.reduce.Renumbering;
import dev.mmvc.internal.run.schedule.Scheduler;
import dev.mmvc.internal.util.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a problem, splits it into components, and runs engines on those until they are closed or
 * it must stop.
 */
public final class Portfolio implements Strategy {
  private static final int NARROW = 9;
  private static final int SMALL_TABLE = 4096;

  /**
   * Larger components go straight to the scheduler, where other engines run beside the exact one.
   */
  private static final int MOST_SOLVED_AT_ONCE = 20_000;

  /** The start is an independent set, and a solution unless the incumbent has none. */
  private record Part(int[] vertices, Incumbent incumbent, boolean[] start) {}

  private record Split(Kernel kernel, List<Part> parts) {}

  private final Incumbent whole;
  private final Algorithm algorithm;
  private final Resources resources;
  private final Totals totals = new Totals();
  private final StageLog stages = new StageLog();
  private final Scheduler scheduler;

  /** The turn that the current thread runs, so that a gain is credited to it. */
  private static final ThreadLocal<Scheduler.@Nullable Turn> RUNNING = new ThreadLocal<>();

  private volatile @Nullable Split split;
  private volatile Map<String, Long> firstUses = Map.of();
  private volatile boolean failed;

  /** Whether every engine retired with time to spare and a gap still open. */
  private volatile boolean abandoned;

  public Portfolio(Incumbent whole, Algorithm algorithm, Resources resources) {
    this.whole = whole;
    this.algorithm = algorithm;
    this.resources = resources;
    scheduler = new Scheduler(resources);
  }

  /** Runs to the end, and returns the incumbent. */
  public static Incumbent solve(Incumbent incumbent, Resources resources) {
    new Portfolio(incumbent, Algorithm.AUTO, resources).run();
    return incumbent;
  }

  @Override
  public void run() {
    try {
      search();
    } finally {
      scheduler.clear();
    }
    publish();
  }

  /**
   * For a caller on one thread that has other work: takes one turn, and returns whether there may
   * be another.
   */
  public boolean step(Budget budget) {
    double before = resources.horizon().now();
    if (split == null) prepare();
    Scheduler.Turn turn = scheduler.next(this::mustStop);
    if (turn != null) take(turn);
    budget.spend((long) ((resources.horizon().now() - before) / Horizon.timeOf(1)));
    return turn != null;
  }

  private void search() {
    prepare();
    if (!mustStop()) inParallel(resources.threads(), this::work);
    abandoned = split != null && !mustStop();
  }

  private void prepare() {
    if (!mustStop()) stages.run("reductions", this::reduce);
    Split reduced = split;
    if (reduced == null) return;
    List<Part> parts = reduced.parts();
    if (!parts.isEmpty()) {
      AtomicInteger claimed = new AtomicInteger();
      inParallel(
          Math.min(resources.threads(), parts.size()),
          () ->
              stages.run(
                  "first-pass",
                  () -> {
                    for (int i = claimed.getAndIncrement();
                        i < parts.size() && !mustStop();
                        i = claimed.getAndIncrement()) {
                      Budget budget = Budget.until(this::mustStop);
                      start(parts.get(i), budget);
                      charge(budget);
                    }
                  }));
    }
  }

  /** Work outside the scheduler counts towards a limit in work too. */
  private void charge(Budget budget) {
    resources.horizon().charge(budget.spent(), 0);
  }

  private void inParallel(int threads, Runnable task) {
    Workers.run(threads, task, () -> failed = true);
  }

  private boolean mustStop() {
    return failed
        || bound() >= Math.min(whole.cutoff(), totals.weight())
        || resources.stop().getAsBoolean();
  }

  private void reduce() {
    Problem problem = whole.problem();
    Budget budget = new Budget(this::mustStop, resources.reductionWork());
    Kernel kernel;
    if (algorithm == Algorithm.FPT_EXACT) {
      kernel = Reduction.ofFixedVertices(problem, budget);
    } else {
      kernel =
          Renumbering.before(
              problem,
              local ->
                  local.isPacking() ? CoverKernel.of(local, budget) : Reduction.of(local, budget));
    }
    firstUses = Switches.uses();
    charge(budget);
    if (mustStop()) return;
    boolean[] known = whole.set();
    boolean[] start = known == null ? Greedy.solve(kernel.problem()) : kernel.project(known);
    Components components = new Components(kernel.problem().graph);
    List<Part> parts = new ArrayList<>();
    for (int c = 0; c < components.count(); c++) {
      if (mustStop()) return;
      parts.add(part(kernel.problem(), components, components.vertices(c), start));
    }
    parts.sort(Comparator.comparingInt(part -> part.vertices().length));
    split = new Split(kernel, parts);
    totals.complete(kernel.offset());
  }

  private Part part(Problem kernel, Components components, int[] vertices, boolean[] start) {
    Incumbent incumbent = new Incumbent(kernel.component(components, vertices));
    boolean[] set = new boolean[vertices.length];
    for (int i = 0; i < set.length; i++) set[i] = start[vertices[i]];
    incumbent.offerIfValid(set);
    incumbent.raise(ShareBound.of(incumbent.problem()));
    totals.include(incumbent);
    incumbent.listen(
        (oldWeight, weight, oldBound, bound) -> {
          stages.credit(weight < oldWeight, bound >= weight);
          Scheduler.Turn turn = RUNNING.get();
          if (turn != null) turn.gained = true;
          totals.changed(oldWeight, weight, oldBound, bound);
        });
    return new Part(vertices, incumbent, set);
  }

  /**
   * Most components fall to a small dynamic programme. The others get a good start and their
   * engines.
   */
  private void start(Part part, Budget budget) {
    Incumbent component = part.incumbent();
    if (component.isClosed()) return;
    Problem problem = component.problem();
    if (algorithm == Algorithm.AUTO
        && problem.size() <= MOST_SOLVED_AT_ONCE
        && PlainDp.solve(
            component, NARROW, SMALL_TABLE, new SplittableRandom(resources.seed()), budget)) {
      return;
    }
    component.offerIfValid(GreedyStart.solve(problem, budget));
    if (mustStop()) return;
    List<Bid> bids = Engines.bids(algorithm, component, resources, budget);
    if (component.set() == null && bids.stream().anyMatch(Bid::isSearch)) {
      bids.add(FirstSolution.bid(component, part.start(), resources.seed()));
    }
    scheduler.add(component, bids);
  }

  private void work() {
    for (Scheduler.Turn turn = scheduler.next(this::mustStop);
        turn != null;
        turn = scheduler.next(this::mustStop)) {
      take(turn);
    }
  }

  private void take(Scheduler.Turn turn) {
    Incumbent component = turn.component;
    component.capAt(totals.ceilingOf(component, whole.cutoff()));
    Budget budget = new Budget(() -> component.isClosed() || mustStop(), turn.slice);
    RUNNING.set(turn);
    try {
      stages.run(
          turn.engineName,
          () -> {
            boolean wantsMore = turn.run(budget);
            scheduler.finish(turn, budget.spent(), wantsMore);
          });
    } finally {
      RUNNING.remove();
    }
  }

  @Override
  public long weight() {
    return Math.min(whole.weight(), totals.weight());
  }

  @Override
  public long bound() {
    return Math.max(whole.bound(), totals.bound());
  }

  @Override
  public void publish() {
    Split reduced = split;
    if (reduced == null) return;
    if (totals.weight() < whole.weight()) {
      boolean[] solution = new boolean[reduced.kernel().problem().size()];
      for (Part part : reduced.parts()) {
        boolean[] set = requireNonNull(part.incumbent().set());
        for (int i = 0; i < set.length; i++) solution[part.vertices()[i]] = set[i];
      }
      whole.offer(reduced.kernel().lift(solution));
    }
    whole.raise(totals.bound());
  }

  @Override
  public Map<String, Object> statistics() {
    Map<String, Object> statistics = new LinkedHashMap<>();
    Split reduced = split;
    if (reduced != null) {
      statistics.put("reducedVertices", reduced.kernel().problem().size());
      statistics.put("reducedEdges", reduced.kernel().problem().graph.arcs() / 2);
      statistics.put("components", reduced.parts().size());
      int open =
          (int) reduced.parts().stream().filter(part -> !part.incumbent().isClosed()).count();
      statistics.put("openComponents", open);
      if (abandoned) statistics.put("abandonedComponents", open);
    }
    for (String name :
        algorithm == Algorithm.FPT_EXACT ? List.of("coverSize", "nodes") : List.<String>of()) {
      statistics.put(name, resources.counts().of(name).sum());
    }
    statistics.put("stages", stages.describe());
    if (Switches.IN_USE) statistics.put("uses", Map.of("first", firstUses, "all", Switches.uses()));
    return statistics;
  }
}
