package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with two items and their values in each row.
 *
 * @param first the columns that name one item, and {@code second} those of the other
 * @param keyed null if one column names each
 * @param values for each value that is wanted, the columns that may give it
 * @param tool the program whose header this is, or empty
 */
public record PairLayout(
    Table table,
    Heading heading,
    Columns columns,
    List<Integer> first,
    List<Integer> second,
    @Nullable KeyedNames keyed,
    int[][] values,
    String tool,
    String endsReason)
    implements Layout {
  static PairLayout of(Table table, Wishes wishes) throws GraphFileException {
    Tools.Match known = Tools.pairsIn(table);
    Heading heading =
        known != null
            ? Heading.at(table, known.header(), "it is " + known.tool().name() + "'s")
            : heading(table, wishes);
    Columns columns = heading.columns(table);
    if (columns.body.isEmpty() && columns.header == null) {
      throw Faults.broken(table.file(), 0, "the file has no data");
    }
    List<Integer> ends =
        wishes.columns().isEmpty() ? List.of() : columns.findBoth(wishes.columns());
    if (known != null) {
      List<Integer> first = shifted(known.first(), columns);
      List<Integer> second = shifted(known.second(), columns);
      int main = known.names().main();
      if (List.of(first.get(main), second.get(main)).containsAll(ends)) {
        return new PairLayout(
            table,
            heading,
            columns,
            first,
            second,
            known.names(),
            tested(columns, Stream.concat(first.stream(), second.stream()).toList(), wishes),
            known.tool().name(),
            "an item is told by " + String.join(", ", known.names().columns()));
      }
    }
    String why = "the ends are the columns that were named";
    if (ends.isEmpty()) {
      ends = byNames(columns);
      why = "the ends are the columns whose names pair up";
    }
    if (ends.isEmpty()) {
      ends = byValues(columns, wishes);
      why = "the ends are the first columns that are not values";
    }
    return new PairLayout(
        table,
        heading,
        columns,
        ends.subList(0, 1),
        ends.subList(1, 2),
        null,
        tested(columns, ends, wishes),
        "",
        why);
  }

  private static Heading heading(Table table, Wishes wishes) throws GraphFileException {
    long top =
        table.head().stream()
            .limit(Table.MOST_TITLES)
            .filter(row -> row.filled() >= 3)
            .mapToLong(Row::line)
            .findFirst()
            .orElse(Long.MAX_VALUE);
    Heading.Sign likely =
        row ->
            row.filled() >= 3
                && row.line() <= top
                && (Heading.isAboveValues(row, table)
                    || wishes.values().stream()
                        .flatMap(name -> Stream.of(name.split(",", -1)))
                        .anyMatch(name -> !Values.fits(name) && row.find(name) >= 0));
    return Heading.find(
        table,
        wishes.header(),
        row ->
            row.filled() < 2
                || (row.line() < top
                    && top < Long.MAX_VALUE
                    && !Heading.recurs(row.cell(0), table.head(), table.head().indexOf(row))),
        row ->
            !table.head().contains(row)
                && likely.isIn(row)
                && table.head().stream()
                    .noneMatch(own -> own.line() == top && Heading.isAboveValues(own, table)),
        likely);
  }

  private static List<Integer> shifted(List<Integer> some, Columns columns) {
    return some.stream().map(column -> column + columns.shift).toList();
  }

  @Override
  public String name() {
    return tool.isEmpty() ? "pairs" : "pairs from " + tool;
  }

  @Override
  public Map<String, Object> roles() {
    int main = keyed == null ? 0 : keyed.main();
    return Map.of("ends", List.of(columns.title(first.get(main)), columns.title(second.get(main))));
  }

  @Override
  public List<String> reasons() {
    return List.of("each row is a pair, as the rows are no matrix", heading.reason(), endsReason);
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

  private static List<Integer> byValues(Columns columns, Wishes wishes) throws GraphFileException {
    List<Integer> rest = new ArrayList<>(columns.used());
    for (String name : wishes.values()) {
      if (!name.isEmpty()) rest.removeAll(named(columns, name));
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
            + " them with Options.columns. The table has "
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

  /** A name with commas stands for several columns, unless one is called just that. */
  private static List<Integer> named(Columns columns, String name) throws GraphFileException {
    List<Integer> found = new ArrayList<>();
    boolean whole = columns.header != null && columns.header.find(name) >= 0;
    for (String part : whole ? new String[] {name} : name.split(",", -1)) {
      found.add(columns.find(part.strip()));
    }
    return found;
  }

  private static int[][] tested(Columns columns, List<Integer> ends, Wishes wishes)
      throws GraphFileException {
    int[][] tested = new int[wishes.values().size()][];
    for (int i = 0; i < tested.length; i++) {
      String name = wishes.values().get(i);
      List<Integer> found =
          name.isEmpty() ? List.of(onlyValues(columns, ends)) : named(columns, name);
      if (!Collections.disjoint(found, ends)) {
        throw Faults.broken(
            columns.file,
            0,
            Faults.quote(name)
                + " names the items, and is no value; the table has "
                + columns.describe());
      }
      tested[i] = found.stream().mapToInt(column -> column).toArray();
    }
    return tested;
  }

  private static int onlyValues(Columns columns, List<Integer> ends) throws GraphFileException {
    List<Integer> others =
        IntStream.range(0, columns.width())
            .boxed()
            .filter(column -> !ends.contains(column) && !isIndex(columns, column))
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
