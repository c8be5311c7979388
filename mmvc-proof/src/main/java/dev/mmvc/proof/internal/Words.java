package dev.mmvc.proof.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The words of a certificate, read one at a time, and the place for messages. */
final class Words {
  private static final int LONGEST_WORD = 4000;
  private static final int MOST_BITS = 16_000;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST_WORD];
  private int position;
  private int limit;
  private int length;
  private long line = 1;
  private boolean started;

  /** What is being read, such as the name of a step. */
  String place = "the header";

  Words(InputStream in) {
    this.in = in;
  }

  void require(boolean holds, String fault) throws Rejection {
    if (!holds) throw fault(fault);
  }

  Rejection fault(String cause) {
    return new Rejection(line, place + ": " + cause, false);
  }

  Rejection pastLimit(String cause) {
    return new Rejection(line, place + ": " + cause, true);
  }

  private int peek() throws IOException {
    if (position == limit) {
      limit = Math.max(0, in.read(buffer));
      position = 0;
    }
    return position < limit ? buffer[position] & 0xff : -1;
  }

  /** Skips white space, and the comments that may precede the first word. */
  boolean isAtEnd() throws IOException {
    boolean comment = false;
    boolean afterReturn = false;
    for (int next = peek(); next >= 0; position++, next = peek()) {
      comment = next != '\n' && next != '\r' && (comment || (next == '%' && !started));
      if (next > ' ' && !comment) return false;
      if (next == '\r' || (next == '\n' && !afterReturn)) line++;
      afterReturn = next == '\r';
    }
    return true;
  }

  private void advance() throws IOException, Rejection {
    require(!isAtEnd(), "the file ends early");
    started = true;
    for (length = 0; peek() > ' '; length++) {
      if (length == LONGEST_WORD) {
        throw fault("a word has more than " + LONGEST_WORD + " characters");
      }
      word[length] = buffer[position++];
    }
  }

  String next() throws IOException, Rejection {
    advance();
    return new String(word, 0, length, UTF_8);
  }

  void expect(String keyword) throws IOException, Rejection {
    if (!next().equals(keyword)) throw fault("expected " + keyword);
  }

  /** A whole number from 0 up to, but not including, the limit. */
  int below(int limit) throws IOException, Rejection {
    advance();
    return lastBelow(limit);
  }

  int lastBelow(int limit) throws Rejection {
    long value = digits(0, length);
    if (value < 0 || value >= limit) throw fault("expected a whole number below " + limit);
    return (int) value;
  }

  Fraction number() throws IOException, Rejection {
    advance();
    return lastNumber();
  }

  /** The last word as a whole number, a decimal or a fraction. */
  Fraction lastNumber() throws Rejection {
    int from = word[0] == '-' ? 1 : 0;
    int slash = from;
    while (slash < length && word[slash] != '/') slash++;
    long above = digits(from, slash);
    long under = slash == length ? 1 : digits(slash + 1, length);
    if (above >= 0 && under > 0) {
      return new Fraction(
          BigInteger.valueOf(from == 0 ? above : -above), BigInteger.valueOf(under));
    }
    String text = new String(word, 0, length, UTF_8);
    if (text.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)")) return Fraction.of(new BigDecimal(text));
    require(text.matches("[-+]?\\d+/0*[1-9]\\d*"), "expected a number");
    return new Fraction(
        new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  /** The value of up to 18 digits, or -1. */
  private long digits(int from, int to) {
    long value = from < to && to - from <= 18 ? 0 : -1;
    for (int i = from; i < to && value >= 0; i++) {
      value = word[i] >= '0' && word[i] <= '9' ? 10 * value + word[i] - '0' : -1;
    }
    return value;
  }

  /** The least common multiple, of a size that keeps the arithmetic quick. */
  BigInteger common(BigInteger first, BigInteger second) throws Rejection {
    if (second.equals(BigInteger.ONE) || second.equals(first)) return first;
    BigInteger multiple = first.divide(first.gcd(second)).multiply(second);
    if (multiple.bitLength() > MOST_BITS) {
      throw pastLimit("a common denominator has more than " + MOST_BITS + " bits");
    }
    return multiple;
  }
}
