package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the two columns that hold the edges' ends: by names that pair up, by ruling out ids and
 * measures, and by the values that columns share. Where the evidence leaves a doubt, it asks.
 */
final class EdgeColumns {
  /** Columns that share this much of their values may well name the same things. */
  private static final double KINDRED = 0.25;

  private static final int MOST_COMPARED = 12;

  private final Columns columns;
  private final List<Row> body;
  private final boolean delimited;

  /** Whether the sample is the whole table. If not, a sorted column shows only its first values. */
  private final boolean whole;

  EdgeColumns(Columns columns, Dialect dialect, boolean whole) {
    this.columns = columns;
    this.whole = whole;
    body = columns.body;
    delimited = dialect.delimiter() != Lines.BLANKS;
  }

  List<Integer> find(List<String> given) throws GraphFileException {
    if (!given.isEmpty()) return columns.findBoth(given);
    if (columns.header != null && EdgeLayout.namedEnds(columns.header).isEmpty()) {
      OtherTables.refuseByHeader(columns, columns.header);
    }
    List<Integer> ends = byPairedNames();
    if (ends.isEmpty()) ends = unnamed();
    OtherTables.refuseLists(columns, ends);
    return ends;
  }

  private List<Integer> byPairedNames() throws GraphFileException {
    if (columns.header == null) return List.of();
    List<ColumnNames.Pair> pairs = new ArrayList<>(ColumnNames.pairs(columns.header));
    // Columns called start and end can be times, and then other columns are the ends.
    if (columns.used().size() > 3) {
      pairs.removeIf(
          pair ->
              pair.known()
                  && columns.name(ends(pair).get(0)).equalsIgnoreCase("start")
                  && !isBestPair(ends(pair)));
    }
    if (pairs.stream().anyMatch(ColumnNames.Pair::known)) pairs.removeIf(pair -> !pair.known());
    if (pairs.stream().anyMatch(pair -> overlap(ends(pair)) > 0)) {
      pairs.removeIf(pair -> overlap(ends(pair)) == 0);
    }
    if (pairs.isEmpty()) return List.of();
    List<Integer> first = ends(pairs.get(0));
    if (pairs.stream().allMatch(pair -> nameTheSame(first, ends(pair)))) return first;
    throw doubt("several pairs of columns could be the ends of the edges");
  }

  private boolean isBestPair(List<Integer> pair) {
    return pairsOf(columns.used()).stream()
        .noneMatch(
            other ->
                Collections.disjoint(other, pair)
                    && overlap(other) > 0
                    && (!areNumeric(other) || overlap(other) > overlap(pair)));
  }

  private List<Integer> ends(ColumnNames.Pair pair) {
    return List.of(pair.first() + columns.shift, pair.second() + columns.shift);
  }

  /** Whether two pairs of columns give one graph, as ids and names do. */
  private boolean nameTheSame(List<Integer> one, List<Integer> other) {
    Set<List<String>> matches = new HashSet<>();
    for (Row row : body) {
      for (int end = 0; end < 2; end++) {
        matches.add(List.of(row.cell(one.get(end)), row.cell(other.get(end))));
      }
    }
    return IntStream.range(0, 2)
        .allMatch(
            side ->
                matches.stream().map(match -> match.get(side)).distinct().count()
                    == matches.size());
  }

  private List<Integer> unnamed() throws GraphFileException {
    List<Integer> used = new ArrayList<>(columns.used());
    if (used.size() < 2) return List.of(0, 1);
    OtherTables.refuseShapes(columns, whole);
    while (used.size() > 2 && isIndex(used)) used.remove(0);
    List<Integer> rest = new ArrayList<>(used);
    boolean named = columns.header != null;
    rest.removeIf(
        column ->
            named
                && (ColumnNames.isMeasure(columns.name(column))
                    || ColumnNames.isId(columns.name(column))));
    rest.removeIf(column -> columns.values(column).stream().anyMatch(cell -> cell.startsWith("{")));
    if (rest.stream().filter(column -> !columns.hasFractions(column)).count() >= 2) {
      rest.removeIf(columns::hasFractions);
    }
    List<Integer> usual = used.subList(0, 2);
    if (rest.size() == 2 && overlap(rest) > 0) return rest;
    OtherTables.refuseLists(columns, usual);
    OtherTables.refuseVertices(columns, used, whole);
    if (used.size() == 2 || (rest.equals(usual) && !hasRival(usual, used))) return usual;
    List<List<Integer>> sharing =
        pairsOf(rest).stream().filter(pair -> overlap(pair) > 0 && !areNumeric(pair)).toList();
    if (sharing.size() == 1 && (delimited || named || isSafeBetweenBlanks(sharing.get(0), rest))) {
      return sharing.get(0);
    }
    if (sharing.isEmpty() && rest.size() > 2 && isPlainDefault(rest.subList(0, 2), rest, usual)) {
      return rest.subList(0, 2);
    }
    throw doubt(
        "it is not clear which of the " + used.size() + " columns are the ends of the edges");
  }

