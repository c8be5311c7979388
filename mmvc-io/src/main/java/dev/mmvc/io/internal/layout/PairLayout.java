package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.items.Particulars;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Times;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with two items in each row, and perhaps their values. An edge is a pair without values.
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
    String endsReason,
    Wishes wishes)
    implements Layout {
  /**
   * Names that a pair's value may have. A column called distance or similarity is meant if no other
   * has one.
   */
  private static final String VALUE =
      "(.*_)?(dist|distance|(dis)?similarity|sim|identity|corr|correlation|minutes|duration|time|km)|cost|value|weight|score";

  static PairLayout of(Table table, Wishes wishes) throws GraphFileException {
    Tools.Match known = Tools.pairsIn(table);
    boolean edges = wishes.values().isEmpty() && known == null;
    Heading heading =
        known != null
            ? Heading.at(table, known.header(), "it is " + known.tool().name() + "'s")
            : edges ? EdgeHeading.of(table, wishes) : heading(table, wishes);
    Columns columns = heading.columns(table);
    if (columns.body.isEmpty() && (columns.header == null || (edges && table.typed() == null))) {
      throw Faults.broken(
          table.file(),
          0,
          "the file has no data" + (columns.header == null ? "" : ", only a header"));
    }
    if (edges && !columns.body.isEmpty()) {
      Widths.checkSample(table.file(), table.head(), columns, table.dialect());
    }
    Particulars given = wishes.particulars();
    List<String> named = wishes.columns();
    List<Integer> ends = named.isEmpty() ? List.of() : columns.findBoth(named);
    if (known != null && given.from() == null) {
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
            "an item is told by " + String.join(", ", known.names().columns()),
            wishes);
      }
    }
    String why =
        ends.isEmpty()
            ? "the ends are the only two columns that their names or values allow"
            : "the ends are the columns that were named";
    if (ends.isEmpty()) ends = findEnds(table, columns, wishes, edges);
    if (given.from() == null) Fragments.refuseMarkedEnds(columns, ends);
    return new PairLayout(
        table,
        heading,
        columns,
        ends.subList(0, 1),
        ends.subList(1, 2),
        null,
        tested(columns, ends, wishes),
        "",
        why,
        wishes);
  }

  private static List<Integer> findEnds(Table table, Columns columns, Wishes wishes, boolean edges)
      throws GraphFileException {
    Set<Integer> values = new HashSet<>();
    for (String name : wishes.values()) {
      if (!name.isEmpty()) values.addAll(named(columns, name));
    }
    Ends finder = new Ends(columns, table);
    if (edges && columns.header != null && EdgeHeading.namedEnds(columns.header).isEmpty()) {
      OtherTables.refuseByHeader(columns, columns.header);
    }
    List<Integer> ends = finder.byNames(values);
    if (ends.isEmpty() && edges) {
      if (columns.used().size() < 2) return List.of(0, 1);
      OtherTables.refuseUnnamed(columns, table.isWhole());
    }
    if (ends.isEmpty()) ends = finder.byElimination(values);
    if (edges) OtherTables.refuseEnds(columns, ends);
    return ends;
  }

  /** Whether the rows are plain edges, from no known tool. */
  public boolean isEdges() {
    return values.length == 0 && tool.isEmpty();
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
    return isEdges() ? "edges" : tool.isEmpty() ? "pairs" : "pairs from " + tool;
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
          name.isEmpty() ? List.of(onlyValues(columns, ends, wishes)) : named(columns, name);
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

  private static int onlyValues(Columns columns, List<Integer> ends, Wishes wishes)
      throws GraphFileException {
    Set<Integer> taken = columns.among(wishes.otherUses());
    List<Integer> others =
        IntStream.range(0, columns.width())
            .boxed()
            .filter(
                column ->
                    !ends.contains(column)
                        && !taken.contains(column)
                        && !(column == 0 && Ends.isIndex(columns, column)))
            .filter(column -> !columns.name(column).isEmpty() || columns.used().contains(column))
            .toList();
    List<Integer> numeric =
        others.stream().filter(column -> mayHoldValues(columns, column)).toList();
    // Reading the only column of values names the line of its bad cell.
    if (numeric.isEmpty()) {
      numeric =
          others.stream()
              .filter(column -> columns.values(column).stream().anyMatch(Values::fits))
              .toList();
    }
    if (numeric.size() == 1) return numeric.get(0);
    List<Integer> usual =
        numeric.stream()
            .filter(column -> ColumnNames.isCalled(columns.name(column), VALUE))
            .toList();
    if (usual.size() == 1
        && ColumnNames.isCalled(
            columns.name(usual.get(0)),
            wishes.sought() == Wishes.Sought.PAIRS_OR_SITES
                    || Boolean.FALSE.equals(wishes.particulars().areSimilarities())
                ? "dist|distance"
                : "similarity")) {
      return usual.get(0);
    }
    Boolean alike = wishes.particulars().areSimilarities();
    if (alike != null) {
      throw Faults.broken(
          columns.file,
          0,
          "give Options."
              + (alike ? "similarities" : "distances")
              + " the name of its column; the table has "
              + columns.describe());
    }
    throw Faults.broken(
        columns.file,
        0,
        numeric.isEmpty()
            ? "no column has numbers for the condition to test. The table has " + columns.describe()
            : "several columns have values, so write the condition as COLUMN=VALUE, for one of "
                + columns.describe(numeric));
  }

  /** Some bad cells, or a unit in each, must not hand the role to another column. */
  private static boolean mayHoldValues(Columns columns, int column) {
    Set<String> cells = columns.values(column);
    return 2 * cells.stream().filter(Values::fits).count() >= cells.size()
        || Fragments.hidesNumbers(columns, column)
        || columns.holds(column, cell -> Times.isTime(cell) && !Times.isDate(cell))
        || (ColumnNames.isCalled(columns.name(column), VALUE)
            && cells.stream().anyMatch(cell -> !Times.isDate(cell) && cell.matches(".*\\d.*")));
  }
}
