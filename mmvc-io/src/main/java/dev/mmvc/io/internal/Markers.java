package dev.mmvc.io.internal;

import java.util.Set;

/** What R, pandas, databases and spreadsheets write in place of a value. */
public final class Markers {
  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "#NV", "NaN", "nan", "<NA>", "NULL", "null", "None", "\\N",
          "(blank)");
  private static final Set<String> ERRORS =
      Set.of(
          "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#WERT!",
          "#BEZUG!");

  private Markers() {}

  /** A quick test that passes every marker, by its first byte and its length. */
  public static boolean mayStart(int first, int length) {
    return length >= 2 && length <= 7 && "Nn#<\\(".indexOf(first) >= 0;
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  public static boolean isError(String cell) {
    return ERRORS.contains(cell);
  }
}
