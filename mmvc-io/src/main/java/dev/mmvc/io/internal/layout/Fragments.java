package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Times;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Notices cells that are pieces of a program's printed output, or numbers within other text. Taken
 * for labels or notes, those would change the data without a word.
 */
final class Fragments {
  private static final Pattern OPENS = Pattern.compile("[^\\])}]*[\\[({][^\\])}]*");
  private static final Pattern CLOSES = Pattern.compile("[^\\[({]*[\\])}][^\\[({]*");
  private static final Pattern NUMBER =
      Pattern.compile("[\\[({]*[-+]?\\.?\\d[-+\\d.eE]*[\\])};,]*");

  /**
   * A fraction that is no part of a name, three numbers in a row, a number with a sign or unit, or
   * Python's bytes.
   */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?<![\\w.-])-?\\d+\\.\\d+(?![\\d./-])|(?<![\\w.])\\d+([,;| ] ?-?\\d+){2}"
              + "|^[<>~≤≥$€£] ?\\d|^-?\\d+(;$| [a-z]{1,7}\\b)|^b['\"].*\\\\x");

  private Fragments() {}

  /** Rows such as {@code (1, 2)}, whose brackets would end up in the first and the last cell. */
  static void refuseSplitBrackets(Table table) throws GraphFileException {
    List<Row> rows = table.head();
    if (table.typed() != null || table.dialect().tuples() || rows.size() < 2) return;
    if (rows.stream().skip(1).allMatch(Fragments::splitsBrackets)
        && (rows.size() > 2 || splitsBrackets(rows.get(0)))) {
      throw Faults.broken(
          table.file(),
          rows.get(1).line(),
          "each row has brackets around several cells, as a program prints a list; remove the"
              + " brackets, or quote a list that is one cell");
    }
  }

  /** A remark in brackets, or NetworkX's data, after two ends does no harm. */
  private static boolean splitsBrackets(Row row) {
    List<String> cells = row.cells();
    for (int first = 0; first < cells.size(); first++) {
      if (!OPENS.matcher(cells.get(first)).matches()) continue;
      return (first < 2 || NUMBER.matcher(cells.get(first)).matches())
          && cells.stream().skip(first + 1L).anyMatch(cell -> CLOSES.matcher(cell).matches());
    }
    return false;
  }

  /** In rows such as {@code a b;} or {@code 1,2.0}, the ending would make two items of each. */
  static void refuseMarkedEnds(Columns columns, List<Integer> ends) throws GraphFileException {
    // Pandas writes ".0" after the whole numbers of a column that has a gap.
    boolean numbered = ends.stream().allMatch(columns::isWhole);
    for (String mark : numbered ? List.of(".0") : List.of(";", ":", ",")) {
      if (columns.body.size() > 1
          && ends.stream().filter(end -> columns.holds(end, cell -> cell.endsWith(mark))).count()
              == 1) {
        throw Faults.broken(
            columns.file,
            columns.body.get(0).line(),
            "one item of each pair ends in "
                + Faults.quote(mark)
                + ", which would be part of its name; remove that mark");
      }
    }
  }

  /**
   * Whether most cells of a column of text are like {@code 12.5 km} or {@code tensor([1, 2, 3])}.
   */
  static boolean hidesNumbers(Columns columns, int column) {
    Set<String> cells = columns.values(column);
    return 2
            * cells.stream()
                .filter(cell -> !Times.isDate(cell) && HIDDEN.matcher(cell).find())
                .count()
        > cells.size();
  }
}
