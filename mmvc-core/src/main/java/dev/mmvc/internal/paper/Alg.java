package dev.mmvc.internal.paper;

import dev.mmvc.internal.engine.hubs.CoverModel;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's ALG: finds a minimum cover U and a minimum cover U' of G[U], and runs the procedure
 * that they call for.
 */
public final class Alg {
  /** Finds a vertex cover with the fewest vertices. */
  public interface CoverFinder {
    /** The cover, or null if the search was cut short. */
    boolean @Nullable [] find(Adjacency graph);
  }

  private Alg() {}

  /**
   * Improves the incumbent of a plain graph, and returns statistics. Only a run that got to the end
   * has a {@code guarantee} among them, and raises the bound by it.
   */
  public static Map<String, Object> run(
      Incumbent incumbent, BigDecimal ratio, CoverFinder finder, Budget budget) {
    Problem problem = incumbent.problem();
    Map<String, Object> statistics = new LinkedHashMap<>();
    boolean[] cover = finder.find(problem.graph);
    if (cover == null) return statistics;
    CoverModel model = new CoverModel(problem, cover);
    int vc = model.hubCount();
    statistics.put("vc", vc);
    boolean[] innerCover = finder.find(model.inner.graph);
    if (innerCover == null) return statistics;
    int innerVc = (int) IntStream.range(0, vc).filter(hub -> innerCover[hub]).count();
    TradeOff.WeightRange range = TradeOff.WeightRange.of(model.inner.weight);
    TradeOff plan = TradeOff.choose(vc, innerVc, range, ratio);
    // The bound may prune only against a cover that exists.
    incumbent.offer(model.expand(new IntList()));
    Procedure procedure =
        plan.usesProcedureA()
            ? new ProcedureA(
                model, innerCover, (int) plan.leftOutShare().times(vc), incumbent, true, budget)
            : new ProcedureB(model, incumbent, true, budget);
    boolean finished = procedure.run(Procedure.Call.keeping());
    statistics.put("innerVc", innerVc);
    statistics.put("M", range.describe());
    statistics.put("procedure", plan.procedure());
    if (finished) {
      statistics.put("guarantee", plan.guarantee().rounded());
      statistics.put("base", plan.roundedBase());
      long total = Arrays.stream(problem.weight).sum();
      incumbent.raise(total - plan.guarantee().inverse().times(total - incumbent.weight()));
    }
    statistics.put("leaves", procedure.leaves());
    statistics.put(
        "nodes", procedure.leaves() + (procedure instanceof ProcedureA a ? a.subsets() : 0));
    statistics.put("nodeBound", plan.mostNodes(vc, innerVc));
    if (procedure instanceof ProcedureA walked) statistics.put("subsets", walked.subsets());
    return statistics;
  }
}
