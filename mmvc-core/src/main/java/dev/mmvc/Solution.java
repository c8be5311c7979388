package dev.mmvc;

import dev.mmvc.internal.run.Answer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A minimal vertex cover that has been checked against the graph, its complement, and proved
 * bounds. Immutable, and safe to share between threads.
 *
 * <p>Only with fixed vertices can there be no cover. Then {@link #hasCover} is false, and the
 * methods that describe the cover or the set throw {@link IllegalStateException}.
 */
public sealed interface Solution permits Answer {
  /** Returns what is proved about the cover. */
  Status status();

  /** Returns the graph that was solved. */
  Graph graph();

  /** Returns whether a cover was found. */
  boolean hasCover();

  /** Returns the labels of the cover, in the graph's order. */
  List<String> cover();

  /** Returns the labels of the other vertices, which are an independent dominating set. */
  List<String> independentSet();

  /** Returns whether the vertex with this number is in the cover. */
  boolean inCover(int vertex);

  /**
   * Returns the number of the vertex of the set that serves this one: itself if it is in the set,
   * and else a neighbour, the nearest or most alike where the graph tells. Only a vertex with a
   * loop, or one that was fixed in a minimum cover, can have none, which gives -1.
   */
  int servedBy(int vertex);

  /**
   * Returns why the fixed vertices allow no solution, in the words of one side. It is empty unless
   * the cause is one vertex or two neighbours.
   */
  Optional<String> conflict(Side side);

  /** Returns the exact weight of the cover. */
  BigDecimal coverWeight();

  /** Returns the exact weight of the independent set. */
  BigDecimal independentSetWeight();

  /**
   * Returns the proved limit on the cover: no minimal cover is heavier for {@link Solver#solve},
   * and no cover is lighter for {@link Solver#minimumCover}.
   */
  BigDecimal coverBound();

  /** Returns the same limit on the independent set: the total weight less {@link #coverBound}. */
  BigDecimal independentSetBound();

  /**
   * Returns the limit on whichever side is maximised: {@link #coverBound} for {@link Solver#solve},
   * and {@link #independentSetBound} for {@link Solver#minimumCover}.
   */
  BigDecimal upperBound();

  /**
   * Returns a proved limit on the side that is minimised: the total weight less {@link
   * #upperBound}.
   */
  BigDecimal lowerBound();

  /**
   * Returns the cover's weight and its bound as a ratio, the smaller over the larger; 1 if both are
   * 0.
   */
  double ratio();

  /** Returns how long the solver ran. */
  Duration elapsed();

  /**
   * Returns figures on the run: numbers, strings, and lists of maps of those. They vary with the
   * algorithm. {@code outOfMemory} is there if the heap ran out, which ended the search.
   */
  Map<String, Object> statistics();

  /** Returns the figures of {@link #statistics}, each with its type. */
  Statistics figures();
}
