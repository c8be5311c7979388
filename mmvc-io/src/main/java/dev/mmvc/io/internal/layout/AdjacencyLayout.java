package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Markers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An adjacency matrix: which margins hold labels, and the rows of the sample below any header.
 *
 * @param given whether the user has said that it is one
 */
public record AdjacencyLayout(
    Table table, @Nullable Row header, boolean rowLabels, List<Row> body, boolean given)
    implements Layout {
  @Override
  public String name() {
    return "adjacency matrix";
  }

  @Override
  public List<String> reasons() {
    return List.of(
        given ? "that format was given" : "the numbers form a square, and no threshold was given",
        MatrixLayout.margins(header, rowLabels));
  }

  static @Nullable AdjacencyLayout of(Table table, boolean given) {
    List<Row> sampled = table.head();
    int titles = 0;
    while (titles < sampled.size() - 1
        && sampled.get(titles).filled() < 2
        && !isEntry(sampled.get(titles).cell(0))) {
      titles++;
    }
    List<Row> rows = sampled.subList(titles, sampled.size());
    if (rows.isEmpty()) return null;
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    int width = first.cells().size();
    boolean shortHeader =
        !rest.isEmpty() && rest.stream().allMatch(row -> row.cells().size() == width + 1);
    boolean corner =
        !rest.isEmpty()
            && first.cell(0).isEmpty()
            && first.filled() == width - 1
            && !rest.get(0).cell(0).isEmpty();
    boolean words = first.cells().stream().skip(1).anyMatch(cell -> !isEntry(cell));
    boolean counts = width > 2 && first.countsUp() && rest.size() != width - 1;
    boolean mirrored =
        !isEntry(first.cell(0))
            && !rest.isEmpty()
            && rest.stream().allMatch(row -> first.cells().contains(row.cell(0)));
    boolean rowLabels =
        shortHeader || corner || mirrored || rest.stream().anyMatch(row -> !isEntry(row.cell(0)));
    boolean header = table.typed() != null || shortHeader || corner || words || counts || mirrored;
    return new AdjacencyLayout(
        table, header ? first : null, rowLabels, header ? rest : rows, given);
  }

  /**
   * The same table as a square of values. R and pandas number the rows where only the columns have
   * names.
   */
  public MatrixLayout asMatrix() {
    Row margin = new Row(0, body.stream().map(row -> row.cell(0)).toList());
    boolean byLabel =
        header != null
            && rowLabels
            && !(margin.countsUp() && !columnLabels().containsAll(margin.cells()));
    return new MatrixLayout(
        table, header, rowLabels, byLabel, body, MatrixLayout.Form.SQUARE, true);
  }

  private int offset() {
    return rowLabels ? 1 : 0;
  }

  int size() {
    int widest = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0) - offset();
    return header == null ? widest : Math.max(widest, header.cells().size() - offset());
  }

  private List<String> columnLabels() {
    List<String> cells = requireNonNull(header).cells();
    return cells.subList(Math.max(0, cells.size() - size()), cells.size());
  }

  String entry(int row, int column) {
    return body.get(row).cell(column + offset());
  }

  Stream<String> entries() {
    return body.stream().flatMap(row -> row.cells().stream().skip(offset()));
  }

  public static boolean isEntry(String cell) {
    return cell.isEmpty()
        || Markers.isMissing(cell)
        || Markers.isError(cell)
        || Decimals.isNumber(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  public static boolean isEdge(String entry) {
    return entry.equalsIgnoreCase("true") || !Decimals.isZero(entry);
  }

  public static boolean isOne(String entry) {
    return entry.equals("1") || entry.matches("(?i)1[.,]0*(e\\+00)?|true");
  }

  boolean fits() {
    if (body().isEmpty() || size() < 2) return false;
    int size = size();
    if (size == 2 && header == null) return false;
    if (!entries().allMatch(AdjacencyLayout::isEntry)) return false;
    int rows = body().size();
    boolean zeroDiagonal =
        IntStream.range(0, Math.min(size, rows)).noneMatch(i -> isEdge(entry(i, i)));
    if (header != null && rowLabels()) {
      boolean mirrored = body().stream().allMatch(row -> columnLabels().contains(row.cell(0)));
      if (mirrored && (size > 3 || !Decimals.isNumber(body().get(0).cell(0)))) return true;
    }
    if (header != null && ColumnNames.pairs(header).stream().anyMatch(ColumnNames.Pair::known)) {
      return false;
    }
    boolean binary = entries().allMatch(cell -> !isEdge(cell) || isOne(cell));
    boolean square = table.isWhole() ? rows == size : size >= Math.max(8, rows);
    boolean symmetric =
        square
            && IntStream.range(0, rows)
                .allMatch(
                    i -> IntStream.range(0, i).allMatch(j -> entry(i, j).equals(entry(j, i))));
    if (size <= 3) return square && (zeroDiagonal ? symmetric || binary : binary && size == 3);
    return (binary && size > 4) || (square && (binary || zeroDiagonal || (symmetric && size > 4)));
  }
}
