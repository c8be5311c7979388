package dev.mmvc.io.internal.format.table;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.LookAlikes;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Utf8Stream;
import dev.mmvc.io.internal.source.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of vertices and their weights. Every vertex of the graph must have exactly one. */
public final class WeightsReader {

  private final String file;
  private final Draft draft;
  private final Dialect dialect;
  private int headingRows;
  private int labelColumn;
  private int weightColumn;
  private int familyColumn = -1;
  private boolean qualified;
  private int width;
  private List<String> names = List.of();
  private final TextTable kept = new TextTable();

  private record Entry(long line, String label, String weight) {}

  private WeightsReader(Sample sample, Draft draft) throws GraphFileException {
    this.file = sample.name();
    this.draft = draft;
    Dialect guessed = Dialect.of(sample, null);
    Dialect blanks = Dialect.with(Lines.BLANKS, sample);
    // In "a 1,5" the comma could separate or be a decimal mark; the graph's labels tell which.
    dialect =
        guessed.delimiter() == ',' && knownLabels(blanks, sample) > knownLabels(guessed, sample)
            ? blanks
            : guessed;
    findColumns(new Table(sample, dialect, dialect.sample(sample)));
  }

  public static void read(Path table, Workbook.Wish sheet, Draft draft) throws IOException {
    try (InputStream stream = Input.openFile(table)) {
      Input text =
          Utf8Stream.of(
              Unpacker.unpack(stream, table.toString(), sheet),
              draft.options.encoding(),
              draft::warn);
      WeightsReader reader = new WeightsReader(Sample.of(text), draft);
      reader.apply(reader.entries(new Rows(new Lines(text), reader.dialect)));
    }
  }

  private long knownLabels(Dialect candidate, Sample sample) {
    return candidate.sample(sample).stream()
        .filter(row -> row.filled() == 2 && isVertex(row.cell(0)))
        .count();
  }

  private boolean isVertex(String label) {
    return LookAlikes.find(draft.labels(), label) >= 0;
  }

  private void findColumns(Table table) throws GraphFileException {
    List<Row> rows = table.head();
    while (headingRows < Math.min(Table.MOST_TITLES, rows.size())
        && isHeading(rows.get(headingRows))) {
      headingRows++;
    }
    if (headingRows == rows.size()) {
      throw Faults.broken(file, 0, "found no rows of a vertex and its weight");
    }
    List<Row> body = rows.subList(headingRows, rows.size());
    Row header = header(table);
    Columns columns = new Columns(file, header, body);
    List<Integer> used = new ArrayList<>(columns.used());
    width = (header != null ? header.cells().size() + columns.shift : body.get(0).cells().size());
    if (header != null) {
      used.removeIf(
          column ->
              column >= width
                  || (columns.shift == 0
                      ? header.cell(column).isEmpty() && header.filled() > 1
                      : column == 0));
    }
    names = header == null ? List.of() : columns.titles();
    weightColumn = weightColumn(columns, used);
    draft.notes.put("weight", columns.title(weightColumn));
    findLabels(columns, used);
  }

  private @Nullable Row header(Table table) throws GraphFileException {
    if (headingRows > 0) {
      return table.head().get(headingRows - 1).filled() >= 2
          ? table.head().get(headingRows - 1)
          : null;
    }
    // PLINK starts its headers with #.
    Row commented = table.possibleHeaders().get(0);
    String attribute = draft.options.weightAttribute();
    return commented.find("IID") >= 0 || (attribute != null && commented.find(attribute) >= 0)
        ? commented
        : null;
  }

  private int weightColumn(Columns columns, List<Integer> used) throws GraphFileException {
    Row header = columns.header;
    List<Row> body = columns.body;
    String attribute = draft.options.weightAttribute();
    int named =
        header == null
            ? -1
            : attribute != null
                ? header.find(attribute)
                : header.find("weight", "weights", "cost", "costs");
    if (attribute != null && named < 0) {
      throw Faults.broken(file, 0, "the table has no column " + Faults.quote(attribute));
    }
    if (header != null && header.find("IID") >= 0) familyColumn = header.find("FID");
    used.remove((Integer) familyColumn);
    if (named < 0 && used.size() > 2) {
      throw Faults.broken(
          file,
          body.get(0).line(),
          "expected a vertex and a weight, but there are "
              + used.size()
              + " columns; quote decimal commas, or name the column of weights with"
              + " --weight-attribute");
    }

    if (named < 0
        && used.size() == 2
        && body.stream()
            .allMatch(
                row -> Decimals.isNumber(row.cell(used.get(0))) && isVertex(row.cell(used.get(1))))
        && body.stream().anyMatch(row -> !Decimals.isNumber(row.cell(used.get(1))))) {
      return used.get(0);
    }
    return named >= 0 ? named + columns.shift : used.size() == 2 ? used.get(1) : 1;
  }

