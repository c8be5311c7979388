package dev.mmvc.internal.pick.spread;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.pick.Decision;
import dev.mmvc.internal.pick.Prover;
import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Links the candidates that are too close, and asks the portfolio for enough of them with no two
 * linked.
 */
final class PackingAttempt implements Prover.Attempt {
  private static final long MOST_LINKS = 3_000_000;

  private final Dispersion problem;
  private final int picks;
  private final Standing standing;
  private final long seed;
  private double spread = Double.NaN;

  /** The positions of the candidates that have room. */
  private int[] roomy = {};

  private EdgeBuffer links = new EdgeBuffer();
  private int linked;

  /** The largest gap that is too close. Down to it, every limit asks the same. */
  private double widest;

  private @Nullable Decision decision;

  PackingAttempt(Dispersion problem, int picks, Standing standing, long seed) {
    this.problem = problem;
    this.picks = picks;
    this.standing = standing;
    this.seed = seed;
  }

  @Override
  public Prover.Verdict advance(double limit, Budget budget) {
    if (spread != -limit) restart(-limit);
    if (roomy.length < picks) return refuted();
    for (; linked < roomy.length; linked++) {
      if (budget.isOver()) return Prover.Verdict.OPEN;
      // The links so far tell early on that there will be too many.
      if (links.count() > MOST_LINKS * Math.min(1, 0.05 + 3.0 * linked / roomy.length)) {
        return Prover.Verdict.HOPELESS;
      }
      link(linked, budget);
    }
    if (decision == null) decision = packing(links.build(roomy.length), picks, seed, budget);
    decision.advance(budget);
    if (decision.isRefuted()) return refuted();
    int[] found = decision.solution();
    if (found == null) {
      return decision.isExhausted() ? Prover.Verdict.HOPELESS : Prover.Verdict.OPEN;
    }
    int[] positions = Arrays.stream(found).limit(picks).map(v -> roomy[v]).toArray();
    standing.offer(problem.itemsAt(positions), -problem.spreadOf(positions, budget));
    return Prover.Verdict.OPEN;
  }

  /** Asks for so many vertices with no two adjacent. */
  private static Decision packing(Adjacency graph, int picks, long seed, Budget budget) {
    long[] weights = new long[graph.size()];
    Arrays.fill(weights, -1);
    return new Decision(
        Problem.uniform(graph, weights, Problem.CANDIDATE),
        1L - picks,
        seed,
        Algorithm.AUTO,
        budget);
  }

  private void restart(double wanted) {
    double[] room = problem.room();
    spread = wanted;
    roomy = IntStream.range(0, room.length).filter(at -> room[at] > wanted).toArray();
    widest = Arrays.stream(room).filter(gap -> gap <= wanted).reduce(-standing.loss(), Math::max);
    links = new EdgeBuffer();
    linked = 0;
    decision = null;
  }

  private void link(int vertex, Budget budget) {
    problem
        .index()
        .scan(
            problem.open[roomy[vertex]],
            Index.Way.EITHER,
            spread,
            (position, gap) -> {
              int other = position > roomy[vertex] ? Arrays.binarySearch(roomy, position) : -1;
              if (other >= 0) {
                links.add(vertex, other);
                widest = Math.max(widest, gap);
                budget.spend(30);
              }
              return spread;
            },
            budget);
  }

  private Prover.Verdict refuted() {
    standing.raise(-widest);
    return Prover.Verdict.REFUTED;
  }
}
