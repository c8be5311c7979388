package dev.mmvc.internal.pick.space;

import dev.mmvc.internal.problem.Budget;
import java.util.function.IntPredicate;

/** Some items, among which those near any item can be found. Thread-safe. */
public interface Index {
  /** The direction of the gaps that a scan measures. */
  enum Way {
    TO_ITEM,
    FROM_ITEM,
    EITHER
  }

  /** Is told of each member that a scan finds. */
  interface Visitor {
    /**
     * The member is given by its position in the index. Returns the limit for the rest of the scan.
     */
    double visit(int position, double gap);
  }

  /** A member by its position, which is -1 if there is none, and its gap. */
  record Found(int position, double gap) {}

  /**
   * Visits the members whose gap is finite and at most the limit, until that falls to minus
   * infinity.
   */
  void scan(int item, Way way, double limit, Visitor visitor, Budget budget);

  /**
   * The nearest member that is allowed, and within the limit. Of equally near ones, it is the
   * first.
   */
  default Found nearest(int item, Way way, double limit, IntPredicate allowed, Budget budget) {
    int[] best = {-1};
    double[] least = {limit};
    scan(
        item,
        way,
        limit,
        (position, gap) -> {
          if ((best[0] < 0 || gap < least[0] || position < best[0]) && allowed.test(position)) {
            best[0] = position;
            least[0] = gap;
          }
          return least[0];
        },
        budget);
    return new Found(best[0], best[0] < 0 ? Double.POSITIVE_INFINITY : least[0]);
  }

  default Found nearestServer(int item, Budget budget) {
    return nearest(item, Way.TO_ITEM, Double.POSITIVE_INFINITY, position -> true, budget);
  }
}
