package dev.mmvc.io.internal.batch;

import dev.mmvc.Algorithm;
import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a batch asks of each graph. Thread-safe. */
final class Study {
  private static final Set<Algorithm> APPROXIMATIONS =
      Set.of(Algorithm.FPT_APPROX, Algorithm.FPT_OPT, Algorithm.POLY_APPROX, Algorithm.EXP_APPROX);

  /** The solver of {@code auto}, without a ratio. */
  final Solver plain;

  private final Batch.Style style;

  /** One for each ratio, or one without any. */
  private final List<Solver> solvers = new ArrayList<>();

  Study(Solver plain, Solver.Builder solver, Batch.Style style) {
    this.style = style;
    this.plain = plain;
    solver.algorithm(style.algorithm());
    if (style.ratios().isEmpty()) solvers.add(solver.build());
    for (BigDecimal ratio : style.ratios()) solvers.add(solver.ratio(ratio.doubleValue()).build());
  }

  /** Whether any exact method for the smallest set gives the answer. */
  boolean isPlain() {
    return style.question() == Batch.Question.SOLVE
        && style.algorithm() == Algorithm.AUTO
        && style.ratios().isEmpty();
  }

  List<Trial> run(Graph graph) {
    return switch (style.question()) {
      case SOLVE -> solve(graph);
      case MIN_COVER -> {
        Solution answer = plain.minimumCover(graph);
        yield List.of(Trial.of(answer, Algorithm.AUTO, null, answer.independentSetBound()));
      }
      case FEWEST -> List.of(Trial.of(plain.select(Selection.fewest(graph).build())));
      case MOST -> List.of(Trial.of(plain.select(Selection.most(graph).build())));
    };
  }

  /**
   * An approximation's own bound is little more than its guarantee, so {@code auto} gives a better
   * one.
   */
  private List<Trial> solve(Graph graph) {
    List<Solution> answers = solvers.stream().map(solver -> solver.solve(graph)).toList();
    BigDecimal bound =
        answers.stream()
            .map(Solution::independentSetBound)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    boolean open = answers.stream().noneMatch(answer -> answer.status() == Status.OPTIMAL);
    BigDecimal best =
        open && style.hasRows() && APPROXIMATIONS.contains(style.algorithm())
            ? bound.max(plain.solve(graph).independentSetBound())
            : bound;
    return IntStream.range(0, answers.size())
        .mapToObj(
            i ->
                Trial.of(
                    answers.get(i),
                    style.algorithm(),
                    style.ratios().isEmpty() ? null : style.ratios().get(i),
                    best))
        .toList();
  }
}
