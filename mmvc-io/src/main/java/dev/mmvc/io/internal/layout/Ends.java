package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Times;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the two columns that name the items of a pair, where no option or tool does. It never picks
 * the likelier of two.
 */
final class Ends {
  /** Columns of numbers that share this much of their values may well name the same things. */
  private static final double KINDRED = 0.25;

  private static final int MOST_COMPARED = 12;

  private final Columns columns;
  private final Table table;

  Ends(Columns columns, Table table) {
    this.columns = columns;
    this.table = table;
  }

  /**
   * Empty unless names in the header pair up, as gene_a and gene_b do. The usual names come first.
   */
  List<Integer> byNames(Set<Integer> values) throws GraphFileException {
    if (columns.header == null) return List.of();
    List<ColumnNames.Pair> pairs = new ArrayList<>(ColumnNames.pairs(columns.header));
    pairs.removeIf(pair -> of(pair).stream().anyMatch(end -> values.contains(end) || isValue(end)));
    // Columns called start and end are as often positions or times.
    Predicate<ColumnNames.Pair> usual =
        pair -> pair.known() && !columns.name(of(pair).get(0)).equalsIgnoreCase("start");
    if (pairs.stream().anyMatch(usual)) pairs.removeIf(usual.negate());
    if (pairs.size() > 1) {
      pairs.removeIf(pair -> pair.known() && !usual.test(pair) && areNumbers(of(pair)));
    }
    List<List<Integer>> readings = pairs.stream().map(this::of).distinct().toList();
    if (readings.size() > 1 || (readings.size() == 1 && !usual.test(pairs.get(0)))) {
      List<List<Integer>> texts = sharing(open(values), false);
      if (readings.stream().allMatch(this::areNumbers)
          && texts.stream().anyMatch(other -> !readings.contains(other))) {
        throw doubt(Stream.concat(readings.stream(), texts.stream()).toList());
      }
    }
    if (readings.size() > 1) throw doubt(readings);
    return readings.isEmpty() ? List.of() : readings.get(0);
  }

  private List<Integer> of(ColumnNames.Pair pair) {
    return List.of(pair.first() + columns.shift, pair.second() + columns.shift);
  }

  /**
   * The only two columns that could be the ends, or the only two that share names. Without a
   * header, the first two.
   */
  List<Integer> byElimination(Set<Integer> values) throws GraphFileException {
    List<Integer> open = open(values);
    if (open.size() < 2) throw doubt(List.of());
    List<Integer> first = open.subList(0, 2);
    if (open.size() == 2) return first;
    List<List<Integer>> texts = sharing(open, false);
    List<List<Integer>> numbers = sharing(open, true);
    List<Integer> words = open.stream().filter(column -> !columns.isNumeric(column)).toList();
    boolean plain =
        columns.header == null
            && first.equals(List.of(0, 1))
            && (words.isEmpty() || words.equals(first));
    if (plain && (!words.isEmpty() || !hasARival(numbers))) return first;
    if (texts.size() == 1
        && isWhole(texts.get(0), words)
        && numbers.stream().allMatch(pair -> overlap(pair) < KINDRED || columns.header == null)) {
      return texts.get(0);
    }
    if (words.size() < 2 && numbers.size() == 1 && !plain && open.size() - words.size() == 2) {
      return numbers.get(0);
    }
    throw doubt(
        Stream.of(texts, List.of(first), numbers).flatMap(List::stream).distinct().toList());
  }

  /** Between blanks, a further column of words may be the rest of a label. */
  private boolean isWhole(List<Integer> pair, List<Integer> words) {
    return table.isDelimited()
        || columns.header != null
        || words.stream()
            .allMatch(
                column ->
                    pair.contains(column)
                        || 2 * columns.values(column).size() <= columns.body.size());
  }

  /** Whether the first two share nothing while others do, or the first could number the rows. */
  private boolean hasARival(List<List<Integer>> sharing) {
    boolean path =
        IntStream.range(1, columns.body.size())
            .allMatch(i -> columns.body.get(i).cell(0).equals(columns.body.get(i - 1).cell(1)));
    boolean rivalled =
        table.isWhole()
            && overlap(List.of(0, 1)) == 0
            && sharing.stream()
                .anyMatch(
                    pair ->
                        pair.stream().allMatch(column -> columns.values(column).size() > 2)
                            && overlap(pair) >= KINDRED);
    if (rivalled) return true;
    return columns.isDistinct(0)
        && !path
        && sharing.contains(List.of(1, 2))
        && (columns.countsUp(0)
            ? table.isDelimited() || overlap(List.of(1, 2)) >= KINDRED
            : overlap(List.of(0, 1)) == 0 && columns.body.size() > 3);
  }

  /** The columns that are no index, measure, time or data of NetworkX. */
  private List<Integer> open(Set<Integer> values) {
    List<Integer> open = new ArrayList<>(columns.used());
    open.removeAll(values);
    while (open.size() > 2 && isIndex(columns, open.get(0))) open.remove(0);
    if (open.size() == 2 && values.isEmpty()) return open;
    open.removeIf(
        column ->
            isValue(column)
                || columns.values(column).stream().anyMatch(cell -> cell.startsWith("{")));
    if (open.size() > 2) {
      open.removeIf(
          column ->
              !columns.name(column).isEmpty()
                  && (ColumnNames.isMeasure(columns.name(column))
                      || ColumnNames.isId(columns.name(column))));
    }
    boolean counted =
        open.size() > 2
            && columns.header == null
            && columns.countsUp(open.get(0))
            && !columns.isNumeric(open.get(1))
            && !columns.isNumeric(open.get(2));
    return counted ? open.subList(1, open.size()) : open;
  }

  private boolean isValue(int column) {
    return columns.holds(column, Times::isTime)
        || (columns.holds(column, Values::fits)
            && !columns.isWhole(column)
            && !columns.holds(column, cell -> cell.matches("-?\\d+")));
  }

  /**
   * What R and pandas put before the columns. The levels of a stacked matrix are its ends instead.
   */
  static boolean isIndex(Columns columns, int column) {
    String name = columns.name(column);
    return columns.header != null
        && name.matches("(?i)|#|unnamed: \\d+(\\.\\d+)?|index|level_\\d|\\.\\.\\.1|X")
        && (columns.isNumeric(column) || name.length() != 1)
        && !(name.startsWith("level_") && columns.header.find("level_1") >= 0);
  }

  private List<List<Integer>> sharing(List<Integer> open, boolean numbers) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_COMPARED, open.size()); i++) {
      for (int j = 0; j < i; j++) pairs.add(List.of(open.get(j), open.get(i)));
    }
    return pairs.stream().filter(pair -> overlap(pair) > 0 && areNumbers(pair) == numbers).toList();
  }

  private double overlap(List<Integer> pair) {
    return columns.overlap(pair.get(0), pair.get(1));
  }

  private boolean areNumbers(List<Integer> pair) {
    return pair.stream().allMatch(columns::isNumeric);
  }

  private GraphFileException doubt(List<List<Integer>> readings) {
    return Faults.broken(
        columns.file,
        columns.body.isEmpty() ? 0 : columns.body.get(0).line(),
        "it is not clear which columns name the two items of a pair. The table has "
            + columns.describe()
            + ". Name the two with Options.columns"
            + readings.stream()
                .limit(3)
                .map(pair -> "\n  Options.columns(" + columns.spell(pair) + ")")
                .collect(Collectors.joining()));
  }
}
