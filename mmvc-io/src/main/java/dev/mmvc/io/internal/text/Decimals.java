package dev.mmvc.io.internal.text;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads weights as people write them. A value such as 1,234 could be a decimal or a thousand, so it
 * is read only if other values of the same file show which mark is the decimal one.
 */
public final class Decimals {
  private static final int LONGEST = 500;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
  private static final String GAP = "[ '\u00a0\u202f\u2019]";
  private static final Pattern WITH_POINT = syntax("\\.", ",");
  private static final Pattern WITH_COMMA = syntax(",", "\\.");

  private static final String CURRENCY =
      "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\\.?|z\u0142|K\u010d";
  private static final Pattern AMOUNT =
      Pattern.compile("(-?)(?:(" + CURRENCY + ")\\h*(.+)|(.*\\d)\\h*(" + CURRENCY + "))");

  private final boolean commaIsUsual;
  private @Nullable String currency;
  private boolean pointSeen;
  private boolean commaSeen;

  /** Where fields are separated by semicolons, a comma is the usual decimal mark. */
  public Decimals(boolean commaIsUsual) {
    this.commaIsUsual = commaIsUsual;
  }

  private static Pattern syntax(String mark, String grouping) {
    String grouped = "[1-9]\\d{0,2}(?:(?:" + grouping + "|" + GAP + ")\\d{3})+";
    return Pattern.compile(
        "[-+\u2212]?(?:(?:\\d+|"
            + grouped
            + ")(?:"
            + mark
            + "\\d*)?|"
            + mark
            + "\\d+)(?:[eE][-+]?\\d{1,9})?");
  }

  public static boolean isNumber(String text) {
    return isPlain(text) || matches(WITH_POINT, text) || matches(WITH_COMMA, text);
  }

  /** Whether a number is 0, however it is written. */
  public static boolean isZero(String number) {
    for (int i = 0; i < number.length() && Character.toLowerCase(number.charAt(i)) != 'e'; i++) {
      if (number.charAt(i) >= '1' && number.charAt(i) <= '9') return false;
    }
    return true;
  }

  /** Whether it is a number, perhaps with a currency. */
  public static boolean isAmount(String text) {
    return isNumber(
        text.endsWith("%") ? text.substring(0, text.length() - 1) : withoutCurrency(text));
  }

  private static String withoutCurrency(String text) {
    Matcher amount = AMOUNT.matcher(text);
    if (text.length() > LONGEST || !amount.matches()) return text;
    return amount.group(1) + (amount.group(3) != null ? amount.group(3) : amount.group(4));
  }

  private static boolean matches(Pattern syntax, String text) {
    return text.length() <= LONGEST && syntax.matcher(text).matches();
  }

  /** Learns from a value, before any is read. */
  public void observe(String value) {
    if (isPlain(value)) return;
    String text = withoutCurrency(value);
    boolean point = matches(WITH_POINT, text);
    boolean comma = matches(WITH_COMMA, text);
    pointSeen |= point && !comma;
    commaSeen |= comma && !point;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
    }
    return !text.isEmpty() && text.length() <= 18;
  }

  /** Whether the values so far leave the point its usual meaning. */
  public boolean hasPoints() {
    return pointSeen || !commaSeen;
  }

  /** The double nearest to a decimal such as -0.25, of up to 15 digits; NaN for any other text. */
  public static double plain(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int at = negative ? from + 1 : from; at < to; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        digits = 10 * digits + bytes[at] - '0';
        count++;
      } else if (bytes[at] == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    if (count == 0 || count >= POWERS_OF_TEN.length) return Double.NaN;
    // Both are exact, so the quotient is rounded once.
    return (double) (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  /** The weight of the vertex, or a fault that names it. */
  public BigDecimal weight(String written, String vertex, String file, long line)
      throws GraphFileException {
    if (isPlain(written)) return BigDecimal.valueOf(Long.parseLong(written));
    boolean percent = written.endsWith("%");
    String text =
        percent ? written.substring(0, written.length() - 1).strip() : withoutCurrency(written);
    String subject = "the weight of vertex " + Faults.quote(vertex);
    if (text.isEmpty()) throw Faults.broken(file, line, subject + " is missing");
    subject += ", " + Faults.quote(written) + ", ";
    if (!percent && text.length() < written.length()) {
      String own = written.replaceAll("[-\\d.,'\\h]", "");
      if (currency != null && !currency.equals(own)) {
        throw Faults.broken(file, line, subject + "is in another currency than those before it");
      }
      currency = own;
    }
    BigDecimal value = number(text, subject, file, line);
    if (percent) value = value.scaleByPowerOfTen(-2);
    String objection = Weights.objection(value);
    if (objection != null) throw Faults.broken(file, line, subject + objection);
    return value;
  }

  /** Any finite number, or a fault that starts with the subject. */
  public BigDecimal number(String text, String subject, String file, long line)
      throws GraphFileException {
    Markers.refuseError(text, "number", file, line);
    boolean point = matches(WITH_POINT, text);
    boolean comma = matches(WITH_COMMA, text);
    if (!point && !comma && Times.isTime(text)) {
      throw Faults.broken(
          file,
          line,
          subject + "is a date or a time, and not a number; give a number, such as of minutes");
    }
    if (!point && !comma) throw Faults.broken(file, line, subject + "is not a finite number");
    if (point && comma && (text.contains(",") || text.contains("."))) {
      boolean usual = !pointSeen && !commaSeen && text.contains(",") == commaIsUsual;
      if (pointSeen == commaSeen && !usual) {
        throw Faults.broken(
            file,
            line,
            subject
                + "could be a decimal or thousands; write it without the mark, or with a fourth"
                + " decimal");
      }
      point = usual ? !commaIsUsual : pointSeen;
    }
    String digits = text.replaceAll(GAP, "").replace('\u2212', '-');
    return new BigDecimal(
        point ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.'));
  }
}
