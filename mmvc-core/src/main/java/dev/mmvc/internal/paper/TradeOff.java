package dev.mmvc.internal.paper;

import dev.mmvc.PaperRun;
import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * ALG's choice of procedure, and what it promises and costs (Theorem 1).
 *
 * @param usesProcedureA whether ProcedureA runs, rather than ProcedureB
 * @param guarantee the paper's α
 * @param leftOutShare the paper's x: ProcedureA tries every way to leave out up to this share of U
 * @param base the running time is this to the power vc, up to a polynomial
 */
public record TradeOff(
    boolean usesProcedureA, Fraction guarantee, Fraction leftOutShare, double base) {
  /** The x at which ProcedureA costs as much as ProcedureB. */
  private static final BigDecimal CHEAPEST_SHARE = new BigDecimal("0.11964");

  private static final int MOST_SUMMED = 2000;
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /**
   * The lightest and heaviest weight in U. The paper's M is the heaviest weight of a graph whose
   * weights are at least 1. Scaling changes no ratio, so we put the heaviest over the lightest in
   * its place.
   */
  public record WeightRange(long lightest, long heaviest) {
    public static WeightRange of(long[] weights) {
      return new WeightRange(
          Arrays.stream(weights).min().orElse(1), Arrays.stream(weights).max().orElse(1));
    }

    /** M, or the word "infinite" if a weight is 0. */
    public Object describe() {
      return lightest == 0
          ? "infinite"
          : new Fraction(BigDecimal.valueOf(heaviest), BigDecimal.valueOf(lightest)).rounded();
    }
  }

  /** The cheapest way to promise the wanted ratio; with 0, the cheapest of all. */
  public static TradeOff choose(int vc, int innerVc, WeightRange range, BigDecimal wanted) {
    boolean suitsB = 2L * innerVc > vc && !Fraction.of(wanted).exceeds(guaranteeAt(HALF, range));
    return force(suitsB ? PaperRun.Procedure.B : PaperRun.Procedure.A, vc, innerVc, range, wanted);
  }

  /** What a procedure promises and costs, whether or not its lemma's condition holds. */
  static TradeOff force(
      PaperRun.Procedure procedure, int vc, int innerVc, WeightRange range, BigDecimal wanted) {
    if (procedure == PaperRun.Procedure.B) {
      return new TradeOff(
          false,
          2L * innerVc > vc ? guaranteeAt(HALF, range) : Fraction.of(HALF),
          Fraction.of(HALF),
          Math.cbrt(3));
    }
    TradeOff plan = ofProcedureA(range, wanted);
    return new TradeOff(
        true,
        plan.guarantee,
        plan.leftOutShare,
        Math.max(plan.base, Math.pow(2, (double) innerVc / Math.max(1, vc))));
  }

  /** Where this plan leaves the conditions of Theorem 1, and what that costs. */
  List<String> departures(int vc, int innerVc, WeightRange range, BigDecimal wanted) {
    List<String> notes = new ArrayList<>();
    if (usesProcedureA && !Fraction.of(HALF).exceeds(leftOutShare)) {
      notes.add(
          "Theorem 1 is for ratios below "
              + guaranteeAt(HALF, range).rounded()
              + ", so this one holds only in time O*(2^vc)");
    } else if (usesProcedureA && 2L * innerVc > vc) {
      notes.add(
          "vc' is more than vc/2, so ProcedureA keeps its ratio but not its time bound, and"
              + " branches up to 2^vc' times");
    } else if (!usesProcedureA && 2L * innerVc <= vc) {
      notes.add(
          "vc' is at most vc/2, so ProcedureB keeps its time bound but guarantees only the ratio"
              + " 1/2");
    } else if (!usesProcedureA && Fraction.of(wanted).exceeds(guarantee)) {
      notes.add(
          "ProcedureB guarantees only "
              + guarantee.rounded()
              + ", which is less than was asked for");
    }
    return notes;
  }

  private static TradeOff ofProcedureA(WeightRange range, BigDecimal wanted) {
    BigDecimal light = BigDecimal.valueOf(range.lightest());
    BigDecimal heavy = BigDecimal.valueOf(Math.max(1, range.heaviest()));
    Fraction ratio = Fraction.of(wanted);
    Fraction lowest = guaranteeAt(CHEAPEST_SHARE, range);
    if (!ratio.exceeds(lowest)) {
      return new TradeOff(true, lowest, Fraction.of(CHEAPEST_SHARE), Math.cbrt(3));
    }
    // x = M(2α-1) / (M(2α-1) + 1 - α)
    BigDecimal excess = heavy.multiply(wanted.multiply(TWO).subtract(BigDecimal.ONE));
    Fraction share =
        new Fraction(excess, excess.add(light.multiply(BigDecimal.ONE.subtract(wanted))));
    double x = share.numerator().divide(share.denominator(), MathContext.DECIMAL64).doubleValue();
    double base = x < 0.5 ? 1 / (Math.pow(x, x) * Math.pow(1 - x, 1 - x)) : 2;
    // Leaving out any share of U is the exact enumeration.
    return new TradeOff(
        true,
        Fraction.of(BigDecimal.ONE).exceeds(share) ? ratio : Fraction.of(BigDecimal.ONE),
        share,
        base);
  }

  /** α = 1 / (2 - x / (M - (M-1)x)). */
  private static Fraction guaranteeAt(BigDecimal share, WeightRange range) {
    BigDecimal light = BigDecimal.valueOf(range.lightest());
    BigDecimal heavy = BigDecimal.valueOf(Math.max(1, range.heaviest()));
    BigDecimal leftOut = light.multiply(share);
    BigDecimal whole = heavy.multiply(BigDecimal.ONE.subtract(share)).add(leftOut);
    return new Fraction(whole, whole.multiply(TWO).subtract(leftOut));
  }

  /** The paper's bound on the leaves, and for ProcedureA on the subsets that those try too. */
  public BigInteger mostNodes(int vc, int innerVc) {
    if (!usesProcedureA) {
      BigDecimal rest = BigDecimal.valueOf(Math.pow(3, vc % 3 / 3.0));
      return new BigDecimal(BigInteger.valueOf(3).pow(vc / 3))
          .multiply(rest)
          .setScale(0, RoundingMode.CEILING)
          .toBigInteger();
    }
    BigInteger sum = BigInteger.ONE.shiftLeft(innerVc);
    BigInteger subsets = BigInteger.ONE;
    for (long size = 0, most = leftOutShare.times(vc); size <= most; size++) {
      sum = sum.add(subsets);
      subsets =
          subsets.multiply(BigInteger.valueOf(vc - size)).divide(BigInteger.valueOf(size + 1));
    }
    return sum;
  }

  /** The decimal logarithm of {@link #mostNodes}. For a large cover, that of base^vc is as good. */
  public double log10OfMostNodes(int vc, int innerVc) {
    if (vc > MOST_SUMMED) return vc * Math.log10(base);
    BigDecimal nodes = new BigDecimal(mostNodes(vc, innerVc));
    return nodes.precision() + Math.log10(nodes.movePointLeft(nodes.precision()).doubleValue());
  }

  public String procedure() {
    return usesProcedureA ? "A" : "B";
  }

  public BigDecimal roundedBase() {
    return Weights.plain(BigDecimal.valueOf(base).setScale(5, RoundingMode.HALF_UP));
  }
}
