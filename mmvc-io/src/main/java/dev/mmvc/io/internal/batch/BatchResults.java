package dev.mmvc.io.internal.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mmvc.Graph;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.run.UnsuitableGraphException;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The output of one task of a batch, ready to be written in its turn. */
final class BatchResults {
  static final String CSV_HEADER =
      "source,line,record,status,vertices,edges,cover_weight,cover_upper_bound,set_weight,set_size,set_lower_bound,seconds,set,error\n";

  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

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
      writeRow(source, line, new String(bytes, from, to - from, US_ASCII), solved.answer());
    }
  }

  /** One graph's failure is that graph's error, and the others go on. */
  static GraphFileException bug(String source, long line, RuntimeException failure) {
    return Faults.broken(source, line, "a bug in mmvc stopped this graph: " + failure);
  }

  BatchResults solveFile(String source, Graph graph, Solver solver) throws IOException {
    return addFile(source, () -> solver.solve(graph));
  }

  BatchResults addFile(String source, Supplier<Solution> search) throws IOException {
    Answer answer;
    try {
      answer = (Answer) search.get();
    } catch (UnsuitableGraphException e) {
      return addFault(source, 0, Faults.broken(source, 0, String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      return addFault(source, 0, bug(source, 0, e));
    } catch (OutOfMemoryError e) {
      return addFault(source, 0, Faults.pastLimit(source, 0, "out of memory"));
    }
    int size = RecordSolver.provedSetSize(answer);
    sizes.add(size, 1);
    for (String warning : answer.graph().warnings()) warnings.add(source + ": " + warning);
    if (passes(size)) text.append(source).append('\n');
    if (style.hasRows()) writeRow(source, 0, "", answer);
    return this;
  }

  BatchResults addFault(String source, long line, GraphFileException fault) throws IOException {
    String message = String.valueOf(fault.getMessage());
    faults.add(message);
    if (!style.hasRows()) return this;
    if (style.csv()) {
      CSV.printRecord(
          text,
          asText(source),
          line == 0 ? "" : line,
          "",
          "error",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          asText(message));
    } else {
      SolutionJson.writeLine(SolutionJson.errorRow(source, line, message), text);
    }
    return this;
  }

  private boolean passes(int size) {
    return style.filter() != null && size >= 0 && style.filter().test(size);
  }

  private void writeRow(String source, long line, String record, Answer answer) throws IOException {
    if (style.csv()) {
      List<String> set = answer.independentSet();
      String labels = set.stream().map(SolutionJson::word).collect(Collectors.joining(" "));
      CSV.printRecord(
          text,
          asText(source),
          line == 0 ? "" : line,
          asText(record),
          SolutionJson.name(answer.status()),
          answer.graph().vertexCount(),
          answer.graph().edgeCount(),
          answer.coverWeight().toPlainString(),
          answer.upperBound().toPlainString(),
          answer.independentSetWeight().toPlainString(),
          set.size(),
          answer.lowerBound().toPlainString(),
          SolutionJson.seconds(answer.elapsed()),
          asText(labels),
          "");
      return;
    }
    SolutionJson.writeLine(
        SolutionJson.row(source, line, record, answer, SolutionJson.name(style.algorithm())), text);
  }

  /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
  private static String asText(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
