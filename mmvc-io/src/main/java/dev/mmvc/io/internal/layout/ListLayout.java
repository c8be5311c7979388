package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Sample;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list of items, a table with one in each row, or PLINK's .fam or .bim.
 *
 * @param label the column that names an item best
 * @param keys the column of each part of an item's key; empty unless the table has them all
 */
public record ListLayout(
    Table table,
    Heading heading,
    Columns columns,
    List<String> titles,
    int label,
    List<Integer> keys) {
  private static final String[] LABELS = {
    "IID",
    "vertex",
    "id",
    "sample",
    "sampleid",
    "name",
    "genome",
    "item",
    "label",
    "node",
    "SNP",
    "rsid"
  };
  private static final List<String> FAM =
      List.of("FID", "IID", "father", "mother", "sex", "phenotype");
  private static final List<String> BIM =
      List.of("chromosome", "SNP", "cM", "position", "allele1", "allele2");

  private static final Set<List<String>> PLAN_HEADERS =
      Set.of(
          List.of("item", "status", "weight", "served_by"),
          List.of("vertex", "side", "weight", "served_by"));
  private static final Pattern PLAN_START = Pattern.compile("\"?(?:item|vertex)\"?([,;\\t])");

  /** A delimiter that no text has, for a list whose labels may hold any other. */
  private static final char NONE = '\0';

  /**
   * Decides the layout by which cells name items.
   *
   * @param known whether a cell names an item that has been read
   * @param keyColumns what the parts of those items' keys are called
   */
  public static ListLayout of(Sample sample, Predicate<String> known, List<String> keyColumns)
      throws GraphFileException {
    ListLayout plan = ofPlan(sample);
    if (plan != null) return plan;
    Table table = tableOf(sample, known);
    Heading heading =
        Heading.find(
            table,
            null,
            row -> row.filled() < 2 && table.dialect().width() > 1 && !known.test(row.cell(0)),
            row -> !table.head().contains(row) && row.find(LABELS) >= 0,
            row ->
                row.cells().stream().noneMatch(known)
                    && (new Row(0, row.cells().stream().map(ListLayout::withoutEmptyCells).toList())
                                .find(LABELS)
                            >= 0
                        || (row.filled() > 1 && Heading.isAboveValues(row, table))));
    Columns columns = heading.columns(table);
    List<String> titles =
        columns.header != null ? columns.titles() : usualTitles(sample, columns, known, keyColumns);
    Row names = new Row(0, titles);
    int label = Math.max(0, names.find("IID") >= 0 ? names.find("IID") : names.find(LABELS));
    for (int column : names.find("IID") >= 0 ? List.<Integer>of() : columns.used()) {
      if (matches(columns, column, known) > matches(columns, label, known)) label = column;
    }
    List<Integer> keys =
        keyColumns.stream()
            .map(
                key ->
                    switch (key) {
                      case "CHR" -> names.find(key, "CHROM", "chromosome");
                      case "POS" -> names.find(key, "BP", "position");
                      default -> names.find(key);
                    })
            .toList();
    return new ListLayout(
        table, heading, columns, titles, label, keys.contains(-1) ? List.of() : keys);
  }

  /** Whether this is a plan that mmvc wrote, in which the items may be called anything. */
  public boolean isPlan() {
    return isPlanHeader(titles);
  }

  private static boolean isPlanHeader(List<String> cells) {
    return cells.size() >= 4 && PLAN_HEADERS.contains(cells.subList(0, 4));
  }

  private static @Nullable ListLayout ofPlan(Sample sample) throws GraphFileException {
    Matcher start = PLAN_START.matcher(sample.text());
    if (!start.lookingAt()) return null;
    Dialect dialect = new Dialect(start.group(1).charAt(0), false);
    Table table = new Table(sample, dialect, dialect.sample(sample));
    Row header = table.head().get(0);
    if (!isPlanHeader(header.cells())) return null;
    Heading heading = Heading.at(table, header, "mmvc wrote it");
    return new ListLayout(table, heading, heading.columns(table), header.cells(), 0, List.of());
  }

  private static List<String> usualTitles(
      Sample sample, Columns columns, Predicate<String> known, List<String> keyColumns) {
    int width = columns.width();
    if (width == BIM.size() && sample.isNamed("bim")) return BIM;
    boolean second = matches(columns, 1, known) > 0;
    if (width > 1 && width == keyColumns.size() && second) return keyColumns;
    boolean fam =
        sample.isNamed("fam|id")
            || (width == FAM.size()
                && second
                && matches(columns, 1, known) >= matches(columns, 0, known));
    return fam && width > 1 && width <= FAM.size() ? FAM.subList(0, width) : columns.titles();
  }

  private static Table tableOf(Sample sample, Predicate<String> known) throws GraphFileException {
    Table split = Table.of(sample, null);
    Dialect plain = new Dialect(NONE, false);
    Table whole = new Table(sample, plain, plain.sample(sample));
    long lines = whole.head().stream().filter(row -> known.test(row.cell(0))).count();
    long cells = split.head().stream().filter(row -> row.cells().stream().anyMatch(known)).count();
    return lines > 0 && lines >= cells ? whole : split;
  }

  private static long matches(Columns columns, int column, Predicate<String> known) {
    return columns.values(column).stream().filter(known).count();
  }

  /** A spreadsheet ends each line with the separators of its empty columns. */
  public static String withoutEmptyCells(String line) {
    return line.replaceFirst("(?<![,;])[,;]++\\s*+$", "");
  }
}
