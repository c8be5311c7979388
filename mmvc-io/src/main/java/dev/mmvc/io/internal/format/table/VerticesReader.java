package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.LookAlikes;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.format.pairs.Individuals;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Utf8Stream;
import dev.mmvc.io.internal.source.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items that may be in no pair: a list, a table with one in each row, or PLINK's .fam.
 */
public final class VerticesReader {
  private static final String[] KEYS = {
    "IID", "vertex", "id", "sample", "sampleid", "name", "genome", "item", "label", "node", "SNP"
  };
  private static final List<String> FAM =
      List.of("FID", "IID", "father", "mother", "sex", "phenotype");

  /** A delimiter that no text has, for a list whose labels may hold any other. */
  private static final char NONE = '\0';

  private final Draft draft;
  private final Set<String> known = new HashSet<>();
  private final Table table;
  private final Columns columns;
  private final int family;
  private final int label;

  private VerticesReader(Sample sample, Draft draft) throws GraphFileException {
    this.draft = draft;
    for (int v = 0; v < draft.size(); v++) {
      known.addAll(Individuals.spellings(draft.labels().get(v)));
    }
    table = tableOf(sample);
    Row header = header();
    columns = table.under(header);
    boolean plink =
        header == null
            && columns.width() > 1
            && (sample.isNamed("fam|id")
                || (columns.width() == FAM.size() && matches(1) > 0 && matches(1) >= matches(0))
                || (draft.hasFamilies && columns.width() == 2 && matches(1) > 0));
    int individual = plink ? 1 : header == null ? -1 : header.find("IID");
    family = plink ? 0 : individual < 0 || header == null ? -1 : header.find("FID");
    label = individual >= 0 ? individual : bestColumn(header);
  }

  public static void read(Path list, Draft draft) throws IOException {
    try (InputStream stream = Input.openFile(list)) {
      Input text =
          Utf8Stream.of(
              Unpacker.unpack(stream, list.toString(), Workbook.Wish.weights(null)),
              draft.options.encoding(),
              draft::warn);
      new VerticesReader(Sample.of(text), draft).read(text);
    }
  }

  private Table tableOf(Sample sample) throws GraphFileException {
    Table split = Table.of(sample, null);
    Dialect plain = new Dialect(NONE, false);
    Table whole = new Table(sample, plain, plain.sample(sample));
    long lines = whole.head().stream().filter(row -> known.contains(row.cell(0))).count();
    long cells =
        split.head().stream().filter(row -> row.cells().stream().anyMatch(known::contains)).count();
    return lines > 0 && lines >= cells ? whole : split;
  }

  /**
   * A first row that names no item is a header only if it has a usual name, or words above numbers.
   */
  private @Nullable Row header() throws GraphFileException {
    for (Row row : table.possibleHeaders()) {
      if (row.cells().stream().anyMatch(known::contains)) break;
      Columns below = table.under(row);
      boolean words =
          row.cells().stream().noneMatch(Decimals::isNumber)
              && row.filled() > 1
              && below.used().stream().anyMatch(below::isNumeric);
      if (row.find(KEYS) >= 0 || words) return row;
      if (table.head().contains(row)) break;
    }
    return null;
  }

  private long matches(int column) {
    return columns.values(column).stream().filter(known::contains).count();
  }

  private int bestColumn(@Nullable Row header) {
    int best = header == null ? 0 : Math.max(0, header.find(KEYS)) + columns.shift;
    for (int column : columns.used()) {
      if (matches(column) > matches(best)) best = column;
    }
    return best;
  }

  private void read(Input text) throws GraphFileException {
    if (columns.body.isEmpty()) {
      throw Faults.broken(table.file(), 0, "the file has no data: it lists no item");
    }
    if (family < 0) Individuals.name(draft, table.file());
    int before = draft.size();
    TextTable kept = new TextTable();
    Map<Integer, Integer> rowOf = new HashMap<>();
    for (Rows rows = table.rowsAfter(columns.header == null ? 0 : columns.header.line(), text);
        rows.next(); ) {
      rows.requireWidth(columns.width());
      int v = vertex(rows);
      if (rowOf.putIfAbsent(v, kept.add(rows.copy().cells())) != null && columns.width() > 1) {
        throw rows.broken(
            Faults.quote(rows.text(label))
                + " is listed twice"
                + (family >= 0 && !draft.hasFamilies
                    ? ", and the pairs name no families to tell the two apart"
                    : ""));
      }
    }
    Individuals.name(draft, table.file());
    int[] rows = IntStream.range(0, draft.size()).map(v -> rowOf.getOrDefault(v, -1)).toArray();
    boolean fam = columns.header == null && family == 0 && columns.width() <= FAM.size();
    if (columns.width() > 1) {
      draft.notes.keep(
          new Records(
              fam ? FAM.subList(0, columns.width()) : columns.titles(),
              kept,
              rows,
              Set.of(label),
              new TreeMap<>()));
    }
    int[] unlisted = IntStream.range(0, before).filter(v -> rows[v] < 0).toArray();
    if (unlisted.length > 0) {
      draft.warn(
          Faults.count(unlisted.length, "vertex is", "vertices are")
              + " not in the list of --vertices, such as "
              + Faults.quote(draft.labels().get(unlisted[0]))
              + "; the list adds items, and removes none");
    }
  }

  private int vertex(Rows rows) throws GraphFileException {
    String name = rows.text(label);
    if (name.isEmpty()) throw rows.broken("this row names no item");
    Markers.refuseError(name, "item", table.file(), rows.line());
    if (draft.hasFamilies) return draft.table().add(Individuals.key(rows.text(family), name));
    int v = LookAlikes.find(draft.labels(), name);
    if (v >= 0) return v;
    if (!draft.isLabelled()) {
      throw rows.broken(
          "the graph has no vertex " + Faults.quote(name) + ", and numbers all that it has");
    }
    if (known.contains(name)) {
      throw rows.broken(
          Faults.quote(name)
              + " is not how the pairs name anyone; give a .fam file, or the labels of the answer");
    }
    return draft.table().add(name);
  }
}
