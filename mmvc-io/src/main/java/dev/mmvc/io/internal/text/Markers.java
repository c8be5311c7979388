package dev.mmvc.io.internal.text;

import dev.mmvc.io.GraphFileException;
import java.util.Set;

/** What R, pandas, databases and spreadsheets write in place of a value. */
public final class Markers {
  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "#NV", "NaN", "nan", "<NA>", "NULL", "null", "None", "\\N",
          "(blank)");
  private static final Set<String> ERRORS =
      Set.of(
          "#DIV/0!",
          "#REF!",
          "#VALUE!",
          "#NAME?",
          "#NUM!",
          "#NULL!",
          "#SPILL!",
          "#CALC!",
          "#GETTING_DATA",
          "#WERT!",
          "#BEZUG!");

  /** Stands for a workbook's formula that has no value. */
  public static final String UNSAVED_FORMULA = "#UNSAVED-FORMULA!";

  private static final String UNKNOWN_ERROR = "(error)";

  private Markers() {}

  /** A quick test that passes every marker, by its first byte and its length. */
  public static boolean mayStart(int first, int length) {
    return first == '#' || (length >= 2 && length <= 7 && "Nn<\\(".indexOf(first) >= 0);
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  public static boolean isError(String cell) {
    return cell.startsWith("#")
        && (ERRORS.contains(cell) || cell.equals(UNSAVED_FORMULA) || cell.endsWith(UNKNOWN_ERROR));
  }

  /** The text for a cell that a workbook marks as an error, whatever it is called. */
  public static String ofError(String name) {
    if (isError(name) || isMissing(name)) return name;
    return (name.startsWith("#") ? "" : "#") + name + UNKNOWN_ERROR;
  }

  /** Refuses a cell that is an error, where it should have been the given thing. */
  public static void refuseError(String cell, String wanted, String file, long line)
      throws GraphFileException {
    if (!isError(cell)) return;
    throw Faults.broken(
        file,
        line,
        cell.equals(UNSAVED_FORMULA)
            ? "a formula here has no stored value; open the workbook in a spreadsheet, and save it"
                + " again"
            : cell.replace(UNKNOWN_ERROR, "").replaceAll("\\p{Cc}", "?")
                + " is a spreadsheet's error, and no "
                + wanted
                + "; correct the cell");
  }
}
