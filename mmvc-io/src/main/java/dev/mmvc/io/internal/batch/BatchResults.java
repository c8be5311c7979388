package dev.mmvc.io.internal.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.run.UnsuitableGraphException;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The output of one task of a batch, ready to be written in its turn. */
final class BatchResults {
  static final String CSV_HEADER =
      "source,line,record,status,vertices,edges,cover_weight,cover_upper_bound,set_weight,set_size,set_lower_bound,seconds,set,error,"
          + String.join(",", Trial.COLUMNS)
          + "\n";

  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private static final int FIGURES_BEFORE_ERROR = 9;

  final StringWriter text = new StringWriter();
  final Histogram sizes = new Histogram();
  final List<String> faults = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Batch.Style style;

  BatchResults(Batch.Style style) {
    this.style = style;
  }

  void addRecord(String source, long line, byte[] bytes, int from, int to, RecordSolver solved)
      throws IOException {
    int size = solved.provedSetSize();
    sizes.add(size, 1);
    for (String warning : solved.warnings()) {
      warnings.add(source + ", line " + line + ": " + warning);
    }
    if (passes(size)) text.append(new String(bytes, from, to - from, US_ASCII)).append('\n');
    if (style.hasRows()) {
      Answer answer = solved.answer();
      writeRow(
          source,
          line,
          new String(bytes, from, to - from, US_ASCII),
          Trial.of(answer, Algorithm.AUTO, null, answer.independentSetBound()));
    }
  }

  /** One graph's failure is that graph's error, and the others go on. */
  static GraphFileException bug(String source, long line, RuntimeException failure) {
    return Faults.broken(source, line, "a bug in mmvc stopped this graph: " + failure);
  }

  BatchResults addFile(String source, Supplier<List<Trial>> search) throws IOException {
    List<Trial> trials;
    try {
      trials = search.get();
    } catch (UnsuitableGraphException e) {
      return addFault(source, 0, Faults.broken(source, 0, String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      return addFault(source, 0, bug(source, 0, e));
    } catch (OutOfMemoryError e) {
      return addFault(source, 0, Faults.pastLimit(source, 0, "out of memory"));
    }
    addTrials(source, 0, "", trials);
    return this;
  }

  /** Line 0 stands for a whole file, which has no record. */
  void addTrials(String source, long line, String record, List<Trial> trials) throws IOException {
    int size = trials.stream().mapToInt(Trial::provedSize).max().orElseThrow();
    sizes.add(size, 1);
    for (String warning : trials.get(0).result().question.graph().warnings()) {
      warnings.add(source + (line == 0 ? "" : ", line " + line) + ": " + warning);
    }
    if (passes(size)) text.append(line == 0 ? source : record).append('\n');
    for (Trial trial : style.hasRows() ? trials : List.<Trial>of()) {
      writeRow(source, line, record, trial);
    }
  }

  BatchResults addFault(String source, long line, GraphFileException fault) throws IOException {
    String message = String.valueOf(fault.getMessage());
    faults.add(message);
    if (!style.hasRows()) return this;
    if (style.csv()) {
      List<Object> cells =
          new ArrayList<>(List.of(asText(source), line == 0 ? "" : line, "", "error"));
      cells.addAll(Collections.nCopies(FIGURES_BEFORE_ERROR, ""));
      cells.add(asText(message));
      cells.addAll(Collections.nCopies(Trial.COLUMNS.size(), ""));
      CSV.printRecord(text, cells.toArray());
    } else {
      SolutionJson.writeLine(SolutionJson.errorRow(source, line, message), text);
    }
    return this;
  }

  private boolean passes(int size) {
    return style.filter() != null && size >= 0 && style.filter().test(size);
  }

  private void writeRow(String source, long line, String record, Trial trial) throws IOException {
    if (!style.csv()) {
      Map<String, Object> row = SolutionJson.row(source, line, record, trial.json().get());
      trial
          .figures()
          .forEach(
              (name, figure) -> {
                if (figure != null) row.put(name, figure);
              });
      SolutionJson.writeLine(row, text);
      return;
    }
    Result result = trial.result();
    StoredGraph graph = result.question.graph();
    BigDecimal bound = requireNonNull(result.bound);
    boolean maximises = result.question.maximises();
    List<String> set = graph.labels(result.set(), true);
    List<@Nullable Object> cells =
        new ArrayList<>(
            List.of(
                asText(source),
                line == 0 ? "" : line,
                asText(record),
                SolutionJson.name(trial.status()),
                graph.vertexCount(),
                graph.edgeCount(),
                trial.coverOf(result.weight()),
                maximises ? "" : trial.coverOf(bound),
                result.weight(),
                set.size(),
                maximises ? "" : bound,
                SolutionJson.seconds(result.elapsed),
                asText(set.stream().map(SolutionJson::word).collect(Collectors.joining(" "))),
                "",
                trial.question(),
                maximises ? bound : ""));
    cells.addAll(trial.figures().values());
    CSV.printRecord(
        text,
        cells.stream()
            .map(cell -> cell instanceof BigDecimal number ? number.toPlainString() : cell)
            .toArray());
  }

  /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
  private static String asText(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
