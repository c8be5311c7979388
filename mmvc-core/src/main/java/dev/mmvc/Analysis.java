package dev.mmvc;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.paper.cited.OptBranching;
import dev.mmvc.internal.run.MinimumCover;
import dev.mmvc.internal.run.Parameters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The parameters that decide which algorithm can solve a graph, from {@link Solver#analyze}. U is a
 * minimum vertex cover. Looped vertices are left out, as they are in every cover. Immutable.
 */
public final class Analysis {
  private final Parameters found;
  private final Weights weights;

  Analysis(Parameters found, Weights weights) {
    this.found = found;
    this.weights = weights;
  }

  /**
   * The size of a graph.
   *
   * @param vertices the number of vertices
   * @param edges the number of edges
   * @param components the number of connected components
   * @param largestComponent the number of vertices in the largest one
   */
  public record Size(int vertices, long edges, int components, int largestComponent) {}

  /**
   * A minimum that lies between two figures, as the time did not always suffice to find it.
   *
   * @param lower the proved bound
   * @param upper the best that was found
   */
  public record Range(BigDecimal lower, BigDecimal upper) {
    /** Returns whether the two figures meet. */
    public boolean isExact() {
      return lower.compareTo(upper) == 0;
    }
  }

  /**
   * One way to run {@link Algorithm#FPT_APPROX}.
   *
   * @param ratio the ratio that it guarantees
   * @param procedure the paper's procedure, "A" or "B"
   * @param base the time is this to the power vc, up to a polynomial
   * @param log10SearchSize the decimal logarithm of {@link Statistics#nodeBound}
   */
  public record TradeOff(
      BigDecimal ratio, String procedure, BigDecimal base, BigDecimal log10SearchSize) {}

  /**
   * What an exact algorithm costs at worst, going by its parameter.
   *
   * @param parameter "vc", "width" or "opt"
   * @param atMost a bound on that parameter
   * @param algorithm the algorithm
   * @param log10SearchSize the decimal logarithm of its base to that power
   */
  public record Cost(
      String parameter, long atMost, Algorithm algorithm, BigDecimal log10SearchSize) {}

  /**
   * Returns the costs of 2^vc, 3^width and 1.5874^opt, as far as they apply, the cheapest first.
   */
  public List<Cost> costs() {
    return Stream.of(
            cost("vc", found.vc().weight(), Algorithm.FPT_EXACT, 2),
            cost("width", found.width(), Algorithm.TREE_DP, 3),
            cost("opt", found.mostOpt(), Algorithm.FPT_OPT, OptBranching.BASE))
        .filter(cost -> cost.atMost() >= 0)
        .sorted(Comparator.comparing(Cost::log10SearchSize))
        .toList();
  }

  private static Cost cost(String parameter, long atMost, Algorithm algorithm, double base) {
    return new Cost(parameter, atMost, algorithm, log10OfPower(base, atMost));
  }

  private static BigDecimal log10OfPower(double base, long exponent) {
    return BigDecimal.valueOf((double) exponent * Math.log10(base))
        .setScale(1, RoundingMode.HALF_UP);
  }

  /** Returns the size of the graph. */
  public Size size() {
    return found.whole();
  }

  /** Returns the size of what the reductions leave. */
  public Size reducedSize() {
    return found.reduced();
  }

  /**
   * Returns a bound on the treewidth of what the reductions leave; empty if none up to 40 was
   * found.
   */
  public OptionalInt width() {
    return found.width() < 0 ? OptionalInt.empty() : OptionalInt.of(found.width());
  }

  /** Returns the size of U. */
  public Range vc() {
    return range(found.vc());
  }

  /** Returns the paper's vc': the size of a minimum cover of the graph on the best U found. */
  public Range innerVc() {
    return range(found.innerVc());
  }

  private static Range range(MinimumCover cover) {
    return new Range(BigDecimal.valueOf(cover.lowerBound()), BigDecimal.valueOf(cover.weight()));
  }

  /** Returns the weight of the lightest cover. */
  public Range weightedVc() {
    BigDecimal error = weights.roundingError();
    return new Range(
        weights.value(found.weightedVc().lowerBound()).subtract(error).max(BigDecimal.ZERO),
        weights.value(found.weightedVc().weight()).add(error));
  }

  /**
   * Returns the heaviest weight in U over the lightest, which stands in for the paper's M; empty if
   * that is 0.
   */
  public Optional<BigDecimal> weightRatio() {
    return found.range().describe() instanceof BigDecimal ratio
        ? Optional.of(ratio)
        : Optional.empty();
  }

  /**
   * Returns some trade-offs, from the cheapest to the exact one; estimates unless vc and vc' are
   * exact.
   */
  public List<TradeOff> tradeOffs() {
    return found.tradeOffs().stream()
        .map(
            plan ->
                new TradeOff(
                    plan.guarantee().rounded(),
                    plan.procedure(),
                    plan.roundedBase(),
                    BigDecimal.valueOf(
                            plan.log10OfMostNodes(
                                (int) found.vc().weight(), (int) found.innerVc().weight()))
                        .setScale(1, RoundingMode.HALF_UP)))
        .toList();
  }

  /** Returns why a proof is likely within seconds or minutes; empty if nothing suggests one. */
  public Optional<String> reasonForHope() {
    return Optional.ofNullable(found.reasonForHope());
  }
}
