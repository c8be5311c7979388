package dev.mmvc.internal.certify;

import dev.mmvc.internal.graph.Weights;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Writes words and numbers as ASCII. A certificate has tens of millions, too many for a Writer. A
 * number is whole or a fraction in lowest terms, as SCIP's checker misreads any other.
 */
final class Words {
  private static final int LONGEST_NUMBER = 24;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  Words(OutputStream out) {
    this.out = out;
  }

  Words text(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) put(text.charAt(i));
    return this;
  }

  Words put(char character) throws IOException {
    if (size == buffer.length) flush();
    buffer[size++] = (byte) character;
    return this;
  }

  /** With a space before it. */
  Words number(long value) throws IOException {
    return put(' ').digits(value);
  }

  Words number(BigDecimal value) throws IOException {
    BigDecimal plain = Weights.plain(value);
    BigInteger below = BigInteger.TEN.pow(plain.scale());
    BigInteger common = plain.unscaledValue().gcd(below);
    put(' ').text(plain.unscaledValue().divide(common).toString());
    return below.equals(common) ? this : put('/').text(below.divide(common).toString());
  }

  /** The denominator must be positive. */
  Words fraction(long numerator, long denominator) throws IOException {
    long common = denominator;
    for (long rest = Math.abs(numerator) % common; rest != 0; ) {
      long next = common % rest;
      common = rest;
      rest = next;
    }
    number(numerator / common);
    return common == denominator ? this : put('/').digits(denominator / common);
  }

  Words digits(long value) throws IOException {
    if (size + LONGEST_NUMBER > buffer.length) flush();
    if (value < 0) buffer[size++] = '-';
    long rest = Math.abs(value);
    for (long limit = 10; limit <= rest && limit < 1_000_000_000_000_000_000L; limit *= 10) size++;
    size += rest >= 1_000_000_000_000_000_000L ? 2 : 1;
    int at = size;
    do {
      buffer[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
