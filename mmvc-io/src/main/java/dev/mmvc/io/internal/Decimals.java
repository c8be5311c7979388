package dev.mmvc.io.internal;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Reads weights as people write them. A value such as 1,234 could be a decimal or a thousand, so it
 * is read only if other values of the same file show which mark is the decimal one.
 */
public final class Decimals {
  private static final int LONGEST = 500;
  private static final String GAP = "[ '\u00a0\u202f\u2019]";
  private static final Pattern WITH_POINT = syntax("\\.", ",");
  private static final Pattern WITH_COMMA = syntax(",", "\\.");

  private final boolean commaIsUsual;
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
    return matches(WITH_POINT, text) || matches(WITH_COMMA, text);
  }

  private static boolean matches(Pattern syntax, String text) {
    return text.length() <= LONGEST && syntax.matcher(text).matches();
  }

  /** Learns from a value, before any is read. */
  public void observe(String text) {
    if (isPlain(text)) return;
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

  /** The weight of the vertex, or a fault that names it. */
  public BigDecimal weight(String text, String vertex, String file, long line)
      throws GraphFileException {
    if (isPlain(text)) return BigDecimal.valueOf(Long.parseLong(text));
    String subject = "the weight of vertex " + Faults.quote(vertex);
    if (text.isEmpty()) throw Faults.broken(file, line, subject + " is missing");
    subject += ", " + Faults.quote(text) + ", ";
    boolean point = matches(WITH_POINT, text);
    boolean comma = matches(WITH_COMMA, text);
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
    BigDecimal value =
        new BigDecimal(point ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.'));
    String objection = Weights.objection(value);
    if (objection != null) throw Faults.broken(file, line, subject + objection);
    return value;
  }
}
