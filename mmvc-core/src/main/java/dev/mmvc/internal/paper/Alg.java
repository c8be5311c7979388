package dev.mmvc.internal.paper;

import dev.mmvc.PaperRun;
import dev.mmvc.internal.engine.hubs.CoverModel;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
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

  /** How to run. A given cover stands in for U. */
  public record Options(boolean asPublished, boolean @Nullable [] cover, @Nullable Trace trace) {}

  private final Incumbent incumbent;
  private final Options options;
  private final IntFunction<String> label;
  private final CoverFinder finder;
  private final Budget budget;
  private final Map<String, Object> statistics = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> hubLabels = List.of();

  /** The incumbent is of a plain graph. Each object is for one run. */
  public Alg(
      Incumbent incumbent,
      Options options,
      IntFunction<String> label,
      CoverFinder finder,
      Budget budget) {
    this.incumbent = incumbent;
    this.options = options;
    this.label = label;
    this.finder = finder;
    this.budget = budget;
  }

  /** Null if the search for U was cut short. */
  private Procedure.@Nullable Setting findCover() {
    Problem problem = incumbent.problem();
    boolean[] cover = options.cover() != null ? options.cover() : finder.find(problem.graph);
    if (cover == null) return null;
    CoverModel model = new CoverModel(problem, cover, !options.asPublished());
    hubLabels = IntStream.range(0, cover.length).filter(v -> cover[v]).mapToObj(label).toList();
    if (options.trace() != null) options.trace().nameHubs(hubLabels);
    statistics.put("vc", model.hubCount());
    statistics.put("cover", hubLabels);
    if (options.cover() != null) {
      notes.add(
          "the given cover is not known to be minimum, so the time bound is in its size and not in"
              + " vc");
    }
    incumbent.offerIfValid(model.expand(new IntList()));
    return new Procedure.Setting(model, incumbent, !options.asPublished(), options.trace(), budget);
  }

  /** Runs Observation 1, and returns statistics. */
  public Map<String, Object> exact() {
    Procedure.Setting setting = findCover();
    if (setting == null) return statistics;
    AllSubsets search = new AllSubsets(setting);
    if (search.run(Procedure.Call.keeping())) incumbent.raise(incumbent.weight());
    statistics.put("coverSize", hubLabels.size());
    statistics.put("subsets", search.leaves());
    statistics.put("nodes", search.leaves());
    statistics.put("nodeBound", BigInteger.ONE.shiftLeft(hubLabels.size()));
    statistics.put("notes", notes);
    return statistics;
  }

  /**
   * Runs ALG, and returns statistics. Only a run that got to the end has a {@code guarantee} among
   * them.
   */
  public Map<String, Object> approximate(BigDecimal ratio, PaperRun.@Nullable Procedure forced) {
    Procedure.Setting setting = findCover();
    boolean[] innerCover = setting == null ? null : finder.find(setting.model().inner.graph);
    if (setting == null || innerCover == null) return statistics;
    int vc = hubLabels.size();
    List<String> inner =
        IntStream.range(0, vc).filter(hub -> innerCover[hub]).mapToObj(hubLabels::get).toList();
    TradeOff.WeightRange range = TradeOff.WeightRange.of(setting.model().inner.weight);
    TradeOff plan =
        forced == null
            ? TradeOff.choose(vc, inner.size(), range, ratio)
            : TradeOff.force(forced, vc, inner.size(), range, ratio);
    notes.addAll(plan.departures(vc, inner.size(), range, ratio));
    Procedure procedure =
        plan.usesProcedureA()
            ? new ProcedureA(setting, innerCover, (int) plan.leftOutShare().times(vc))
            : new ProcedureB(setting);
    boolean finished = procedure.run(Procedure.Call.keeping());
    statistics.put("innerVc", inner.size());
    statistics.put("innerCover", inner);
    statistics.put("M", range.describe());
    statistics.put("procedure", plan.procedure());
    if (finished) promise(plan.guarantee(), setting.model());
    statistics.put("base", plan.roundedBase());
    count(procedure);
    statistics.put("nodeBound", plan.mostNodes(vc, inner.size()));
    statistics.put("notes", notes);
    return statistics;
  }

  /** The proofs need an answer that weighs as much as U, which is one unless U is not minimal. */
  private void promise(Fraction guarantee, CoverModel model) {
    long total = Arrays.stream(model.problem.weight).sum();
    long found = total - incumbent.weight();
    if (found < Arrays.stream(model.inner.weight).sum()) {
      notes.add(
          "the given cover is not minimal and outweighs the answer, so no ratio is guaranteed");
      return;
    }
    statistics.put("guarantee", guarantee.rounded());
    incumbent.raise(total - guarantee.inverse().times(found));
  }

  private void count(Procedure procedure) {
    long subsets = procedure instanceof ProcedureA walked ? walked.subsets() : 0;
    Map<Integer, Long> firings = new TreeMap<>();
    for (int rule = 1; rule <= (procedure instanceof ProcedureA ? 4 : 8); rule++) {
      firings.put(rule, procedure.firings(rule));
    }
    statistics.put("leaves", procedure.leaves());
    statistics.put("subsets", subsets);
    statistics.put("pruned", procedure.pruned());
    statistics.put("rules", firings);
    statistics.put("nodes", procedure.leaves() + subsets);
  }
}
