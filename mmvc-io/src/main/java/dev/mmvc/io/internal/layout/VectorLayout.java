package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Weighing;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a vector in each row. */
public record VectorLayout(
    Table table, Heading heading, Columns columns, ItemRows.Roles itemRoles, boolean given)
    implements Layout {
  static VectorLayout of(Table table, Wishes wishes) throws GraphFileException {
    VectorLayout words =
        wishes.columns().isEmpty() && wishes.header() == null ? ofWords(table.sample()) : null;
    if (words != null) return words;

    Heading heading =
        Heading.find(
            table,
            wishes.header(),
            row -> row.filled() < 2 && table.dialect().width() > 2,
            row ->
                !wishes.columns().isEmpty()
                    && wishes.columns().stream()
                        .allMatch(name -> !name.matches("\\d+") && row.find(name) >= 0),
            row -> isHeader(row, table));
    Columns columns = heading.columns(table);
    // With commas, a cell too many could be a decimal comma.
    if (table.dialect().delimiter() != ',' && !FeatureColumns.isId(columns, 0)) {
      columns = columns.allowingTextAsRowNames();
    }
    if (columns.body.isEmpty()) {
      throw Faults.broken(table.file(), 0, "the file has no data: it lists no vector");
    }
    if (columns.header == null && table.sample().isNamed("eigenvec")) {
      List<String> names =
          IntStream.range(0, columns.width())
              .mapToObj(k -> k == 0 ? "FID" : k == 1 ? "IID" : "PC" + (k - 1))
              .toList();
      columns = new Columns(table.file(), new Row(0, names), columns.body);
    }
    List<Integer> features =
        wishes.columns().isEmpty()
            ? FeatureColumns.find(columns, columns.among(wishes.otherUses()))
            : named(columns, wishes.columns());
    ItemRows.Roles roles =
        ItemColumns.of(
            columns,
            features,
            wishes.weighing().attribute() == null ? Weighing.NONE : wishes.weighing(),
            wishes,
            0);
    return new VectorLayout(table, heading, columns, roles, !wishes.columns().isEmpty());
  }

  /**
   * The text of word2vec, whose first line counts the words and their values, or of GloVe; else
   * null.
   */
  private static @Nullable VectorLayout ofWords(Sample sample) {
    Table table = Table.with(sample, Dialect.WORDS);
    List<Row> rows = table.head();
    if (rows.size() < 2) return null;
    int width = rows.get(1).cells().size();
    Row top = rows.get(0);
    boolean counted =
        top.cells().size() == 2
            && top.cell(0).matches("\\d{1,9}")
            && top.cell(1).equals(Integer.toString(width - 1))
            && width > 2;
    List<Row> body = rows.subList(counted ? 1 : 0, rows.size());
    boolean fits =
        body.stream()
                .allMatch(
                    row ->
                        row.cells().size() == width
                            && row.cells().stream().skip(1).allMatch(Decimals::isNumber))
            && body.get(0).cells().stream().anyMatch(Values::isFraction);
    if (!fits
        || !(counted
            || (width > 3
                && !sample.isNamed("eigenvec")
                && body.stream()
                    .anyMatch(
                        row ->
                            !Values.fits(row.cell(0))
                                && !row.cell(0).startsWith("#")
                                && !row.cell(0).matches("\".+\""))))) {
      return null;
    }
    return new VectorLayout(
        table,
        new Heading(rows.subList(0, counted ? 1 : 0), null, "each line is a word and its vector"),
        new Columns(sample.name(), null, body),
        new ItemRows.Roles(List.of(0), -1, IntStream.range(1, width).boxed().toList(), 0),
        false);
  }

  /** The number of vectors that the first line declares, or -1. */
  public int declared() {
    return table.dialect().words() && !heading.titles().isEmpty()
        ? Integer.parseInt(heading.titles().get(0).cell(0))
        : -1;
  }

  /** Pandas calls its columns 0, 1, 2, which whole numbers below them could be too. */
  private static boolean isHeader(Row row, Table table) throws GraphFileException {
    List<String> cells = row.cells();
    Row numbers =
        new Row(
            row.line(),
            cells.subList(
                cells.size() > 1 && !Values.isNumber(cells.get(0)) ? 1 : 0, cells.size()));
    Columns below = table.under(row);
    if (!numbers.countsUp() || numbers.cells().size() < 2) {
      return Heading.isAboveValues(row, table)
          || NumberedHeader.isIn(row, table, false)
          || below.used().stream()
              .anyMatch(
                  column ->
                      (VectorCells.isList(below, column)
                              || below.holds(column, VectorCells::isTruth))
                          && !VectorCells.isTruth(row.cell(column))
                          && !VectorCells.isList(row.cell(column))
                          && row.cell(column).matches("[^\\[{(].*"));
    }
    if ((!Values.isNumber(cells.get(0)) && numbers.cells().size() > 7)
        || cells.get(0).isEmpty()
        || below.used().stream().anyMatch(below::hasFractions)) {
      return true;
    }
    throw NumberedHeader.doubt(row, table);
  }

  /** Each name is a column, or FIRST:LAST. */
  public static List<Integer> named(Columns columns, List<String> names) throws GraphFileException {
    Set<Integer> found = new LinkedHashSet<>();
    for (String name : names) {
      boolean isRange =
          name.contains(":") && (columns.header == null || columns.header.find(name) < 0);
      int first = columns.find(isRange ? name.substring(0, name.indexOf(':')) : name);
      int last = isRange ? columns.find(name.substring(name.indexOf(':') + 1)) : first;
      for (int column = Math.min(first, last); column <= Math.max(first, last); column++) {
        if (!found.add(column)) {
          throw Faults.broken(columns.file, 0, "Options.columns names the same column twice");
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public String name() {
    return "vectors";
  }

  @Override
  public Map<String, Object> roles() {
    return Map.of("features", itemRoles.axes().stream().map(columns::title).toList());
  }

  @Override
  public List<String> reasons() {
    return List.of(
        heading.reason(),
        given
            ? "the features are the columns that were named"
            : "the features are the columns of numbers, but for ids and those that an option"
                + " names");
  }
}
