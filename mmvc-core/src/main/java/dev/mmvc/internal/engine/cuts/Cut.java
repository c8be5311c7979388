package dev.mmvc.internal.engine.cuts;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The row x(plus) − x(minus) ≥ rhs. A vertex that is listed twice counts twice.
 *
 * @param served the needy vertex of a domination or blocker row, or else {@link #CLIQUE} or {@link
 *     #COMBINED}
 * @param parts the rows of which this is half the sum, if a certificate will need them
 */
public record Cut(int[] plus, int[] minus, int rhs, int served, List<Cut> parts) {
  public static final int CLIQUE = -1;

  /** A rounded sum of rows. Unlike the others, it holds only below the node that found it. */
  public static final int COMBINED = -2;

  private static final int[] NONE = {};

  public Cut(int[] plus, int[] minus, int rhs, int served) {
    this(plus, minus, rhs, served, List.of());
  }

  static Cut domination(Adjacency graph, int needy) {
    int[] closed = Arrays.copyOf(graph.neighbours(needy), graph.degree(needy) + 1);
    closed[closed.length - 1] = needy;
    return new Cut(closed, NONE, 1, needy);
  }

  /** At most one vertex of a clique joins. */
  static Cut clique(int[] members) {
    return new Cut(NONE, members, -1, CLIQUE);
  }

  /**
   * If a vertex of the clique joins, no dominator that is next to the whole clique can, so another
   * must. The clique has no dominator of the served vertex.
   */
  static Cut blocker(Problem problem, Links links, int served, int[] clique) {
    IntList unblocked = new IntList();
    if (problem.isCandidate(served)) unblocked.add(served);
    for (int arc = problem.graph.start[served]; arc < problem.graph.start[served + 1]; arc++) {
      int dominator = problem.graph.target[arc];
      if (problem.isCandidate(dominator) && !links.joinAll(dominator, clique, clique.length)) {
        unblocked.add(dominator);
      }
    }
    return new Cut(unblocked.toArray(), clique, 0, served);
  }

  /**
   * The same cut in a part of its problem, or null if nothing is left of it. It is derived afresh,
   * as reductions change what a vertex stands for.
   *
   * @param position each vertex's number in the part, or -1
   */
  @Nullable Cut within(Problem part, Links links, int[] position) {
    if (served == COMBINED) return null;
    if (served >= 0 && (position[served] < 0 || !part.isNeedy(position[served]))) return null;
    IntList clique = new IntList(minus.length);
    for (int v : minus) {
      if (position[v] >= 0 && part.isCandidate(position[v])) clique.add(position[v]);
    }
    if (clique.size() < (served < 0 ? 2 : 1)) return null;
    return served < 0
        ? clique(clique.toArray())
        : blocker(part, links, position[served], clique.toArray());
  }

  /** The same for equal cuts, and almost never for others. */
  long signature() {
    long sum = LongIndex.mix(~(long) served << 32);
    for (int v : minus) sum += LongIndex.mix(v + 1L);
    if (served != COMBINED) return sum;
    for (int v : plus) sum -= LongIndex.mix(v + 1L);
    return sum + rhs;
  }
}
