package dev.mmvc;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.engine.counting.Tally;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.pick.run.PickQuestion;
import dev.mmvc.internal.pick.run.PickRun;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Certifier;
import dev.mmvc.internal.run.Covers;
import dev.mmvc.internal.run.Enumeration;
import dev.mmvc.internal.run.ExternalSolvers;
import dev.mmvc.internal.run.PaperSettings;
import dev.mmvc.internal.run.Parameters;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.Settings;
import dev.mmvc.internal.select.Selected;
import dev.mmvc.internal.select.Selector;
import dev.mmvc.internal.util.Names;
import dev.mmvc.internal.util.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heaviest minimal vertex cover of a graph, or the lightest cover.
 *
 * <p>Every cover is verified before it is returned, and every bound is proved, however early the
 * search ends. It ends at a proof, at the time limit, on {@linkplain Builder#stopWhen request}, or
 * when the calling thread is interrupted; the interrupt stays set. No thread is left running
 * afterwards. With one thread, a run that ends by proof repeats exactly.
 *
 * <p>A solver is immutable, and can solve several graphs at once on different threads. Listeners
 * are called on the thread that called the solver; if one throws, the search ends with that
 * exception.
 */
public final class Solver {
  private final Settings settings;

  private Solver(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns a builder set to {@link Algorithm#AUTO}, 60 seconds, all processors and a fixed seed.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Finds the heaviest vertex cover from which no vertex can be dropped.
   *
   * @throws IllegalArgumentException if a fixed vertex is not in the graph, or the initial cover is
   *     not a minimal cover that agrees with the fixed vertices, or the algorithm takes no weights
   */
  public Solution solve(Graph graph) {
    return Covers.heaviestMinimal((StoredGraph) graph, settings);
  }

  /**
   * Finds the lightest vertex cover. It is minimal too, but for the vertices that were fixed in it.
   *
   * @throws IllegalArgumentException if an algorithm, ratio or target is set, as those are for
   *     {@link #solve} alone, or if the initial cover is not a cover that agrees with the fixed
   *     vertices
   */
  public Solution minimumCover(Graph graph) {
    if (!settings.isPlainSearch()) {
      throw new Refusal("a minimum cover takes no algorithm, ratio or target");
    }
    return Covers.lightest((StoredGraph) graph, settings);
  }

  /**
   * Finds the items to keep. In a {@link Progress}, they are the independent set.
   *
   * @throws IllegalArgumentException if an algorithm, ratio, target or fixed vertex is set
   */
  public Kept select(Selection selection) {
    requirePlain("a selection");
    return new Selector((SelectionQuestion) selection, settings).execute();
  }

  /**
   * Finds the best items of a given number. Even with no time, they are as good as those of
   * farthest-first or of greedy coverage. In a {@link Progress}, {@code coverWeight} is the goal's
   * value, and {@code bound} its bound.
   *
   * @throws IllegalArgumentException if the pick has no count or share, or an algorithm, ratio,
   *     target or fixed vertex is set
   */
  public Picks pick(Pick pick) {
    requirePlain("a pick");
    return new PickRun((PickQuestion) pick, settings).execute();
  }

  /**
   * Proves a bound on a solution's problem again, in steps that others can check. The problem
   * includes the vertices that were fixed then. Of the options, it uses the time limit, the
   * threads, the condition to stop and {@link Builder#onCertificate}. It leaves time within the
   * limit to write the certificate, and however early it ends, that is valid.
   */
  public Certificate certify(Solution solution) {
    return new Certifier(Result.of(solution), settings).execute();
  }

  /** The same for a selection, at the threshold that it used. It says nothing of a preference. */
  public Certificate certifySelection(Kept kept) {
    return new Certifier(((Selected) kept).result(), settings).execute();
  }

  /**
   * Counts the optimal solutions exactly, on the calling thread; empty if the run was cut short.
   *
   * @throws IllegalArgumentException if an algorithm, ratio, target or fixed vertex is set, or the
   *     weights have so many digits that they are rounded
   */
  public Optional<Optima> count(Graph graph) {
    requirePlain("counting");
    StoredGraph stored = (StoredGraph) graph;
    return Optional.ofNullable(new Enumeration(stored, true, settings).count(false))
        .map(tally -> new Optima(stored.weights().value(tally.least()), tally.counts().get(0)));
  }

  /**
   * Counts the maximal independent sets of each size that occurs, whatever their weights; empty if
   * the run was cut short. It takes the options of {@link #count}.
   */
  public Optional<SortedMap<Integer, BigInteger>> countBySize(Graph graph) {
    requirePlain("counting");
    Tally tally = new Enumeration((StoredGraph) graph, false, settings).count(true);
    if (tally == null) return Optional.empty();
    SortedMap<Integer, BigInteger> bySize = new TreeMap<>();
    for (int i = 0; i < tally.counts().size(); i++) {
      if (tally.counts().get(i).signum() > 0) {
        bySize.put((int) tally.least() + i, tally.counts().get(i));
      }
    }
    return Optional.of(Collections.unmodifiableSortedMap(bySize));
  }

  /**
   * Hands the labels on one side of each optimal solution, verified, to the receiver, until that
   * returns false. Memory does not grow with their number. It takes the options of {@link #count}.
   *
   * @return whether the receiver got them all
   */
  public boolean list(Graph graph, Side side, Predicate<List<String>> receiver) {
    requirePlain("listing");
    return new Enumeration((StoredGraph) graph, true, settings)
        .list(requireNonNull(side), receiver);
  }

  private void requirePlain(String job) {
    if (!settings.isPlainSearch()
        || !settings.inCover().isEmpty()
        || !settings.outOfCover().isEmpty()) {
      throw new Refusal(job + " takes no algorithm, ratio, target or fixed vertices");
    }
  }

  /**
   * Finds the parameters that say what solving the graph would cost. Of the options, it uses the
   * time limit, the threads, the seed and the condition to stop. What it cannot find in time, it
   * bounds.
   */
  public Analysis analyze(Graph graph) {
    StoredGraph stored = (StoredGraph) graph;
    return new Analysis(Parameters.of(stored, settings), stored.weights());
  }

  /**
   * Collects a solver's options. Not thread-safe. A value out of range throws {@link
   * IllegalArgumentException}.
   */
  public static final class Builder {
    private static final int MOST_THREADS = 1024;
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private Algorithm algorithm = Algorithm.AUTO;
    private Duration timeLimit = Duration.ofMinutes(1);
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private boolean repeatable;
    private @Nullable BigDecimal ratio;
    private @Nullable BigDecimal target;
    private List<String> inCover = List.of();
    private List<String> outOfCover = List.of();
    private @Nullable List<String> initialCover;
    private @Nullable Consumer<Progress> onProgress;
    private @Nullable Consumer<Solution> onSolution;
    private @Nullable Consumer<Certificate> onCertificate;
    private BooleanSupplier cancelled = () -> false;
    private boolean asPublished;
    private @Nullable List<String> givenCover;
    private PaperRun.@Nullable Procedure procedure;
    private @Nullable Consumer<String> onTrace;

    private Builder() {}

    /**
     * Runs {@link Algorithm#FPT_APPROX} or {@link Algorithm#FPT_EXACT} by the paper's rules and
     * nothing else: on a minimum cover, without pruning, without merging twins and without a greedy
     * start.
     */
    public Builder asPublished() {
      asPublished = true;
      return this;
    }

    /**
     * Gives the paper's algorithm its vertex cover U, in place of a minimum one that it would find.
     */
    public Builder branchOn(Collection<String> cover) {
      givenCover = List.copyOf(cover);
      return this;
    }

    /**
     * Makes {@link Algorithm#FPT_APPROX} run this procedure. {@link PaperRun#notes} says what that
     * costs.
     */
    public Builder procedure(PaperRun.Procedure procedure) {
      this.procedure = requireNonNull(procedure);
      return this;
    }

    /**
     * Delivers the paper's search tree in Graphviz's DOT, after the run. A tree of more than 2,000
     * calls is refused.
     */
    public Builder onTrace(Consumer<String> listener) {
      onTrace = requireNonNull(listener);
      return this;
    }

    /** Chooses how to search. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = requireNonNull(algorithm);
      return this;
    }

    /**
     * Ends the search after this long. Even a limit of zero gives a greedy cover and a simple
     * bound.
     */
    public Builder timeLimit(Duration timeLimit) {
      require(!timeLimit.isNegative(), "the time limit must not be negative");
      this.timeLimit = timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER;
      return this;
    }

    /** Lets the search run until it has its proof. */
    public Builder noTimeLimit() {
      return timeLimit(FOREVER);
    }

    /** Sets how many threads search, from 1 to 1,024. */
    public Builder threads(int threads) {
      require(
          threads >= 1 && threads <= MOST_THREADS,
          "the number of threads must be from 1 to " + MOST_THREADS);
      this.threads = threads;
      return this;
    }

    /**
     * Makes a search give the same answer on any machine. It runs on one thread, and counts the
     * time limit in work, of which a usual machine does about that much in the time.
     */
    public Builder repeatable() {
      repeatable = true;
      return this;
    }

    /** Seeds the random choices. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Stops once the cover provably weighs at least this share of the best, above 0 and up to 1.
     * For {@link Algorithm#FPT_APPROX}, {@link Algorithm#FPT_OPT} and {@link Algorithm#EXP_APPROX}
     * it is the ratio to guarantee.
     */
    public Builder ratio(double ratio) {
      require(ratio > 0 && ratio <= 1, "the ratio must be above 0 and at most 1");
      this.ratio = BigDecimal.valueOf(ratio);
      return this;
    }

    /** Stops once the cover weighs at least this much, or the upper bound is less. */
    public Builder target(BigDecimal target) {
      require(Weights.objection(target) == null, "the target " + Weights.objection(target));
      this.target = target;
      return this;
    }

    /** Considers only covers that have all these vertices. */
    public Builder inCover(Collection<String> labels) {
      inCover = List.copyOf(labels);
      return this;
    }

    /** Considers only covers that have none of these vertices. */
    public Builder outOfCover(Collection<String> labels) {
      outOfCover = List.copyOf(labels);
      return this;
    }

    /** Starts from an earlier cover. The result is never worse. */
    public Builder initialCover(Collection<String> labels) {
      initialCover = List.copyOf(labels);
      return this;
    }

    /** Reports better weights and bounds, at most about a hundred times a second. */
    public Builder onProgress(Consumer<Progress> listener) {
      onProgress = requireNonNull(listener);
      return this;
    }

    /**
     * Delivers better covers, verified. Some may be skipped to keep this cheap, but never the best.
     */
    public Builder onSolution(Consumer<Solution> listener) {
      onSolution = requireNonNull(listener);
      return this;
    }

    /** Delivers certificates now and then while {@link Solver#certify} works on a better one. */
    public Builder onCertificate(Consumer<Certificate> listener) {
      onCertificate = requireNonNull(listener);
      return this;
    }

    /**
     * Ends the search soon after the condition holds. It is polled on the thread that called the
     * solver.
     */
    public Builder stopWhen(BooleanSupplier condition) {
      cancelled = requireNonNull(condition);
      return this;
    }

    /**
     * Returns the solver.
     *
     * @throws IllegalArgumentException if the algorithm cannot run here, or cannot honour fixed
     *     vertices
     */
    public Solver build() {
      String obstacle = algorithm == Algorithm.CP_SAT ? ExternalSolvers.obstacle() : null;
      require(obstacle == null, "cp-sat cannot run: " + obstacle);
      require(
          !repeatable || algorithm == Algorithm.AUTO,
          "only the algorithm auto counts its limit in work");
      Settings settings =
          new Settings(
              algorithm,
              timeLimit.toNanos(),
              repeatable,
              threads,
              seed,
              ratio,
              target,
              inCover,
              outOfCover,
              initialCover,
              onProgress,
              onSolution,
              onCertificate,
              cancelled,
              new PaperSettings(asPublished, givenCover, procedure, onTrace));
      String misfit = settings.paper().objection(algorithm);
      require(misfit == null, String.valueOf(misfit));
      require(!asPublished || initialCover == null, "a run as published takes no initial solution");
      require(
          !settings.hasGuarantee() || (inCover.isEmpty() && outOfCover.isEmpty()),
          "the guarantee of "
              + Names.of(settings.algorithm())
              + " does not hold with fixed vertices; use another algorithm");
      return new Solver(settings);
    }

    private static void require(boolean condition, String message) {
      if (!condition) throw new Refusal(message);
    }
  }
}
