package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Tells a header of numbers, such as wavelengths, years or ids, from a row of values. */
final class NumberedHeader {
  private NumberedHeader() {}

  /**
   * A blank corner makes it a header, as R and pandas write one. Any other row that stands out is
   * refused.
   *
   * @param ofIds whether the columns are items, whose ids may well be sorted and of the values'
   *     size
   */
  static boolean isIn(Row row, Table table, boolean ofIds) throws GraphFileException {
    Columns below = table.under(row);
    int first = Values.isNumber(row.cell(0)) ? 0 : 1;
    List<String> cells = row.cells().subList(first, row.cells().size());
    double[] numbers =
        cells.stream().mapToDouble(cell -> NumberUtils.toDouble(cell, Double.NaN)).toArray();
    if (below.body.size() < 2
        || Arrays.stream(numbers).filter(Double::isFinite).distinct().count()
            < Math.max(3, numbers.length)) {
      return false;
    }
    boolean whole = cells.stream().allMatch(StringUtils::isNumeric);
    boolean sorted = ArrayUtils.isSorted(numbers);
    if (row.cell(0).isEmpty() && below.isDistinct(0) && (whole || sorted)) return true;
    boolean apart =
        below.body.size() > 2
            && IntStream.range(0, numbers.length)
                .allMatch(k -> isFarFrom(numbers[k], below.values(first + k)));
    boolean aboveFractions =
        IntStream.range(first, row.cells().size()).allMatch(below::hasFractions);
    if (!(whole
        ? apart || aboveFractions || (ofIds && sorted && numbers.length > 3)
        : apart && sorted)) {
      return false;
    }
    throw doubt(row, table);
  }

  static GraphFileException doubt(Row row, Table table) {
    return Faults.broken(
        table.file(),
        row.line(),
        "this row could be a header of numbers, or values; say which with Options.header(true) or"
            + " Options.header(false)");
  }

  private static boolean isFarFrom(double number, Set<String> cells) {
    DoubleSummaryStatistics column =
        cells.stream()
            .mapToDouble(cell -> NumberUtils.toDouble(cell, Double.NaN))
            .summaryStatistics();
    double width = column.getMax() - column.getMin();
    return number > column.getMax() + width || number < column.getMin() - width;
  }
}
