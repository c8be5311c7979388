package dev.mmvc.internal.question;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets engines that count in 64 bits decide exactly on numbers of any length. */
public final class Digits {
  private static final BigInteger LARGEST_SUM = BigInteger.ONE.shiftLeft(58);
  private static final BigInteger BLOCK = BigInteger.valueOf(1000);
  private static final int MOST_MEANT_DECIMALS = 12;

  private Digits() {}

  /**
   * Whole numbers whose sums are ordered as those of the values are. They are small if the values
   * are short decimals with a float's noise, such as 0.30000000000000004, as the noise only breaks
   * ties.
   */
  static BigInteger[] wholes(BigDecimal[] values) {
    int scale =
        Arrays.stream(values).mapToInt(value -> value.stripTrailingZeros().scale()).max().orElse(0);
    BigInteger[] exact =
        reduced(
            Arrays.stream(values).map(value -> value.movePointRight(scale).toBigIntegerExact()));
    for (int meant = 0; scale > MOST_MEANT_DECIMALS && meant <= MOST_MEANT_DECIMALS; meant++) {
      BigInteger[] whole = new BigInteger[values.length];
      BigInteger[] noise = new BigInteger[values.length];
      for (int v = 0; v < values.length; v++) {
        BigDecimal rounded = values[v].setScale(meant, RoundingMode.HALF_EVEN);
        whole[v] = rounded.unscaledValue();
        noise[v] = values[v].subtract(rounded).movePointRight(scale).toBigIntegerExact();
      }
      if (size(noise).compareTo(BigInteger.TEN.pow(scale - meant)) >= 0) continue;
      BigInteger[] ties = reduced(Arrays.stream(noise));
      BigInteger step = size(ties).add(BigInteger.ONE);
      BigInteger[] shorter =
          reduced(
              IntStream.range(0, values.length)
                  .mapToObj(v -> whole[v].multiply(step).add(ties[v])));
      if (size(shorter).compareTo(size(exact)) < 0) exact = shorter;
    }
    return exact;
  }

  private static BigInteger[] reduced(Stream<BigInteger> numbers) {
    List<BigInteger> all = numbers.toList();
    BigInteger divisor = all.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
    return all.stream().map(number -> number.divide(divisor)).toArray(BigInteger[]::new);
  }

  static BigInteger size(BigInteger[] numbers) {
    return Arrays.stream(numbers).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Splits costs into the leading digits, and those plus each further block of digits. The costs
   * are a weighted mean of these parts, up to a factor, so a set that minimises each part minimises
   * the costs.
   */
  public static List<long[]> split(BigInteger[] costs) {
    BigInteger[] leading = costs.clone();
    List<long[]> parts = new ArrayList<>();
    while (size(leading).compareTo(LARGEST_SUM) > 0) {
      long[] block = new long[costs.length];
      for (int v = 0; v < block.length; v++) {
        BigInteger half = BLOCK.shiftRight(1);
        block[v] = leading[v].add(half).mod(BLOCK).subtract(half).longValue();
        leading[v] = leading[v].subtract(BigInteger.valueOf(block[v])).divide(BLOCK);
      }
      if (Arrays.stream(block).anyMatch(digits -> digits != 0)) parts.add(0, block);
    }
    parts.add(0, new long[costs.length]);
    for (long[] part : parts) Arrays.setAll(part, v -> part[v] + leading[v].longValue());
    return parts;
  }

  /** Negative if the first set costs less. */
  public static int compare(IntFunction<BigInteger> cost, boolean[] first, boolean[] second) {
    return IntStream.range(0, first.length)
        .filter(v -> first[v] != second[v])
        .mapToObj(v -> first[v] ? cost.apply(v) : cost.apply(v).negate())
        .reduce(BigInteger.ZERO, BigInteger::add)
        .signum();
  }
}
