package dev.mmvc.internal.run;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.paper.Alg;
import dev.mmvc.internal.paper.Trace;
import dev.mmvc.internal.paper.cited.Cited;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.problem.Resources;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the paper's ALG, or an algorithm that it cites, on the graph without its looped vertices,
 * which are in the cover anyway.
 */
final class Approximation implements Strategy {
  private final Incumbent whole;
  private final StoredGraph graph;
  private final Settings settings;
  private final Resources resources;
  private volatile @Nullable Trace trace;
  private volatile Map<String, Object> statistics = Map.of();

  Approximation(Incumbent whole, StoredGraph graph, Settings settings, Resources resources) {
    this.graph = graph;
    this.whole = whole;
    this.settings = settings;
    this.resources = resources;
  }

  @Override
  public void run() {
    Problem problem = whole.problem();
    int[] vertices = IntStream.range(0, problem.size()).filter(problem::isCandidate).toArray();
    Incumbent plain = vertices.length == problem.size() ? whole : mirror(vertices);
    Budget budget = Budget.until(resources.stop());
    BigDecimal ratio = settings.ratio();
    statistics =
        switch (settings.algorithm()) {
          case FPT_OPT -> Cited.fptOpt(plain, ratio, budget);
          case POLY_APPROX -> Cited.polyApprox(plain);
          case EXP_APPROX -> Cited.expApprox(plain, ratio, budget);
          default -> runPaper(plain, vertices, budget);
        };
  }

  private Map<String, Object> runPaper(Incumbent plain, int[] vertices, Budget budget) {
    PaperSettings paper = settings.paper();
    List<String> given = paper.cover();
    trace = paper.onTrace() == null ? null : new Trace(graph.totalWeight(), graph.weights()::value);
    Alg alg =
        new Alg(
            plain,
            new Alg.Options(
                paper.asPublished(), given == null ? null : coverOf(given, vertices), trace),
            v -> graph.label(vertices[v]),
            this::minimumCover,
            budget);
    return settings.algorithm() == Algorithm.FPT_EXACT
        ? alg.exact()
        : alg.approximate(
            Objects.requireNonNullElse(settings.ratio(), BigDecimal.ZERO), paper.procedure());
  }

  private boolean[] coverOf(List<String> labels, int[] vertices) {
    Set<String> named = Set.copyOf(labels);
    for (String label : labels) {
      if (graph.indexOf(label) < 0) {
        throw new Refusal("the given cover has the unknown vertex " + Vocabulary.name(label));
      }
    }
    boolean[] cover = new boolean[vertices.length];
    for (int i = 0; i < cover.length; i++) {
      cover[i] = named.contains(graph.label(vertices[i]));
      for (int u : cover[i] ? new int[0] : graph.neighbours(vertices[i])) {
        if (graph.isLooped(u) || named.contains(graph.label(u))) continue;
        throw new Refusal(
            "the given cover misses the edge between "
                + Vocabulary.name(graph.label(vertices[i]))
                + " and "
                + Vocabulary.name(graph.label(u)));
      }
    }
    return cover;
  }

  /** For the thread that called the solver, once the search has ended. */
  void deliverTrace() {
    Consumer<String> listener = settings.paper().onTrace();
    Trace tree = trace;
    if (listener != null && tree != null) listener.accept(tree.toDot());
  }

  /** An incumbent on some of the vertices that passes its improvements on to the whole. */
  private Incumbent mirror(int[] vertices) {
    Incumbent part = new Incumbent(whole.problem().induced(vertices));
    part.listen(
        (oldWeight, weight, oldBound, bound) -> {
          boolean[] set = new boolean[whole.problem().size()];
          for (int i = 0; i < vertices.length; i++) {
            set[vertices[i]] = requireNonNull(part.set())[i];
          }
          whole.offerWhole(set);
          whole.raise(bound);
        });
    return part;
  }

  private boolean @Nullable [] minimumCover(Adjacency edges) {
    MinimumCover found = MinimumCover.bySize(edges, resources);
    return found.isProved() ? found.cover() : null;
  }

  @Override
  public long weight() {
    return whole.weight();
  }

  @Override
  public long bound() {
    return whole.bound();
  }

  @Override
  public void publish() {
    // These work on the incumbent itself, so it is always up to date.
  }

  @Override
  public Map<String, Object> statistics() {
    return statistics;
  }
}