  /** Between blanks, a further column of words may be the rest of a label. */
  private boolean isSafeBetweenBlanks(List<Integer> pair, List<Integer> rest) {
    return rest.stream()
        .filter(column -> !pair.contains(column))
        .allMatch(
            column ->
                (column > pair.get(1) && columns.isNumeric(column))
                    || 2 * columns.values(column).size() <= body.size());
  }

  /** The first two, followed by weights, unless the values speak for another pair. */
  private boolean isPlainDefault(List<Integer> pair, List<Integer> rest, List<Integer> usual) {
    boolean weights = rest.stream().skip(2).allMatch(columns::isNumeric);
    boolean alike = columns.isNumeric(pair.get(0)) == columns.isNumeric(pair.get(1));
    boolean evident = overlap(pair) > 0 || (weights && alike && pair.equals(usual));
    return evident && (weights || delimited) && !hasRival(pair, rest);
  }

  private boolean hasRival(List<Integer> pair, List<Integer> others) {
    for (List<Integer> rival : pairsOf(others)) {
      boolean judged = whole || !rival.contains(pair.get(0));
      boolean measure =
          rival.stream().anyMatch(column -> ColumnNames.isMeasure(columns.name(column)));
      boolean varied = rival.stream().allMatch(column -> columns.values(column).size() > 2);
      // In a part of a table, even the true ends share little, so any lead counts if the first
      // column is odd.
      boolean ahead =
          overlap(rival) > 3 * overlap(pair)
              && (overlap(rival) >= KINDRED
                  || (!whole && overlap(pair) == 0 && isOdd(pair.get(0))));
      if (judged && !measure && varied && ahead) return true;
    }
    return false;
  }

  private boolean isOdd(int column) {
    return columns.isDistinct(column) && body.size() > 20;
  }

  private boolean isIndex(List<Integer> used) throws GraphFileException {
    int first = used.get(0);
    if (columns.header != null
        && columns
            .name(first)
            .matches("(?i)|#|unnamed: \\d+(\\.\\d+)?|index|level_\\d|X|\\.\\.\\.1")) {
      return columns.isNumeric(first) || columns.name(first).length() != 1;
    }
    if (!columns.countsUp(first) || body.size() < 2 || columns.header != null) return false;
    if (!columns.isNumeric(used.get(1)) && !columns.isNumeric(used.get(2))) return true;
    // A path numbered in order counts up too, but then each row's second end is the next row's
    // first.
    boolean path =
        IntStream.range(1, body.size() - 1)
            .allMatch(i -> body.get(i).cell(first).equals(body.get(i - 1).cell(used.get(1))));
    if (path
        || !columns.isWhole(used.get(2))
        || (!delimited && overlap(used.subList(1, 3)) < KINDRED)) {
      return false;
    }
    throw doubt("the first column counts up, so it could be an index or the first end");
  }

  private static List<List<Integer>> pairsOf(List<Integer> some) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_COMPARED, some.size()); i++) {
      for (int j = 0; j < i; j++) pairs.add(List.of(some.get(j), some.get(i)));
    }
    return pairs;
  }

  private double overlap(List<Integer> pair) {
    return columns.overlap(pair.get(0), pair.get(1));
  }

  private boolean areNumeric(List<Integer> pair) {
    return pair.stream().allMatch(columns::isNumeric);
  }

  private GraphFileException doubt(String cause) {
    return Faults.broken(
        columns.file,
        body.get(0).line(),
        cause + "; name the two with Options.columns. The table has " + columns.describe());
  }
}
