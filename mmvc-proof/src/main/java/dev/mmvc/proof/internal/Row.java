package dev.mmvc.proof.internal;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A linear constraint. Its coefficients are not 0, and have one denominator.
 *
 * @param variables ascending
 * @param sense 1 for ≥, 0 for = and -1 for ≤
 */
record Row(
    int[] variables, BigInteger[] numerators, BigInteger denominator, int sense, Fraction right) {
  static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);
  static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);
  static final Row ABSURD = new Row(new int[0], new BigInteger[0], BigInteger.ONE, 1, ONE);

  /** Reads so many pairs of an index and a value, as the left side of "= 0". */
  static Row read(Words words, int count, int limit, Memory memory) throws IOException, Rejection {
    memory.requireRoom(64L * count);
    long[] order = new long[count];
    Fraction[] values = new Fraction[count];
    BigInteger denominator = BigInteger.ONE;
    long bits = 0;
    for (int i = 0; i < count; i++) {
      order[i] = (long) words.below(limit) << 32 | i;
      values[i] = words.number();
      denominator = words.common(denominator, values[i].denominator());
      bits = Math.max(bits, values[i].numerator().bitLength());
      memory.requireRoom((i + 1) * (256 + (bits + denominator.bitLength()) / 2));
    }
    Arrays.sort(order);
    int[] variables = new int[count];
    BigInteger[] numerators = new BigInteger[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      words.require(i == 0 || order[i] >> 32 != order[i - 1] >> 32, "an index is repeated");
      Fraction value = values[(int) order[i]];
      if (value.numerator().signum() == 0) continue;
      variables[size] = (int) (order[i] >> 32);
      BigInteger whole =
          value.denominator().equals(denominator)
              ? value.numerator()
              : value.numerator().multiply(denominator.divide(value.denominator()));
      numerators[size++] = whole.bitLength() < 5 ? BigInteger.valueOf(whole.intValue()) : whole;
    }
    return new Row(
        Arrays.copyOf(variables, size), Arrays.copyOf(numerators, size), denominator, 0, ZERO);
  }

  Row with(int newSense, Fraction newRight) {
    return new Row(variables, numerators, denominator, newSense, newRight);
  }

  Fraction coefficient(int index) {
    return new Fraction(numerators[index], denominator);
  }

  /** Whether the left side is whole for whole variables. */
  boolean isWhole() {
    return denominator.equals(BigInteger.ONE)
        || Arrays.stream(numerators).allMatch(each -> each.mod(denominator).signum() == 0);
  }

  boolean isPlainSum() {
    return Arrays.stream(numerators).allMatch(denominator::equals);
  }

  boolean hasLeftOf(Row other) {
    if (!Arrays.equals(variables, other.variables)) return false;
    for (int i = 0; i < variables.length; i++) {
      if (coefficient(i).compare(other.coefficient(i)) != 0) return false;
    }
    return true;
  }

  /** Whether this is absurd, or says at least as much of the same left side. */
  boolean implies(Row claim) {
    int sign = right.numerator().signum();
    if (variables.length == 0 && (sense == 0 ? sign != 0 : sense * sign > 0)) return true;
    int order = right.compare(claim.right);
    return (claim.sense == 0
            ? sense == 0 && order == 0
            : sense != -claim.sense && claim.sense * order >= 0)
        && hasLeftOf(claim);
  }

  /** About the memory that it holds. The smallest numbers are shared. */
  long bytes() {
    long bytes =
        300L
            + (denominator.bitLength()
                    + right.numerator().bitLength()
                    + right.denominator().bitLength())
                / 8;
    for (BigInteger each : numerators) {
      bytes += each.bitLength() < 5 ? 8 : 80 + each.bitLength() / 8;
    }
    return bytes;
  }
}
