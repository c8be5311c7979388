package dev.mmvc.io.internal.batch;

import dev.mmvc.Solver;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.load.GraphLoader;
import dev.mmvc.io.internal.load.ReadOptions;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cluster task's entry to solving many graphs: one at a time, on the caller's thread, each as a
 * row of JSON.
 */
public final class Survey {
  private final Solver solver;
  private final ReadOptions options;
  private final IntPredicate wantsRow;
  private final Consumer<Map<String, Object>> results;
  private final Consumer<Map<String, Object>> errors;
  private final Histogram sizes = new Histogram();
  private @Nullable Records records;

  private record Records(String name, long linesBefore, Lines lines, RecordSolver solver) {}

  /** A graph gets a row if the size of its set is wanted; that is -1 without a proof. */
  public Survey(
      Solver solver,
      GraphFiles.Options options,
      IntPredicate wantsRow,
      Consumer<Map<String, Object>> results,
      Consumer<Map<String, Object>> errors) {
    this.solver = solver;
    this.options = ReadOptions.of(options);
    this.wantsRow = wantsRow;
    this.results = results;
    this.errors = errors;
  }

  /** Whether the stream is plain records, whose lines can be read apart. */
  public static boolean isPlainRecords(InputStream stream, String name, GraphFiles.Options options)
      throws IOException {
    Input input = new Input(stream, name);
    byte[] head = input.peek(512);
    // Packed files and UTF-16 have zeros or high bytes near their start.
    return IntStream.range(0, head.length).allMatch(i -> head[i] > 0)
        && RecordSolver.isStream(input, ReadOptions.of(options).format());
  }

  public static long countLines(InputStream stream, String name) throws IOException {
    Lines lines = new Lines(new Input(stream, name));
    long count = 0;
    while (lines.next()) count++;
    return count;
  }

  /** Starts on a whole file. One that holds a single graph is solved at once. */
  public void beginFile(InputStream stream, String name) throws IOException {
    try {
      Input input = Unpacker.unpack(stream, name, Workbook.Wish.edges(options.sheet()));
      if (RecordSolver.isStream(input, options.format())) {
        begin(RecordSolver.lines(input), name, 0);
        return;
      }
      Answer answer = (Answer) solver.solve(GraphLoader.load(input, name, options));
      if (count(RecordSolver.provedSetSize(answer))) {
        results.accept(SolutionJson.row(name, 0, "", answer, "auto"));
      }
    } catch (GraphFileException e) {
      reject(name, 0, e);
    }
  }

  /** Starts on whole lines from within a file of plain records. */
  public void beginLines(InputStream stream, String name, long linesBefore) {
    begin(new Lines(new Input(stream, name)), name, linesBefore);
  }

  private void begin(Lines lines, String name, long linesBefore) {
    records = new Records(name, linesBefore, lines, new RecordSolver(name, solver, options, true));
  }

  /** Solves the next record of the input that was begun last; false if it has no more. */
  public boolean step() throws IOException {
    Records source = records;
    if (source == null) return false;
    records = null;
    try {
      if (!source.lines().nextRecord("")) return false;
    } catch (GraphFileException e) {
      reject(source.name(), 0, e);
      return false;
    }
    records = source;
    Lines lines = source.lines();
    long line = source.linesBefore() + lines.number();
    int from = lines.offset(0);
    int to = lines.offset(lines.fields() - 1) + lines.length(lines.fields() - 1);
    try {
      source.solver().solve(lines.bytes(), from, to, line);
      if (count(source.solver().provedSetSize())) {
        String record = new String(lines.bytes(), from, to - from, StandardCharsets.US_ASCII);
        results.accept(
            SolutionJson.row(source.name(), line, record, source.solver().answer(), "auto"));
      }
    } catch (GraphFileException e) {
      reject(source.name(), line, e);
    }
    return true;
  }

  private boolean count(int size) {
    sizes.add(size, 1);
    return wantsRow.test(size);
  }

  public void reject(String name, long line, GraphFileException fault) {
    errors.accept(SolutionJson.errorRow(name, line, String.valueOf(fault.getMessage())));
  }

  /** How many graphs have a smallest set of each size, or are "unproved". */
  public Map<String, Long> histogram() {
    return sizes.toMap();
  }
}
