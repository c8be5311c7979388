package dev.mmvc.io.internal.format.pairs;

import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the labels and the entries of a matrix of values are, as its first rows show.
 *
 * @param header the columns' labels, or null
 * @param body the rows of the sample that hold entries
 */
record MatrixShape(@Nullable Row header, boolean rowLabels, boolean mirrored, List<Row> body) {
  /** How the rows' lengths change. A square may have either half blank. */
  enum Form {
    SQUARE,
    LOWER,
    UPPER
  }

  /** Null if the table is no such matrix. */
  static @Nullable MatrixShape of(Table table, @Nullable Boolean hasHeader) {
    List<Row> head = table.head();
    for (int titles = 0; titles < Math.min(Table.MOST_TITLES, head.size() - 1); titles++) {
      MatrixShape shape = guess(head.subList(titles, head.size()), hasHeader);
      if (shape.isMatrix(table.isWhole())) return shape;
      if (head.get(titles).filled() >= 2) break;
    }
    return null;
  }

  private static MatrixShape guess(List<Row> rows, @Nullable Boolean hasHeader) {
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
            .map(MatrixShape::essence)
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
    boolean header = hasHeader != null ? hasHeader : mirrored || words || counts;
    boolean rowLabels =
        (header && mirrored)
            || rest.stream().anyMatch(row -> !Values.fits(row.cell(0)))
            || (header
                && (first.cell(0).isEmpty() || corner)
                && rest.get(0).cells().size() >= first.cells().size()
                && new Row(0, margin).countsUp()
                && margin.size() > 1);
    return new MatrixShape(
        header ? first : null, rowLabels, header && mirrored, header ? rest : rows);
  }

  /** What is left of a label when R has made a column's name of it. */
  static String essence(String label) {
    return label.replaceAll("[^\\p{L}\\d_]", ".").replaceFirst("^X(?=[\\d._])", "");
  }

  int offset() {
    return rowLabels ? 1 : 0;
  }

  /** The labels above the entries, without any corner. */
  List<String> columnLabels() {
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
  int filled(Row row) {
    int end = row.cells().size();
    while (end > offset() && row.cell(end - 1).isEmpty()) end--;
    return end - offset();
  }

  Form form() {
    if (body.size() < 2) return Form.SQUARE;
    int first = filled(body.get(0));
    if (first <= 1
        && IntStream.range(0, body.size()).allMatch(i -> filled(body.get(i)) == first + i)) {
      return Form.LOWER;
    }
    int widest = body.get(0).cells().size();
    return IntStream.range(0, body.size()).allMatch(i -> body.get(i).cells().size() == widest - i)
        ? Form.UPPER
        : Form.SQUARE;
  }

  /**
   * Whether a triangle has the entries of each item with itself, which are all the same, or near 1.
   */
  boolean hasDiagonal() {
    boolean lower = form() == Form.LOWER;
    List<String> edge =
        body.stream()
            .map(row -> row.cell(offset() + (lower ? Math.max(0, filled(row) - 1) : 0)))
            .toList();
    if (filled(body.get(0)) == 0) return false;
    return new HashSet<>(edge).size() == 1
        || edge.stream().allMatch(cell -> cell.matches("0([.,]0*)?|100([.,]0*)?|1([.,]0*)?"));
  }

  Stream<String> entries() {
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
        IntStream.range(0, rows).mapToObj(i -> entry(i, i)).distinct().count() == 1;
    return (sameDiagonal && size > 3)
        || IntStream.range(0, rows)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> agree(entry(i, j), entry(j, i))));
  }

  private String entry(int row, int column) {
    return body.get(row).cell(column + offset());
  }

  private static boolean agree(String one, String other) {
    return one.equals(other) || Values.isAbsent(one) || Values.isAbsent(other);
  }
}
