package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Condition;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table of pairs name the two items.
 *
 * @param families the columns of the items' families; empty if there are none
 * @param known whether the header is that of a program that writes such tables
 */
record PairColumns(Columns columns, List<Integer> ends, List<Integer> families, boolean known) {
  /** The layout of PLINK or KING, or null. */
  static @Nullable PairColumns known(Table table) throws GraphFileException {
    for (Row header : table.possibleHeaders()) {
      List<Integer> families = found(header, "FID1", "FID2");
      if (families.isEmpty()) families = found(header, "FID", "FID");
      List<Integer> ends = found(header, "IID1", "IID2");
      if (ends.isEmpty() && (!families.isEmpty() || header.find("kinship") >= 0)) {
        ends = found(header, "ID1", "ID2");
      }
      if (ends.isEmpty()) ends = found(header, "SNP_A", "SNP_B");
      if (ends.isEmpty() && header.find("CHROM_A") >= 0) ends = found(header, "ID_A", "ID_B");
      if (ends.isEmpty()) continue;
      Columns columns = table.under(header);
      return new PairColumns(columns, shifted(ends, columns), shifted(families, columns), true);
    }
    return null;
  }

  private static List<Integer> found(Row header, String first, String second) {
    List<Integer> both = List.of(header.find(first), header.find(second));
    return both.contains(-1) ? List.of() : both;
  }

  private static List<Integer> shifted(List<Integer> some, Columns columns) {
    return some.stream().map(column -> column + columns.shift).toList();
  }

  static PairColumns of(Table table, ReadOptions options) throws GraphFileException {
    PairColumns known = known(table);
    Columns columns = known != null ? known.columns : under(header(table, options), table);
    if (!options.columns().isEmpty()) {
      List<Integer> ends = columns.findBoth(options.columns());
      return known != null && known.ends.containsAll(ends)
          ? known
          : new PairColumns(columns, ends, List.of(), false);
    }
    if (known != null) return known;
    if (columns.body.isEmpty() && columns.header == null) {
      throw Faults.broken(table.file(), 0, "the file has no data");
    }
    List<Integer> ends = byNames(columns);
    return new PairColumns(
        columns, ends.isEmpty() ? byValues(columns, options) : ends, List.of(), false);
  }

  /** Files that were joined end to end repeat their header, which is then no example of values. */
  private static Columns under(@Nullable Row header, Table table) {
    List<Row> body = table.under(header).body;
    return new Columns(
        table.file(),
        header,
        body.stream()
            .filter(row -> header == null || !row.cells().equals(header.cells()))
            .toList());
  }

  /** The last row at the top that has a word where the row below has a value. */
  private static @Nullable Row header(Table table, ReadOptions options) throws GraphFileException {
    if (Boolean.FALSE.equals(options.header())) return null;
    Row top =
        table.head().stream()
            .limit(Table.MOST_TITLES)
            .filter(row -> row.filled() >= 3)
            .findFirst()
            .orElse(null);
    if (top != null && (Boolean.TRUE.equals(options.header()) || isHeader(top, table, options))) {
      return top;
    }
    for (Row row : table.possibleHeaders()) {
      if (row.filled() >= 3
          && (top == null || row.line() < top.line())
          && isHeader(row, table, options)) {
        return row;
      }
    }
    return null;
  }

  private static boolean isHeader(Row row, Table table, ReadOptions options) {
    boolean named =
        options.linking().conditions().stream()
            .map(Condition::column)
            .anyMatch(name -> name != null && !Values.fits(name) && row.find(name) >= 0);
    return named || isAboveValues(row, table);
  }

  private static boolean isAboveValues(Row row, Table table) {
    Columns columns = under(row, table);
    if (row.cells().stream().anyMatch(Values::isFraction)) return false;
    if (columns.body.isEmpty()) return row.cells().stream().noneMatch(Values::fits);
    if (row.countsUp() && row.cell(0).equals("0") && !columns.isNumeric(0)) return true;
    return columns.used().stream()
        .anyMatch(
            column -> !Values.fits(columns.name(column)) && holdsValues(columns.values(column)));
  }

