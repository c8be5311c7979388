package dev.mmvc;

import dev.mmvc.internal.run.Figures;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Figures on a run. Each is empty where the algorithm has no such figure. Immutable. */
public sealed interface Statistics permits Figures {
  /**
   * What one engine or step did.
   *
   * @param time summed over the threads
   */
  record Stage(
      String name, Duration time, int betterSolutions, int betterBounds, int componentsProved) {}

  /** Returns the stages that ran, in the order in which they began. */
  List<Stage> stages();

  /** Returns how many vertices the reductions left. */
  OptionalInt reducedVertices();

  /** Returns how many edges the reductions left. */
  OptionalInt reducedEdges();

  /** Returns into how many components those fall. */
  OptionalInt components();

  /** Returns how many of the components still had a gap at the end. */
  OptionalInt openComponents();

  /**
   * Returns the size of the smallest cover, the paper's vc, which {@link Algorithm#FPT_APPROX}
   * finds.
   */
  OptionalInt vertexCoverNumber();

  /** Returns the ratio that an approximation promises; empty if it was cut short. */
  Optional<BigDecimal> guarantee();

  /**
   * Returns the leaves of an approximation's search, with the subsets that ProcedureA tried at
   * them, or the nodes of {@link Algorithm#FPT_EXACT}.
   */
  OptionalLong nodes();

  /** Returns the paper's bound on {@link #nodes}, for {@link Algorithm#FPT_APPROX}. */
  Optional<BigInteger> nodeBound();

  /** Returns the figures of {@link Algorithm#FPT_APPROX}, if it got as far as a procedure. */
  Optional<PaperRun> paperRun();

  /** Returns the size of the cover that {@link Algorithm#FPT_EXACT} branched on. */
  OptionalInt coverSize();

  /**
   * Returns how many subsets of the cover were tried, by ProcedureA or by the exact search as
   * published.
   */
  OptionalLong subsets();

  /** Returns whether the heap ran out, which ended the search. */
  boolean ranOutOfMemory();
}
