package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.util.Names;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where the labels and the entries of a matrix of values are, as its first rows show.
 *
 * @param header the columns' labels, or null
 * @param mirrored whether the rows are found by their labels
 * @param body the rows of the sample that hold entries
 * @param diagonal whether each item has an entry with itself
 */
public record MatrixLayout(
    Table table,
    @Nullable Row header,
    boolean rowLabels,
    boolean mirrored,
    List<Row> body,
    Form form,
    boolean diagonal)
    implements Layout {
  /** How the rows' lengths change. A square may have either half blank. */
  public enum Form {
    SQUARE,
    LOWER,
    UPPER
  }

  /** Null if the table is no such matrix. */
  static @Nullable MatrixLayout find(Table table, Wishes wishes) {
    List<Row> head = table.head();
    for (int titles = 0; titles < Math.min(Table.MOST_TITLES, head.size() - 1); titles++) {
      MatrixLayout shape = guess(table, head.subList(titles, head.size()), wishes);
      if (shape.isMatrix(table.isWhole())) return shape;
      if (head.get(titles).filled() >= 2) break;
    }
    return null;
  }

  private static MatrixLayout guess(Table table, List<Row> all, Wishes wishes) {
    Boolean hasHeader = wishes.header();
    List<Row> rows =
        all.size() > 2 && Row.isTotal(all.get(all.size() - 1).cell(0))
            ? all.subList(0, all.size() - 1)
            : all;
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean named = first.cells().stream().noneMatch(Values::isFraction);
    boolean corner =
        !Values.fits(first.cell(0))
            || first.cell(0).isEmpty()
            || rest.stream().allMatch(row -> row.cells().size() == first.cells().size() + 1);
    Set<String> names =
        first.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .map(MatrixLayout::essence)
            .collect(Collectors.toSet());
    List<String> margin = rest.stream().map(row -> essence(row.cell(0))).toList();
    boolean mirrored =
        named
            && corner
            && new HashSet<>(margin).size() == margin.size()
            && 2 * margin.stream().filter(names::contains).count() >= margin.size();
    boolean words = first.cells().stream().skip(1).anyMatch(cell -> !Values.fits(cell));
    boolean counts =
        first.cells().size() > 2
            && first.countsUp()
            && rest.stream().flatMap(row -> row.cells().stream()).anyMatch(Values::isFraction);
    boolean header =
        hasHeader != null ? hasHeader : table.typed() != null || mirrored || words || counts;
    boolean rowLabels =
        wishes.rowLabels() != null
            ? wishes.rowLabels()
            : (header && mirrored)
                || rest.stream().anyMatch(row -> !Values.fits(row.cell(0)))
                || (header
                    && (first.cell(0).isEmpty() || corner)
                    && rest.get(0).cells().size() >= first.cells().size()
                    && new Row(0, margin).countsUp()
                    && margin.size() > 1);
    List<Row> body = header ? rest : rows;
    return new MatrixLayout(
        table,
        header ? first : null,
        rowLabels,
        header && mirrored && rowLabels,
        body,
        formOf(body, rowLabels ? 1 : 0),
        true);
  }

  private static boolean startWithIds(List<Row> rows) {
    return rows.stream().allMatch(row -> row.cell(0).matches("\\d+"))
        && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
  }

  /**
   * Whether it is such a matrix even without a threshold, and not by chance a short list of edges.
   */
  boolean isEvident() {
    return body.size() > 2 && entries().anyMatch(Values::isFraction);
  }

  /** Settles what only a triangle leaves open. */
  MatrixLayout settled(Wishes wishes) throws GraphFileException {
    List<String> labels = columnLabels();
    if (!labels.isEmpty() && Row.isTotal(labels.get(labels.size() - 1))) {
      throw Faults.broken(
          table.file(),
          requireNonNull(header).line(),
          "the last column looks like totals; remove it");
    }
    if (form() == Form.SQUARE) return this;
    boolean bare = header == null && !rowLabels;
    if (bare
        && wishes.rowLabels() == null
        && wishes.diagonal() == null
        && startWithIds(body)
        && !hasEvenEdge()) {
      throw Faults.broken(
          table.file(),
          body.get(0).line(),
          "the first column of this triangle could be labels or values; say which with"
              + " Options.rowLabels(true) or Options.rowLabels(false)");
    }
    Boolean told =
        wishes.diagonal() != null
            ? wishes.diagonal()
            : bare ? Tools.hasDiagonal(table.sample()) : null;
    if (told == null && bare && !hasEvenEdge()) {
      throw Faults.broken(
          table.file(),
          0,
          "this triangle may or may not hold its diagonal. Say which:\n"
              + "  Options.diagonal(true) for "
              + body.size()
              + " items\n  Options.diagonal(false) for "
              + (body.size() + 1));
    }
    return new MatrixLayout(
        table, header, rowLabels, mirrored, body, form, told != null ? told : hasEvenEdge());
  }

  @Override
  public String name() {
    return form() == Form.SQUARE
        ? "square matrix"
        : Names.of(form()) + " triangle " + (diagonal ? "with" : "without") + " its diagonal";
  }

  @Override
  public List<String> reasons() {
    return List.of(
        form() == Form.SQUARE
            ? "the values form a square"
            : "each row has one value "
                + (form() == Form.LOWER ? "more" : "less")
                + " than the last",
        margins(header, rowLabels));
  }

  static String margins(@Nullable Row header, boolean rowLabels) {
    if (header == null) {
      return rowLabels
          ? "the first column has the labels"
          : "there are no labels, so the items count from 0";
    }
    return "line "
        + header.line()
        + (rowLabels ? " and the first column have" : " has")
        + " the labels";
  }

  /** What is left of a label when R has made a column's name of it. */
  public static String essence(String label) {
    return label.replaceAll("[^\\p{L}\\d_]", ".").replaceFirst("^X(?=[\\d._])", "");
  }

  public int offset() {
    return rowLabels ? 1 : 0;
  }

  /** The labels above the entries, without any corner. */
  public List<String> columnLabels() {
    if (header == null) return List.of();
    List<String> cells = new ArrayList<>(header.cells());
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    boolean firstIsItem =
        body.stream()
                .anyMatch(
                    row ->
                        row.cell(0).equals(cells.get(0))
                            || essence(row.cell(0)).equals(essence(cells.get(0))))
            || body.stream().anyMatch(row -> filled(row) >= cells.size());
    return rowLabels && (cells.get(0).isEmpty() || !firstIsItem)
        ? cells.subList(1, cells.size())
        : cells;
  }

  /** The entries of a row, up to the last that is not blank. */
  public int filled(Row row) {
    return filled(row, offset());
  }

  private static int filled(Row row, int offset) {
    int end = row.cells().size();
    while (end > offset && row.cell(end - 1).isEmpty()) end--;
    return end - offset;
  }

  private static Form formOf(List<Row> body, int offset) {
    if (body.size() < 2) return Form.SQUARE;
    int first = filled(body.get(0), offset);
    if (first <= 1
        && IntStream.range(0, body.size())
            .allMatch(i -> filled(body.get(i), offset) == first + i)) {
      return Form.LOWER;
    }
    int widest = body.get(0).cells().size();
    return IntStream.range(0, body.size()).allMatch(i -> body.get(i).cells().size() == widest - i)
        ? Form.UPPER
        : Form.SQUARE;
  }

  /** The entries that are the diagonal, if the triangle has one. */
  private List<String> edge() {
    boolean lower = form() == Form.LOWER;
    return body.stream()
        .map(row -> row.cell(offset() + (lower ? Math.max(0, filled(row) - 1) : 0)))
        .toList();
  }

  /** Whether they are all the same, or 0, 1 or 100. */
  private boolean hasEvenEdge() {
    return filled(body.get(0)) > 0
        && (new HashSet<>(edge()).size() == 1
            || edge().stream()
                .allMatch(cell -> cell.matches("0([.,]0*)?|100([.,]0*)?|1([.,]0*)?")));
  }

  public Stream<String> entries() {
    return body.stream().flatMap(row -> row.cells().stream().skip(offset()));
  }

  private boolean isMatrix(boolean whole) {
    if (!entries().allMatch(Values::fits) || entries().noneMatch(Values::isNumber)) return false;
    if (mirrored) return body.size() > 1 || columnLabels().size() > 2 || !whole;
    if (form() != Form.SQUARE) return body.size() > 2 || rowLabels;
    int size = header != null ? columnLabels().size() : body.get(0).cells().size() - offset();
    if (body.size() < 2 || (whole ? body.size() != size : size < Math.max(8, body.size()))) {
      return false;
    }
    if (header != null && ColumnNames.pairs(header).stream().anyMatch(ColumnNames.Pair::known)) {
      return false;
    }
    int rows = Math.min(body.size(), 100);
    boolean sameDiagonal =
        IntStream.range(0, rows)
            .allMatch(
                i ->
                    !Values.isAbsent(entry(0, 0))
                        ? agree(entry(i, i), entry(0, 0))
                        : entry(i, i).equals(entry(0, 0)));
    return (sameDiagonal
            && (size > 3
                || (size == 3
                    && (Decimals.isZero(entry(0, 0)) || entry(0, 0).matches("1(\\.0*)?"))
                    && entries().anyMatch(Values::isFraction))))
        || IntStream.range(0, rows)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> agree(entry(i, j), entry(j, i))));
  }

  private String entry(int row, int column) {
    return body.get(row).cell(column + offset());
  }

  private static boolean agree(String one, String other) {
    // A computed matrix is symmetric only up to rounding.
    return one.equals(other)
        || Values.isAbsent(one)
        || Values.isAbsent(other)
        || Math.abs(NumberUtils.toDouble(one, Double.NaN) - NumberUtils.toDouble(other, Double.NaN))
            < 1e-6;
  }
}
