package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.internal.text.Faults;
import java.util.function.IntPredicate;

/** A place in a text, and its line. */
final class Cursor {
  static final char END = '\uffff';

  private final String text;
  private int at;
  private long line = 1;

  Cursor(String text) {
    this.text = text;
  }

  long line() {
    return line;
  }

  boolean isAtEnd() {
    return at >= text.length();
  }

  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  char next() {
    char c = peek(0);
    if (c == '\n') line++;
    at++;
    return c;
  }

  /** Passes over the expected text, which has no line end, if it comes next. */
  boolean accept(String expected) {
    if (!text.startsWith(expected, at)) return false;
    at += expected.length();
    return true;
  }

  String takeWhile(IntPredicate belongs) {
    int from = Math.min(at, text.length());
    while (!isAtEnd() && belongs.test(peek(0))) next();
    return text.substring(from, Math.min(at, text.length()));
  }

  /** What comes next, for a message. */
  String describe() {
    if (isAtEnd()) return "the end of the file";
    return Faults.quote(text.substring(at, Math.min(text.length(), at + 20)).split("\n", 2)[0]);
  }
}
