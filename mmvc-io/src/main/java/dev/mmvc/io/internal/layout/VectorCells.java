package dev.mmvc.io.internal.layout;

import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Values;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cells that hold a whole vector: a list of numbers, or a string of bits. */
public final class VectorCells {
  private static final Pattern LIST =
      Pattern.compile("(?s)[\\[{(]\\s*[-+]?\\.?\\d[-+\\d.eE]*[\\s,\\]})].*");

  private static final String SEPARATORS = ",;| ";

  private VectorCells() {}

  public static boolean isList(Columns columns, int column) {
    return columns.holds(column, VectorCells::isList);
  }

  static boolean isList(String cell) {
    return LIST.matcher(cell).matches() || isBareList(cell);
  }

  /** Without brackets, only one kind of separator tells a list from numbers with decimal commas. */
  private static boolean isBareList(String cell) {
    String[] parts = StringUtils.split(cell, SEPARATORS);
    return parts.length > 2
        && cell.contains(".")
        && !Values.fits(cell)
        && cell.replace(", ", ",")
                .chars()
                .filter(c -> SEPARATORS.indexOf(c) >= 0)
                .distinct()
                .count()
            == 1
        && Arrays.stream(parts).allMatch(Decimals::isNumber);
  }

  public static boolean isBits(Columns columns, int column, int shortest) {
    return columns.holds(
        column, cell -> cell.length() >= shortest && StringUtils.containsOnly(cell, "01"));
  }

  public static boolean isTruth(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }

  /** The cells of a list, as JSON, Python, NumPy and databases write it. */
  public static List<String> split(String list) {
    return List.of(StringUtils.split(list, "[]{}()\t\r\n" + SEPARATORS));
  }
}
