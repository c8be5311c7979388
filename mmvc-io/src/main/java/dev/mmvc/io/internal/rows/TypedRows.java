package dev.mmvc.io.internal.rows;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.TypedTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The rows of a typed table, on the lines that they would have in CSV. A number stays a number. */
final class TypedRows extends Rows {
  private final TypedTable table;
  private final String file;
  private final Queue<@Nullable Object[]> sampled = new ArrayDeque<>();
  private @Nullable Object[] cells = {};
  private long line = 1;

  TypedRows(TypedTable table, String file) {
    this.table = table;
    this.file = file;
  }

  /** The header and the first rows as text, by which the layout is decided as for any table. */
  List<Row> head() throws GraphFileException {
    List<Row> head = new ArrayList<>(List.of(new Row(1, table.names())));
    while (head.size() < Dialect.SAMPLED_ROWS) {
      @Nullable Object[] row = table.next();
      if (row == null) break;
      sampled.add(row);
      head.add(new Row(head.size() + 1L, Arrays.stream(row).map(TypedRows::sign).toList()));
    }
    return head;
  }

  private static String sign(@Nullable Object cell) {
    return cell instanceof double[] ? "[0.5, 0.5]" : TypedTable.text(cell).strip();
  }

  @Override
  public boolean next() throws GraphFileException {
    @Nullable Object[] row = sampled.isEmpty() ? table.next() : sampled.remove();
    if (row == null) return false;
    cells = row;
    line++;
    return true;
  }

  private @Nullable Object cell(int column) {
    return column < cells.length ? cells[column] : null;
  }

  @Override
  public String text(int column) {
    return untrimmed(column).strip();
  }

  @Override
  public String untrimmed(int column) {
    return TypedTable.text(cell(column));
  }

  /** A value in single precision counts as the decimal that it prints as, as it does in CSV. */
  @Override
  public double plain(int column) {
    return cell(column) instanceof Float single
        ? Double.parseDouble(single.toString())
        : feature(column);
  }

  @Override
  public double feature(int column) {
    Object cell = cell(column);
    return cell instanceof Double || cell instanceof Float
        ? ((Number) cell).doubleValue()
        : super.plain(column);
  }

  @Override
  public double @Nullable [] list(int column) {
    return cell(column) instanceof double[] list ? list : null;
  }

  @Override
  public boolean isEmpty(int column) {
    return cell(column) instanceof Number number
        ? Double.isNaN(number.doubleValue())
        : text(column).isEmpty();
  }

  @Override
  public boolean isQuoted(int column) {
    return cell(column) instanceof String;
  }

  @Override
  public int size() {
    return cells.length;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String file() {
    return file;
  }
}
