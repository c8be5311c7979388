package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A list of items, a table with one in each row, or PLINK's .fam or .bim.
 *
 * @param label the column that names the items; -1 if the rows go by their order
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
   * What is known of the key.
   *
   * @param id the column that the user has named
   * @param taken the columns that options name for other things
   * @param unnamed whether the items have only their numbers, so that a table may go by its rows'
   *     order
   */
  public record Key(@Nullable String id, List<String> taken, boolean unnamed) {
    public static final Key OPEN = new Key(null, List.of(), false);
  }

  /**
   * Decides the layout by which cells name items.
   *
   * @param known whether a cell names an item that has been read
   * @param keyColumns what the parts of those items' keys are called
   */
  public static ListLayout of(
      Sample sample, Predicate<String> known, List<String> keyColumns, Key key)
      throws GraphFileException {
    ListLayout plan = ofPlan(sample);
    if (plan != null) return plan;
    Table table = tableOf(sample, known);
    Heading heading =
        Heading.find(
            table,
            null,
            row -> row.filled() < 2 && table.dialect().width() > 1 && !known.test(row.cell(0)),
            row ->
                (!table.head().contains(row) && row.find(LABELS) >= 0)
                    || (key.id() != null
                        && row.cells().contains(key.id())
                        && !known.test(key.id())),
            row -> row.cells().stream().noneMatch(known) && isHeader(row, table, key));
    Columns columns = heading.columns(table);
    List<String> titles =
        columns.header != null ? columns.titles() : usualTitles(sample, columns, known, keyColumns);
    Row names = new Row(0, titles);
    int label = label(columns, names, known, key);
    List<Integer> keys =
        keyColumns.stream()
            .map(
                part ->
                    switch (part) {
                      case "CHR" -> names.find(part, "CHROM", "chromosome");
                      case "POS" -> names.find(part, "BP", "position");
                      default -> names.find(part);
                    })
            .toList();
    return new ListLayout(
        table, heading, columns, titles, label, keys.contains(-1) ? List.of() : keys);
  }

  /** It has a usual name, or pandas' for a series, or a word above numbers. */
  private static boolean isHeader(Row row, Table table, Key key) {
    Columns below = table.under(row);
    return new Row(0, row.cells().stream().map(ListLayout::withoutEmptyCells).toList()).find(LABELS)
            >= 0
        || row.cells().equals(List.of("", "0"))
        || ((row.filled() > 1 || !key.taken().isEmpty()) && Heading.isAboveValues(row, table))
        || (row.filled() > 1
            && below.used().stream()
                .anyMatch(
                    column ->
                        !Decimals.isAmount(row.cell(column))
                            && !Values.fits(row.cell(column))
                            && below.holds(column, Decimals::isAmount)));
  }

  /** By the option, by a usual name, or as the only column that names items. */
  private static int label(Columns columns, Row names, Predicate<String> known, Key key)
      throws GraphFileException {
    int given = key.id() == null ? names.find("IID") : names.findNamed(key.id());
    if (given >= 0 || (key.unnamed() && "none".equals(key.id()))) return given;
    Set<Integer> taken = new HashSet<>(columns.among(key.taken()));
    taken.addAll(ColumnNames.findAll(names, "weights?|costs?"));
    List<Integer> open =
        columns.used().stream()
            .filter(column -> column < columns.width() && !taken.contains(column))
            .toList();
    List<Integer> matching =
        open.stream().filter(column -> matches(columns, column, known) > 0).toList();
    List<Integer> usual = open.stream().filter(column -> isUsualLabel(names.cell(column))).toList();
    List<Integer> both = matching.stream().filter(usual::contains).toList();
    if (key.unnamed()
        && both.isEmpty()
        && !(columns.header == null && matching.contains(0) && columns.isWhole(0))) {
      if (matching.contains(0)
          && columns.isDistinct(0)
          && columns.holds(0, known)
          && !columns.countsUp(0)) {
        throw doubt(columns, List.of(0));
      }
      return !usual.isEmpty()
          ? usual.get(0)
          : columns.width() == 1 && !columns.isNumeric(0) ? 0 : -1;
    }
    List<Integer> keys = !both.isEmpty() ? both : matching;
    if (keys.size() > 1 && columns.header == null) return keys.get(0);
    // A column of numbers can name a few numbered items by chance.
    List<Integer> readings =
        keys.size() < 2
            ? keys
            : keys.stream()
                .filter(
                    column ->
                        keys.stream()
                            .allMatch(
                                other ->
                                    matches(columns, other, known)
                                        <= matches(columns, column, known)))
                .toList();
    if (readings.stream()
        .anyMatch(
            column ->
                columns.body.stream()
                    .anyMatch(row -> !row.cell(column).equals(row.cell(readings.get(0)))))) {
      throw doubt(columns, readings);
    }
    return !readings.isEmpty()
        ? readings.get(0)
        : !usual.isEmpty() ? usual.get(0) : open.isEmpty() ? 0 : open.get(0);
  }

  static boolean isUsualLabel(String title) {
    return new Row(0, List.of(title)).find(LABELS) == 0;
  }

  private static GraphFileException doubt(Columns columns, List<Integer> keys) {
    return Faults.broken(
        columns.file,
        0,
        "it is not clear which column names the items. Say which:"
            + keys.stream()
                .limit(3)
                .map(column -> "\n  Options.id(" + columns.spell(List.of(column)) + ")")
                .collect(Collectors.joining())
            + (keys.size() > 1 ? "" : "\n  Options.id(none) if the rows are in the items' order"));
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
    TypedTable typed = sample.typed();
    if (typed == null ? !start.lookingAt() : !isPlanHeader(typed.names())) return null;
    Table table =
        typed != null
            ? Table.of(sample, null)
            : Table.with(sample, new Dialect(start.group(1).charAt(0), false));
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

  /** If a whole line is an item's name, the file is a plain list, whatever marks its names hold. */
  private static Table tableOf(Sample sample, Predicate<String> known) throws GraphFileException {
    Table lines = Table.with(sample, new Dialect(NONE, false));
    return lines.head().stream().anyMatch(row -> known.test(row.cell(0)))
        ? lines
        : Table.of(sample, null);
  }

  private static long matches(Columns columns, int column, Predicate<String> known) {
    return columns.values(column).stream().filter(known).count();
  }

  /** A spreadsheet ends each line with the separators of its empty columns. */
  public static String withoutEmptyCells(String line) {
    return line.replaceFirst("(?<![,;])[,;]++\\s*+$", "");
  }
}
