package dev.mmvc.io.internal.rows;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Markers;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, seen by columns. */
public final class Columns {
  private static final int MOST_DESCRIBED = 8;

  public final String file;
  public final @Nullable Row header;
  public final List<Row> body;

  /** R writes no name over its column of row names, so its header is one cell short. */
  public final int shift;

  private final Map<Integer, Set<String>> values = new HashMap<>();
  private @Nullable List<Integer> used;

  public Columns(String file, @Nullable Row header, List<Row> body) {
    this(file, header, body, false);
  }

  private Columns(String file, @Nullable Row header, List<Row> body, boolean rowNamesAreText) {
    this.file = file;
    this.header = header;
    this.body = body;
    boolean shorter =
        header != null
            && !body.isEmpty()
            && body.stream()
                .allMatch(
                    row ->
                        row.cells().size() == header.cells().size() + 1
                            && row.filled() == row.cells().size());
    boolean rowNames =
        shorter && (isNumeric(0) ? countsUp(0) || !isNumeric(1) : rowNamesAreText) && isDistinct(0);
    shift = rowNames ? 1 : 0;
  }

  /** The same for a table whose header cannot be meant for a first column of text. */
  public Columns allowingTextAsRowNames() {
    return new Columns(file, header, body, true);
  }

  /** The columns that have anything in them. */
  public List<Integer> used() {
    List<Integer> known = used;
    if (known == null) {
      int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      known =
          IntStream.range(0, width)
              .filter(column -> body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
              .boxed()
              .toList();
      used = known;
    }
    return known;
  }

  /** The number of cells in a row. */
  public int width() {
    return header != null
        ? header.cells().size() + shift
        : body.stream().mapToInt(row -> row.cells().size()).findFirst().orElse(0);
  }

  /** The column's name, or else its number. */
  public String title(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : name(column);
  }

  public List<String> titles() {
    return IntStream.range(0, width()).mapToObj(this::title).toList();
  }

  public String name(int column) {
    return header == null || column < shift ? "" : header.cell(column - shift);
  }

  /** The distinct values, without empty ones and their markers. */
  public Set<String> values(int column) {
    return values.computeIfAbsent(
        column,
        unused ->
            body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !Markers.isMissing(cell))
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  public boolean isNumeric(int column) {
    return values(column).stream().allMatch(Decimals::isNumber);
  }

  public boolean isWhole(int column) {
    return values(column).stream()
        .allMatch(cell -> cell.matches("\\d+(\\.0*)?|\\d\\.\\d{18}e\\+\\d\\d"));
  }

  public boolean hasFractions(int column) {
    return isNumeric(column)
        && values(column).stream().anyMatch(cell -> cell.matches("-?\\d*[.,]\\d*[1-9]\\d*"));
  }

  public boolean isDistinct(int column) {
    return values(column).size() == body.size();
  }

  public boolean countsUp(int column) {
    return new Row(0, body.stream().map(row -> row.cell(column)).toList()).countsUp();
  }

  /** The values that two columns share, over those that either has. */
  public double overlap(int first, int second) {
    double shared = (double) values(first).stream().filter(values(second)::contains).count();
    return shared / Math.max(1, values(first).size() + values(second).size() - shared);
  }

  /** The column that the user has named, by its header or by its number from 1. */
  public int find(String name) throws GraphFileException {
    int exact = header == null ? -1 : header.cells().indexOf(name);
    if (exact < 0
        && name.matches("[1-9]\\d{0,5}")
        && (Integer.parseInt(name) <= width() || used().contains(Integer.parseInt(name) - 1))) {
      return Integer.parseInt(name) - 1;
    }
    int found = exact >= 0 || header == null ? exact : header.find(name);
    if (found >= 0) return found + shift;
    throw Faults.broken(
        file, 0, "the table has no column " + Faults.quote(name) + "; it has " + describe());
  }

  /** Each column with a few of its values, so that the user can choose and need not guess. */
  public String describe() {
    return describe(body.isEmpty() ? IntStream.range(0, width()).boxed().toList() : used());
  }

  public String describe(List<Integer> some) {
    return some.stream()
            .limit(MOST_DESCRIBED)
            .map(
                column ->
                    "column "
                        + (column + 1)
                        + (name(column).isEmpty() ? "" : " " + Faults.quote(name(column)))
                        + values(column).stream()
                            .limit(3)
                            .map(Faults::shortWord)
                            .collect(Collectors.joining(", ", " (", ")")))
            .collect(Collectors.joining(", "))
        + (some.size() > MOST_DESCRIBED ? ", and " + (some.size() - MOST_DESCRIBED) + " more" : "");
  }

  /** The columns as an option takes them, with a range for those that stand together. */
  public String spell(List<Integer> some) {
    boolean together =
        some.size() > 2 && some.get(some.size() - 1) - some.get(0) == some.size() - 1;
    IntFunction<String> one =
        column ->
            name(column).matches("[A-Za-z_][\\w.]*") ? name(column) : Integer.toString(column + 1);
    return together
        ? one.apply(some.get(0)) + ":" + one.apply(some.get(some.size() - 1))
        : some.stream().limit(MOST_DESCRIBED).map(one::apply).collect(Collectors.joining(","))
            + (some.size() > MOST_DESCRIBED ? ",..." : "");
  }

  /** Whether all its values pass a test, and there are any. */
  public boolean holds(int column, Predicate<String> test) {
    return !values(column).isEmpty() && values(column).stream().allMatch(test);
  }

  /** The columns of this table among those that options name. */
  public Set<Integer> among(List<String> names) {
    Row titles = new Row(0, titles());
    return names.stream()
        .map(titles::findNamed)
        .filter(column -> column >= 0)
        .collect(Collectors.toSet());
  }

  /** The columns that the user has named. */
  public List<Integer> findAll(List<String> given) throws GraphFileException {
    Set<Integer> found = new LinkedHashSet<>();
    for (String name : given) {
      if (!found.add(find(name))) {
        throw Faults.broken(file, 0, "Options.columns names the same column twice");
      }
    }
    return List.copyOf(found);
  }

  /** The same, where they are the two ends of a pair. */
  public List<Integer> findBoth(List<String> given) throws GraphFileException {
    if (given.size() == 2) return findAll(given);
    throw Faults.broken(
        file, 0, "Options.columns takes the two columns of the ends, with a comma between them");
  }
}