  /** A few bad cells among fractions are faults to report, and no sign of labels. */
  private static boolean holdsValues(Collection<String> cells) {
    return cells.stream().allMatch(Values::fits)
        || 2 * cells.stream().filter(Values::isFraction).count() >= cells.size();
  }

  /** Of the names that pair up, those that tell the most items apart. */
  private static List<Integer> byNames(Columns columns) {
    if (columns.header == null) return List.of();
    List<Integer> best = List.of();
    int most = -1;
    for (ColumnNames.Pair pair : ColumnNames.pairs(columns.header)) {
      List<Integer> ends = shifted(List.of(pair.first(), pair.second()), columns);
      if (ends.stream().anyMatch(end -> hasFractions(columns, end))) continue;
      int items = columns.values(ends.get(0)).size() + columns.values(ends.get(1)).size();
      // A position or a length can tell items apart as well as their names do.
      if (columns.isNumeric(ends.get(0)) && !pair.known()) items = 0;
      if (items > most) best = ends;
      most = Math.max(most, items);
    }
    return best;
  }

  private static List<Integer> byValues(Columns columns, ReadOptions options)
      throws GraphFileException {
    List<Integer> rest = new ArrayList<>(columns.used());
    for (Condition condition : options.linking().conditions()) {
      if (condition.column() != null) rest.remove((Integer) columns.find(condition.column()));
    }
    rest.removeIf(column -> hasFractions(columns, column) || isIndex(columns, column));
    List<Integer> words =
        rest.stream()
            .filter(column -> !columns.values(column).stream().allMatch(Values::fits))
            .toList();
    if (words.size() == 2) return words;
    if (rest.size() >= 2) {
      List<Integer> first = words.size() > 2 ? words.subList(0, 2) : rest.subList(0, 2);
      boolean leading = first.equals(List.of(0, 1)) && columns.header == null && words.size() != 1;
      if (leading || columns.overlap(first.get(0), first.get(1)) > 0) return first;
    }
    throw Faults.broken(
        columns.file,
        0,
        "it is not clear which columns name the two items of a pair, nor is this a matrix; name"
            + " them with --columns. The table has "
            + columns.describe());
  }

  private static boolean hasFractions(Columns columns, int column) {
    return columns.values(column).stream().allMatch(Values::fits)
        && columns.values(column).stream().anyMatch(Values::isFraction);
  }

  private static boolean isIndex(Columns columns, int column) {
    return column == 0
        && columns.header != null
        && columns.name(column).matches("(?i)|#|unnamed: \\d+|index");
  }

  /** The column that a condition tests. */
  int tested(Condition condition) throws GraphFileException {
    if (condition.column() != null) {
      int column = columns.find(condition.column());
      if (!ends.contains(column)) return column;
      throw Faults.broken(
          columns.file,
          0,
          Faults.quote(columns.title(column))
              + " names the items, and is no value; the table has "
              + columns.describe());
    }
    List<Integer> others =
        IntStream.range(0, columns.width())
            .boxed()
            .filter(
                column ->
                    !ends.contains(column)
                        && !families.contains(column)
                        && !isIndex(columns, column))
            .filter(column -> !columns.name(column).isEmpty() || columns.used().contains(column))
            .toList();
    List<Integer> numeric =
        others.stream()
            .filter(column -> columns.values(column).stream().allMatch(Values::fits))
            .toList();
    // Reading the only column of values names the line of its bad cell.
    if (numeric.isEmpty()) {
      numeric =
          others.stream()
              .filter(column -> columns.values(column).stream().anyMatch(Values::fits))
              .toList();
    }
    if (numeric.size() == 1) return numeric.get(0);
    throw Faults.broken(
        columns.file,
        0,
        numeric.isEmpty()
            ? "no column has only numbers for the condition to test; name one as COLUMN=VALUE. The"
                + " table has "
                + columns.describe()
            : "several columns have values, so write the condition as COLUMN=VALUE, for one of "
                + columns.describe(numeric));
  }
}
