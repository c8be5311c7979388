package dev.mmvc.proof.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of inference. Each returns the assumptions that the claim then rests on. */
final class Reasons {
  private final Words words;
  private final Memory memory;
  private final @Nullable BigInteger[] sums;
  private final int[] touched;

  Reasons(Words words, Memory memory, int variables) {
    this.words = words;
    this.memory = memory;
    sums = new BigInteger[variables];
    touched = new int[variables];
  }

  /**
   * {@code lin}, or with rounding {@code rnd}: a sum of earlier rows, all of which point one way.
   */
  Set<Integer> combination(Row claim, boolean rounds) throws IOException, Rejection {
    Row factors = Row.read(words, words.below(memory.size() + 1), memory.size(), memory);
    Set<Integer> assumptions = new HashSet<>();
    BigInteger scale = BigInteger.ONE;
    int sense = 0;
    for (int i = 0; i < factors.variables().length; i++) {
      Memory.Entry cited = memory.get(factors.variables()[i]);
      int own = cited.row().sense() * factors.numerators()[i].signum();
      words.require(own * sense >= 0, "the factors turn the rows different ways");
      if (own != 0) sense = own;
      scale =
          words.common(
              words.common(scale, cited.row().denominator()), cited.row().right().denominator());
      assumptions.addAll(cited.assumptions());
    }
    Row sum = sum(factors, scale, sense);
    if (rounds) {
      words.require(
          sense != 0 && sum.isWhole(), "only an inequality with whole coefficients can be rounded");
      BigInteger[] parts = sum.right().numerator().divideAndRemainder(sum.right().denominator());
      BigInteger whole =
          parts[1].signum() == sense ? parts[0].add(BigInteger.valueOf(sense)) : parts[0];
      sum = sum.with(sense, new Fraction(whole, BigInteger.ONE));
    }
    words.require(sum.implies(claim), "the claim does not follow from the rows that it cites");
    return Set.copyOf(assumptions);
  }

  /** The scale is a multiple of every denominator in the cited rows. */
  private Row sum(Row factors, BigInteger scale, int sense) throws Rejection {
    BigInteger right = BigInteger.ZERO;
    int count = 0;
    long bits = 0;
    for (int i = 0; i < factors.variables().length; i++) {
      Row row = memory.get(factors.variables()[i]).row();
      right =
          right.add(
              scaled(factors.numerators()[i], scale, row.right().denominator())
                  .multiply(row.right().numerator()));
      BigInteger factor = scaled(factors.numerators()[i], scale, row.denominator());
      for (int j = 0; j < row.variables().length; j++) {
        int v = row.variables()[j];
        BigInteger term =
            row.numerators()[j].equals(BigInteger.ONE)
                ? factor
                : factor.multiply(row.numerators()[j]);
        BigInteger before = sums[v];
        if (before == null) touched[count++] = v;
        sums[v] = before == null ? term : before.add(term);
        bits = Math.max(bits, term.bitLength());
        memory.requireRoom(count * (80 + bits / 8));
      }
    }
    Arrays.sort(touched, 0, count);
    BigInteger[] numerators = new BigInteger[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      BigInteger total = requireNonNull(sums[touched[i]]);
      sums[touched[i]] = null;
      if (total.signum() == 0) continue;
      touched[size] = touched[i];
      numerators[size++] = total;
    }
    BigInteger denominator = scale.multiply(factors.denominator());
    return new Row(
        Arrays.copyOf(touched, size),
        Arrays.copyOf(numerators, size),
        denominator,
        sense,
        new Fraction(right, denominator));
  }

  private static BigInteger scaled(BigInteger factor, BigInteger scale, BigInteger denominator) {
    return scale.equals(denominator) ? factor : factor.multiply(scale.divide(denominator));
  }

  /** {@code uns}: the claim holds if a·x ≤ b, and if a·x ≥ b + 1, for whole a and b. */
  Set<Integer> cases(Row claim) throws IOException, Rejection {
    Set<Integer> assumptions = new HashSet<>();
    Row[] splits = new Row[2];
    for (int i = 0; i < 2; i++) {
      Memory.Entry branch = memory.get(words.below(memory.size()));
      Memory.Entry split = memory.get(words.below(memory.size()));
      words.require(branch.row().implies(claim), "a case does not give the claim");
      branch.assumptions().stream()
          .filter(each -> each != split.number())
          .forEach(assumptions::add);
      splits[i] = split.row();
    }
    Row below = splits[splits[0].sense() < 0 ? 0 : 1];
    Row above = splits[splits[0].sense() < 0 ? 1 : 0];
    Fraction at = below.right();
    words.require(
        below.sense() < 0
            && above.sense() > 0
            && below.hasLeftOf(above)
            && below.isWhole()
            && at.numerator().mod(at.denominator()).signum() == 0
            && above
                    .right()
                    .compare(new Fraction(at.numerator().add(at.denominator()), at.denominator()))
                == 0,
        "the two cases leave something out");
    return Set.copyOf(assumptions);
  }
}
