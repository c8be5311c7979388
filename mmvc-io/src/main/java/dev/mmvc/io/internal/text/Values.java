package dev.mmvc.io.internal.text;

import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells that say how alike two items are: numbers, percentages, and marks for none. */
public final class Values {
  public static final String TOO_LONG =
      "a whole number has more digits than distances are computed with; subtract a common part, or"
          + " scale it down";

  private static final Pattern NONE = Pattern.compile("(?i)|[-.?]|-?nan");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final String file;
  private final Decimals decimals;
  private final boolean points;
  private boolean percentages;

  /** The examples show which mark is the decimal one. */
  public Values(String file, Stream<String> examples) {
    this.file = file;
    decimals = new Decimals(false);
    examples.limit(20_000).map(Values::bare).forEach(decimals::observe);
    points = decimals.hasPoints();
  }

  /** Whether the cell fits a column of values. An error does, and is refused when it is read. */
  public static boolean fits(String cell) {
    return isNumber(cell)
        || isAbsent(cell)
        || Markers.isError(cell)
        || INFINITE.matcher(cell).matches();
  }

  public static boolean isNumber(String cell) {
    return Decimals.isNumber(bare(cell));
  }

  public static boolean isAbsent(String cell) {
    return Markers.isMissing(cell) || NONE.matcher(cell).matches();
  }

  /** Whether it is a number that could not be a label. */
  public static boolean isFraction(String cell) {
    return isNumber(cell) && !cell.matches("\\d+");
  }

  private static String bare(String cell) {
    return cell.endsWith("%") ? cell.replaceFirst("\\h*%$", "") : cell;
  }

  /** The nearest double, or NaN if the cell has no value. */
  public double rounded(Cells row, int column) throws GraphFileException {
    double plain = points ? row.plain(column) : Double.NaN;
    if (!Double.isNaN(plain)) return plain;
    String cell = row.text(column);
    if (points && isScientific(cell)) return Double.parseDouble(cell);
    if (isAbsent(cell)) return Double.NaN;
    percentages |= cell.endsWith("%");
    if (INFINITE.matcher(cell).matches()) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.parseDouble(exact(row, column).toString());
  }

  /** The long numbers that programs write, which would be slow to read by the general rules. */
  private static boolean isScientific(String cell) {
    int at = cell.startsWith("-") ? 1 : 0;
    int end = skipDigits(cell, at);
    if (end == at) return false;
    if (cell.startsWith(".", end)) end = skipDigits(cell, end + 1);
    if (end == cell.length()) return true;
    if (Character.toLowerCase(cell.charAt(end)) != 'e') return false;
    at = end + (cell.startsWith("-", end + 1) || cell.startsWith("+", end + 1) ? 2 : 1);
    return at < cell.length() && cell.length() - at <= 4 && skipDigits(cell, at) == cell.length();
  }

  private static int skipDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') at++;
    return at;
  }

  public BigDecimal exact(Cells row, int column) throws GraphFileException {
    String cell = row.text(column);
    if (points && isScientific(cell)) return new BigDecimal(cell);
    return decimals.number(bare(cell), "the value " + Faults.quote(cell) + " ", file, row.line());
  }

  /** Whether the point is the decimal mark. */
  public boolean hasPoints() {
    return points;
  }

  /** Whether a value so far had a percent sign. */
  public boolean hasPercentages() {
    return percentages;
  }

  public String file() {
    return file;
  }
}