  private void findLabels(Columns columns, List<Integer> used) {
    if (familyColumn >= 0) {
      labelColumn = requireNonNull(columns.header).find("IID");
      qualified =
          columns.body.stream()
              .anyMatch(row -> isVertex(row.cell(familyColumn) + ":" + row.cell(labelColumn)));
      return;
    }
    List<Row> body = columns.body;
    labelColumn =
        used.stream()
            .filter(column -> column != weightColumn)
            .max(
                Comparator.comparingLong(
                    column ->
                        body.stream()
                            .map(row -> row.cell(column))
                            .distinct()
                            .filter(this::isVertex)
                            .count()))
            .orElse(0);
  }

  /**
   * A row that names a vertex is data, so a bad weight in the first row is an error and not a
   * header.
   */
  private boolean isHeading(Row row) {
    if (row.cell(0).isEmpty() && row.cells().equals(List.of("", "0"))) return true;
    boolean hasWeight =
        row.filled() >= 2
            && row.cells().stream()
                .anyMatch(
                    cell -> Decimals.isAmount(cell) || cell.matches("(?i)[-+]?(nan|inf(inity)?)"));
    return !isVertex(row.cell(0))
        && !(hasWeight && (row.filled() <= 2 || dialect.delimiter() != Lines.BLANKS));
  }

  private List<Entry> entries(Rows rows) throws GraphFileException {
    for (int i = 0; i < headingRows; i++) rows.next();
    List<Entry> entries = new ArrayList<>();
    Set<String> leftOut = draft.notes.leftOut();
    while (rows.next()) {
      if (!IntStream.range(Math.max(2, width), rows.size()).allMatch(rows::isEmpty)) {
        throw rows.broken(
            "the row of vertex "
                + Faults.quote(rows.text(labelColumn))
                + " has more cells than the table; quote decimal commas, and labels that hold the"
                + " separator");
      }
      if (rows.isEmpty(labelColumn)) throw rows.broken("this weight has no vertex");
      String label = rows.text(labelColumn);
      Markers.refuseError(label, "vertex", file, rows.line());
      if (familyColumn >= 0 && qualified) label = rows.text(familyColumn) + ":" + label;
      if (leftOut.contains(label)) continue;
      if (!names.isEmpty()) kept.add(rows.copy().cells());
      entries.add(new Entry(rows.line(), label, rows.text(weightColumn).strip()));
    }
    return entries;
  }

  private void apply(List<Entry> entries) throws GraphFileException {
    Decimals decimals = new Decimals(dialect.delimiter() == ';');
    for (Entry entry : entries) decimals.observe(entry.weight());
    int before = draft.size();
    int[] rowOf = new int[before + entries.size()];
    int row = 0;
    for (Entry entry : entries) {
      int vertex = LookAlikes.find(draft.labels(), entry.label());
      if (vertex < 0 && Row.isTotal(entry.label())) {
        throw Faults.broken(file, entry.line(), "this looks like a row of totals; remove it");
      }
      if (vertex < 0 && !draft.listsAllVertices()) vertex = draft.table().add(entry.label());
      if (vertex < 0) {
        throw Faults.broken(
            file, entry.line(), "the graph has no vertex " + Faults.quote(entry.label()));
      }
      if (!draft.weigh(
          vertex, decimals.weight(entry.weight(), entry.label(), file, entry.line()))) {
        throw Faults.broken(
            file, entry.line(), "vertex " + Faults.quote(entry.label()) + " has a weight already");
      }
      rowOf[vertex] = row++;
    }
    if (!names.isEmpty()) {
      draft.notes.keep(
          new Records(
              names, kept, rowOf, Set.copyOf(List.of(labelColumn, weightColumn)), new TreeMap<>()));
    }
    draft.requireAllWeights(
        file,
        draft.size() == before
            ? ""
            : "; the table has "
                + Faults.quote(draft.labels().get(before))
                + ", which no edge names");
    if (draft.size() > before) {
      draft.warn(
          Faults.count(
                  draft.size() - before,
                  "weighted vertex is in no edge, and so is",
                  "weighted vertices are in no edge, and so are")
              + " isolated, such as "
              + Faults.quote(draft.labels().get(before)));
    }
  }
}
