package dev.mmvc.io.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks each row's number of cells. A row that is too long may have a label with the separator in
 * it, or several neighbours, so it is never cut.
 */
public final class Widths {
  public final int usual;

  private final List<Row> head;
  private final boolean blanks;
  private final int lastEnd;

  /** Whether the third cell starts NetworkX's edge data, which may hold anything. */
  private final boolean dictionaries;

  private final boolean optionalWeights;
  private boolean varied;

  public Widths(List<Row> head, Columns columns, Dialect dialect, int lastEnd) {
    this.head = head;
    this.lastEnd = lastEnd;
    blanks = dialect.delimiter() == Lines.BLANKS;
    List<Row> body = columns.body;
    Row header = columns.header;
    boolean named = header != null && !Decimals.isNumber(header.cell(0));
    usual =
        named ? requireNonNull(header).cells().size() + columns.shift : body.get(0).cells().size();
    dictionaries = hasDictionaries(body, named);
    // Whole numbers in a third column on some rows only could as well be adjacency lists.
    optionalWeights =
        body.stream()
                .allMatch(
                    row ->
                        row.cells().size() == 2
                            || (row.cells().size() == 3 && Decimals.isNumber(row.cell(2))))
            && body.stream().anyMatch(row -> row.cell(2).contains("."));
  }

  private static boolean hasDictionaries(List<Row> body, boolean named) {
    return !named
        && body.stream()
            .anyMatch(row -> row.cells().stream().skip(2).anyMatch(cell -> cell.startsWith("{")));
  }

  /** Checks the sample before anything is concluded from its columns. */
  static void checkSample(String file, List<Row> head, Columns columns, Dialect dialect)
      throws GraphFileException {
    Widths widths = new Widths(head, columns, dialect, 1);
    // The last row may be cut short, which only the real reading can tell.
    for (Row row : columns.body.subList(0, columns.body.size() - 1)) {
      String fault = widths.fault(row);
      if (fault != null) throw Faults.broken(file, row.line(), fault);
    }
  }

  public void check(Rows rows) throws GraphFileException {
    if (rows.size() == usual && usual > lastEnd && !dictionaries) return;
    if (dictionaries && rows.text(2).startsWith("{")) return;
    if (rows.size() < usual && rows.isUnterminated() && !(optionalWeights && varied)) {
      throw rows.broken("the file ends in the middle of a record");
    }
    varied = true;
    String fault = fault(rows.copy());
    if (fault != null) throw rows.broken(fault);
  }

  private @Nullable String fault(Row row) {
    int size = row.cells().size();
    if (size <= lastEnd) {
      return "expected the two ends of an edge, but found "
          + Faults.quote(String.join(" ", row.cells()))
          + otherFormats();
    }
    boolean fits =
        dictionaries
            ? size == 2 || row.cell(2).startsWith("{")
            : size == usual
                || (optionalWeights && (size == 2 || (size == 3 && Decimals.isNumber(row.cell(2)))))
                || (!blanks
                    && row.cells().stream().skip(usual).allMatch(String::isEmpty)
                    && !isOpenEnded(size));
    if (fits) return null;
    return (dictionaries
            ? "this row has more than two labels before its data"
            : "this row has " + size + " cells where the table has " + usual)
        + "; quote any label that holds the separator"
        + otherFormats();
  }

  /** Without a header, a shorter row suggests that the longer ones list more neighbours. */
  private boolean isOpenEnded(int size) {
    return size < usual && head.get(0).cells().stream().skip(2).anyMatch(this::startsARow);
  }

  private boolean startsARow(String label) {
    return !label.isEmpty() && head.stream().anyMatch(row -> row.cell(0).equals(label));
  }

  /** Suggests only what the text could be. */
  private String otherFormats() {
    if (dictionaries) return "";
    boolean numbers =
        head.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.matches("\\d{1,9}"));
    Row first = head.get(0);
    if (blanks && numbers && first.cells().size() >= 2 && first.cells().size() <= 4) {
      int size = Integer.parseInt(first.cell(0));
      boolean inRange =
          first.cells().size() > 2
              || head.stream()
                  .skip(1)
                  .flatMap(row -> row.cells().stream())
                  .mapToInt(Integer::parseInt)
                  .allMatch(v -> v >= 1 && v <= size);
      if (inRange
          && head.size() - 1 <= size
          && head.stream().skip(1).anyMatch(row -> row.cells().size() > 2)) {
        return "; if line "
            + first.line()
            + " has the numbers of vertices and edges, use Options.format(metis)";
      }
    }
    boolean distinct = head.stream().map(row -> row.cell(0)).distinct().count() == head.size();
    long others =
        head.stream().flatMap(row -> row.cells().stream().skip(2)).filter(this::startsARow).count();
    return distinct && others > 0
        ? "; if each row is a vertex and its neighbours, use Options.format(adjacency-list)"
        : "";
  }
}
