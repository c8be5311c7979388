package dev.mmvc.internal.run;

import dev.mmvc.Analysis;
import dev.mmvc.internal.engine.tables.EliminationOrder;
import dev.mmvc.internal.engine.tables.OrderSearch;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Components;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.paper.TradeOff;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.problem.ShareBound;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.reduce.Reduction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that decide which algorithm can solve a graph. Looped vertices are left out, as
 * they are in every cover.
 *
 * @param width that of an elimination order of what the reductions leave; -1 if none in reach was
 *     found
 * @param innerVc the paper's vc', for the cover that {@code vc} found
 * @param weightedVc the paper's vc_w, in units of weight
 * @param mostOpt a bound on the size of the largest minimal cover; -1 if there are weights
 */
public record Parameters(
    Analysis.Size whole,
    Analysis.Size reduced,
    int width,
    MinimumCover vc,
    MinimumCover innerVc,
    MinimumCover weightedVc,
    TradeOff.WeightRange range,
    long mostOpt) {
  private static final List<String> RATIOS =
      List.of("0", "0.55", "0.6", "0.65", "0.75", "0.9", "1");

  /** Each step gets a share of the time that is left, and gives bounds if that is not enough. */
  public static Parameters of(StoredGraph graph, Settings settings) {
    long start = System.nanoTime();
    long seed = settings.seed();
    BooleanSupplier stop = new CallerStop(settings);
    IntFunction<Resources> share =
        parts -> {
          long now = System.nanoTime();
          long allowed = (settings.nanoseconds() - (now - start)) / parts;
          return Resources.of(
              settings.threads(),
              seed,
              allowed,
              () -> System.nanoTime() - now >= allowed || stop.getAsBoolean());
        };
    Problem problem = HeaviestMinimalCover.of(graph).problem().induced(graph.unloopedVertices());

    Adjacency kernel = Reduction.of(problem, Budget.until(share.apply(4).stop())).problem().graph;

    EliminationOrder order =
        OrderSearch.find(kernel, new SplittableRandom(seed), Budget.until(share.apply(4).stop()));
    boolean weighted = !graph.weights().areEven();
    MinimumCover vc = MinimumCover.bySize(problem.graph, share.apply(weighted ? 3 : 2));
    Problem inner =
        problem.induced(IntStream.range(0, problem.size()).filter(v -> vc.cover()[v]).toArray());
    MinimumCover innerVc = MinimumCover.bySize(inner.graph, share.apply(weighted ? 2 : 1));
    MinimumCover weightedVc =
        weighted ? MinimumCover.byWeight(problem.graph, problem.weight, share.apply(1)) : vc;
    return new Parameters(
        sizeOf(graph.adjacency()),
        sizeOf(kernel),
        order.tooWide() > 0 ? -1 : order.width(),
        vc,
        innerVc,
        weightedVc,
        TradeOff.WeightRange.of(inner.weight),
        weighted ? -1 : problem.size() - ShareBound.of(problem));
  }

  private static Analysis.Size sizeOf(Adjacency graph) {
    Components parts = new Components(graph);
    return new Analysis.Size(graph.size(), graph.arcs() / 2, parts.count(), parts.largestSize());
  }

  /** ALG's plans, from the cheapest to the exact one. */
  public List<TradeOff> tradeOffs() {
    List<TradeOff> plans = new ArrayList<>();
    for (String ratio : RATIOS) {
      TradeOff plan =
          TradeOff.choose((int) vc.weight(), (int) innerVc.weight(), range, new BigDecimal(ratio));
      if (plans.isEmpty() || plan.guarantee().exceeds(plans.get(plans.size() - 1).guarantee())) {
        plans.add(plan);
      }
    }
    return plans;
  }

  /** Why a proof is likely within seconds or minutes, or null if nothing suggests one. */
  public @Nullable String reasonForHope() {
    if (reduced.vertices() == 0) return "the reductions alone solve this graph";
    if (width >= 0 && width <= 22) {
      return "the width is small, so tree-dp is likely to prove the optimum";
    }
    if (vc.weight() <= 70) {
      return "the cover is small, so the paper's exact search is likely to prove the optimum";
    }
    if (reduced.largestComponent() <= 130) {
      return "the components are small, so branching is likely to prove the optimum";
    }
    double density = 2.0 * (double) reduced.edges() / reduced.vertices() / reduced.vertices();
    return reduced.vertices() <= 600 && density >= 0.4
        ? "the graph is small and dense, so branching is likely to prove the optimum"
        : null;
  }
}
