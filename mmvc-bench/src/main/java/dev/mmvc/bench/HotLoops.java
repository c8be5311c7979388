package dev.mmvc.bench;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.engine.cuts.BranchAndCut;
import dev.mmvc.internal.engine.local.Annealing;
import dev.mmvc.internal.engine.local.swaps.SwapSearch;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.problem.Greedy;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.Task;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.reduce.Reduction;
import dev.mmvc.internal.run.Portfolio;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each engine alone on one thread: the time to a proof, or for a fixed amount of counted work. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class HotLoops {
  private static final long WORK = 50_000_000;

  private final Problem sparse = problem(Families.random(50_000, 100_000, 1));
  private final Problem dense = problem(Families.random(150, 4000, 1));
  private final Problem hubs = problem(Families.hubs(32, 5000, 60, 1));
  private final Problem strip = problem(Families.grid(9, 100));

  private static Problem problem(Adjacency graph) {
    return HeaviestMinimalCover.of(StoredGraph.of(graph)).problem();
  }

  private static Incumbent started(Problem problem) {
    Incumbent incumbent = new Incumbent(problem);
    incumbent.offer(Greedy.solve(problem));
    return incumbent;
  }

  private static long prove(Problem problem, Algorithm algorithm) {
    Incumbent incumbent = started(problem);
    new Portfolio(incumbent, algorithm, Resources.of(1, 1, Long.MAX_VALUE, () -> false)).run();
    return incumbent.bound();
  }

  private static long work(Problem problem, Function<Incumbent, Engine> engine) {
    Incumbent incumbent = started(problem);
    engine.apply(incumbent).advance(new Budget(() -> false, WORK));
    return incumbent.weight() - incumbent.bound();
  }

  @Benchmark
  public long reductions() {
    return Reduction.of(sparse, Budget.unlimited()).offset();
  }

  @Benchmark
  public long branch() {
    return prove(dense, Algorithm.BRANCH);
  }

  @Benchmark
  public long coverSearch() {
    return prove(hubs, Algorithm.FPT_EXACT);
  }

  @Benchmark
  public long treeDp() {
    return prove(strip, Algorithm.TREE_DP);
  }

  @Benchmark
  public long annealing() {
    return work(sparse, incumbent -> annealing(incumbent));
  }

  private static Engine annealing(Incumbent incumbent) {
    Resources resources = Resources.of(1, 1, Long.MAX_VALUE, () -> false);
    return Annealing.bids(new Task(incumbent, resources, true, Budget.unlimited()))
        .get(0)
        .members()
        .apply(0);
  }

  @Benchmark
  public long swaps() {
    Resources resources = Resources.of(1, 1, Long.MAX_VALUE, () -> false);
    return work(
        dense,
        incumbent ->
            SwapSearch.bids(new Task(incumbent, resources, true, Budget.unlimited()))
                .get(0)
                .members()
                .apply(0));
  }

  @Benchmark
  public long rootBound() {
    return work(sparse, incumbent -> new BranchAndCut(incumbent, 0).rootBound());
  }
}
