package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table of vertices and their weights.
 *
 * @param family the column that goes before the label, or -1
 */
public record WeightLayout(
    Table table, Heading heading, Columns columns, int label, int family, int weight) {
  /** The attribute is the weight's column, if the user has named it. */
  public static WeightLayout of(
      Sample sample, Predicate<String> isVertex, @Nullable String attribute)
      throws GraphFileException {
    Table table = tableOf(sample, isVertex);
    List<Row> rows = table.head();
    Predicate<Row> above = row -> isAboveData(row, table, isVertex);
    if (rows.stream().limit(Table.MOST_TITLES + 1).allMatch(above)
        && rows.size() <= Table.MOST_TITLES) {
      throw Faults.broken(table.file(), 0, "found no rows of a vertex and its weight");
    }
    Heading heading =
        Heading.find(
            table,
            null,
            row ->
                above.test(row)
                    && ((row.filled() < 2 && !row.cell(0).isEmpty())
                        || above.test(rows.get(rows.indexOf(row) + 1))),
            // PLINK starts its headers with #.
            row ->
                !rows.contains(row)
                    && !above.test(rows.get(0))
                    && (row.find("IID") >= 0 || (attribute != null && row.find(attribute) >= 0)),
            above::test);
    Columns columns = heading.columns(table);
    Row header = columns.header;
    List<Integer> used = new ArrayList<>(columns.used());
    int family = header != null && header.find("IID") >= 0 ? header.find("FID") : -1;
    used.removeIf(
        column ->
            column == family
                || (header != null
                    && (column >= columns.width()
                        || (columns.shift == 0
                            ? header.cell(column).isEmpty() && header.filled() > 1
                            : column == 0))));
    int weight = weight(columns, used, isVertex, attribute);
    if (header != null && family >= 0) {
      int label = header.find("IID");
      boolean qualified =
          columns.body.stream()
              .anyMatch(row -> isVertex.test(row.cell(family) + ":" + row.cell(label)));
      return new WeightLayout(table, heading, columns, label, qualified ? family : -1, weight);
    }
    int label =
        used.stream()
            .filter(column -> column != weight)
            .max(
                Comparator.comparingLong(
                    column ->
                        columns.body.stream()
                            .map(row -> row.cell(column))
                            .distinct()
                            .filter(isVertex)
                            .count()))
            .orElse(0);
    return new WeightLayout(table, heading, columns, label, -1, weight);
  }

  /** In "a 1,5" the comma could separate or be a decimal mark; the graph's labels tell which. */
  private static Table tableOf(Sample sample, Predicate<String> isVertex)
      throws GraphFileException {
    Table guessed = Table.of(sample, null);
    Dialect blanks = Dialect.with(Lines.BLANKS, sample);
    Table spaced = new Table(sample, blanks, blanks.sample(sample));
    Predicate<Row> fits = row -> row.filled() == 2 && isVertex.test(row.cell(0));
    return guessed.dialect().delimiter() == ','
            && spaced.head().stream().filter(fits).count()
                > guessed.head().stream().filter(fits).count()
        ? spaced
        : guessed;
  }

  /**
   * A row that names a vertex is data, so a bad weight in the first row is an error and not a
   * header.
   */
  private static boolean isAboveData(Row row, Table table, Predicate<String> isVertex) {
    if (row.cells().equals(List.of("", "0"))) return true;
    boolean hasWeight =
        row.filled() >= 2
            && row.cells().stream()
                .anyMatch(
                    cell -> Decimals.isAmount(cell) || cell.matches("(?i)[-+]?(nan|inf(inity)?)"));
    return !isVertex.test(row.cell(0))
        && !(hasWeight && (row.filled() <= 2 || table.isDelimited()));
  }

  private static int weight(
      Columns columns, List<Integer> used, Predicate<String> isVertex, @Nullable String attribute)
      throws GraphFileException {
    Row header = columns.header;
    int named =
        header == null
            ? -1
            : attribute != null
                ? header.find(attribute)
                : header.find("weight", "weights", "cost", "costs");
    if (named >= 0) return named + columns.shift;
    if (attribute != null) {
      throw Faults.broken(columns.file, 0, "the table has no column " + Faults.quote(attribute));
    }
    if (used.size() > 2) {
      throw Faults.broken(
          columns.file,
          columns.body.get(0).line(),
          "expected a vertex and a weight, but there are "
              + used.size()
              + " columns; quote decimal commas, or name the column of weights with"
              + " Options.weightAttribute");
    }
    if (used.size() < 2) return 1;
    boolean turned =
        columns.body.stream()
                .allMatch(
                    row ->
                        Decimals.isNumber(row.cell(used.get(0)))
                            && isVertex.test(row.cell(used.get(1))))
            && columns.body.stream().anyMatch(row -> !Decimals.isNumber(row.cell(used.get(1))));
    return used.get(turned ? 0 : 1);
  }
}
