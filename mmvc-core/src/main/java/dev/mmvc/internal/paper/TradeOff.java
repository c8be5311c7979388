package dev.mmvc.internal.paper;

import dev.mmvc.internal.graph.Weights;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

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

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** The lightest and heaviest weight in U. Their ratio is the paper's M. */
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
    BigDecimal light = BigDecimal.valueOf(range.lightest());
    BigDecimal heavy = BigDecimal.valueOf(Math.max(1, range.heaviest()));
    Fraction ratio = Fraction.of(wanted);
    Fraction half = Fraction.of(new BigDecimal("0.5"));
    Fraction ofProcedureB = guaranteeAt(half.numerator(), light, heavy);
    if (2L * innerVc > vc && !ratio.exceeds(ofProcedureB)) {
      return new TradeOff(false, ofProcedureB, half, Math.cbrt(3));
    }
    Fraction lowest = guaranteeAt(CHEAPEST_SHARE, light, heavy);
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
  private static Fraction guaranteeAt(BigDecimal share, BigDecimal light, BigDecimal heavy) {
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

  public String procedure() {
    return usesProcedureA ? "A" : "B";
  }

  public BigDecimal roundedBase() {
    return Weights.plain(BigDecimal.valueOf(base).setScale(5, RoundingMode.HALF_UP));
  }
}
