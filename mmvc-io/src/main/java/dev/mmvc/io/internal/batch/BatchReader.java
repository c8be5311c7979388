package dev.mmvc.io.internal.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.load.GraphLoader;
import dev.mmvc.io.internal.load.ReadOptions;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/**
 * Cuts the inputs of a batch into tasks: a whole file, or as many records as are quick to solve
 * together.
 */
final class BatchReader {
  /** Takes the tasks in input order, and may block until there is room for more. */
  interface Sink {
    void accept(Callable<BatchResults> task)
        throws IOException, InterruptedException, ExecutionException;
  }

  /**
   * A record counts as its length squared, so a long one, which may be slow, is a task by itself.
   */
  private static final long TASK_WEIGHT = 400_000;

  private final Study study;
  private final boolean direct;
  private final ReadOptions options;
  private final Batch.Style style;

  private final Sink sink;

  BatchReader(Study study, ReadOptions options, Batch.Style style, Sink sink) {
    this.study = study;
    direct = study.isPlain();
    this.options = options;
    this.style = style;

    this.sink = sink;
  }

  void read(Path path) throws IOException, InterruptedException, ExecutionException {
    try {
      if (Files.isDirectory(path)) {
        for (Path entry : entries(path)) read(entry);
        return;
      }
      try (InputStream stream = Input.openFile(path)) {
        read(stream, path.toString(), false);
      }
    } catch (GraphFileException e) {
      sink.accept(() -> new BatchResults(style).addFault(path.toString(), 0, e));
    }
  }

  void read(InputStream stream, String name, boolean mayBeEmpty)
      throws IOException, InterruptedException, ExecutionException {
    try {
      Input input = Unpacker.unpack(stream, name, Workbook.Wish.edges(options.sheet()));
      if (RecordSolver.isStream(input, options.format())
          || (mayBeEmpty && input.peek(1).length == 0)) {
        readRecords(RecordSolver.lines(input));
      } else {
        StoredGraph graph = GraphLoader.load(input, name, options);
        sink.accept(() -> new BatchResults(style).addFile(name, () -> study.run(graph)));
      }
    } catch (GraphFileException e) {
      sink.accept(() -> new BatchResults(style).addFault(name, 0, e));
    }
  }

  private static List<Path> entries(Path folder) throws GraphFileException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              entry ->
                  Files.isRegularFile(entry) && !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Faults.broken(folder.toString(), 0, Faults.reason(e));
    }
  }

  private void readRecords(Lines lines)
      throws IOException, InterruptedException, ExecutionException {
    Chunk chunk = new Chunk(lines.name(), 1);
    try {
      while (lines.next()) {
        chunk.add(lines);
        if (chunk.weight < TASK_WEIGHT) continue;
        sink.accept(chunk);
        chunk = new Chunk(lines.name(), lines.number() + 1);
      }
    } catch (GraphFileException e) {
      sink.accept(chunk);
      throw e;
    }
    sink.accept(chunk);
  }

  /** Consecutive lines, copied into one array. */
  private final class Chunk implements Callable<BatchResults> {
    private final String name;
    private final long firstLine;
    private final IntList ends = new IntList();
    private byte[] bytes = new byte[1 << 12];
    private int used;
    private long weight;

    Chunk(String name, long firstLine) {
      this.name = name;
      this.firstLine = firstLine;
    }

    void add(Lines lines) {
      int last = lines.split(Lines.BLANKS) - 1;
      int length = last < 0 ? 0 : lines.offset(last) + lines.length(last) - lines.offset(0);
      if (used + length > bytes.length) bytes = Arrays.copyOf(bytes, 2 * (used + length));
      if (length > 0) System.arraycopy(lines.bytes(), lines.offset(0), bytes, used, length);
      used += length;
      ends.add(used);
      weight +=
          direct ? 20 + (long) length * length * (length > 100 ? length : 1) : TASK_WEIGHT / 16;
    }

    @Override
    public BatchResults call() throws IOException {
      BatchResults results = new BatchResults(style);
      RecordSolver records = new RecordSolver(name, study.plain, options, direct);
      for (int i = 0; i < ends.size(); i++) {
        int from = i == 0 ? 0 : ends.get(i - 1);
        if (from == ends.get(i)) continue;
        try {
          if (direct) {
            records.solve(bytes, from, ends.get(i), firstLine + i);
            results.addRecord(name, firstLine + i, bytes, from, ends.get(i), records);
          } else {
            Graph graph = records.read(bytes, from, ends.get(i), firstLine + i);
            results.addTrials(
                name,
                firstLine + i,
                new String(bytes, from, ends.get(i) - from, US_ASCII),
                study.run(graph));
          }
        } catch (GraphFileException e) {
          results.addFault(name, firstLine + i, e);
        } catch (IllegalStateException e) {
          results.addFault(name, firstLine + i, BatchResults.bug(name, firstLine + i, e));
        }
      }
      return results;
    }
  }
}
