package dev.mmvc.io.internal.layout;

import dev.mmvc.io.internal.rows.Columns;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cells that hold a whole vector: a list of numbers, or a string of bits. */
public final class VectorCells {
  private static final Pattern LIST =
      Pattern.compile("(?s)[\\[{(]\\s*[-+]?\\.?\\d[-+\\d.eE]*[\\s,\\]})].*");

  private VectorCells() {}

  public static boolean isList(Columns columns, int column) {
    return columns.holds(column, cell -> LIST.matcher(cell).matches());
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
    return List.of(StringUtils.split(list, "[]{}(), \t\r\n"));
  }
}
