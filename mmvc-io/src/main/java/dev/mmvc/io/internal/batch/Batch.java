package dev.mmvc.io.internal.batch;

import dev.mmvc.Algorithm;
import dev.mmvc.Solver;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.load.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The command line's entry to solving many graphs. Chunks of input are solved on all threads, and
 * written in order, with only a few in memory.
 */
public final class Batch implements AutoCloseable {
  /** The command whose question is asked of each graph. */
  public enum Question {
    SOLVE,
    MIN_COVER,
    FEWEST,
    MOST
  }

  /**
   * What to ask of each graph, and what to write.
   *
   * @param ratios each gets a row
   * @param filter passes on the records or file names whose smallest set has such a size
   */
  public record Style(
      Question question,
      Algorithm algorithm,
      List<BigDecimal> ratios,
      boolean csv,
      boolean histogram,
      @Nullable IntPredicate filter) {
    boolean hasRows() {
      return !histogram && filter == null;
    }
  }

  /** Is told of each chunk after its output is written, on the thread that reads. */
  public interface Listener {
    void finished(long graphsSoFar, List<String> faults, List<String> warnings);
  }

  private final ExecutorService workers;
  private final BatchReader reader;
  private final Writer out;
  private final Listener listener;
  private final Deque<Future<BatchResults>> pending = new ArrayDeque<>();
  private final ReentrantLock output = new ReentrantLock();
  private final Histogram sizes = new Histogram();
  private final AtomicBoolean abandoned = new AtomicBoolean();

  /**
   * The solvers' threads and conditions to stop are replaced. The plain one has none of the paper's
   * options.
   */
  public Batch(
      Solver.Builder plain,
      Solver.Builder solver,
      int threads,
      GraphFiles.Options options,
      Style style,
      Writer out,
      Listener listener)
      throws IOException {
    this.out = out;
    this.listener = listener;
    reader =
        new BatchReader(
            new Study(
                plain.threads(1).stopWhen(abandoned::get).build(),
                solver.threads(1).stopWhen(abandoned::get),
                style),
            ReadOptions.of(options),
            style,
            task -> submit(task, 4 * threads));
    if (style.csv() && !style.histogram()) out.write(BatchResults.CSV_HEADER);
    workers = Executors.newFixedThreadPool(threads);
  }

  /** Solves a file, or the files of a folder. */
  public void add(Path path) throws IOException, InterruptedException, ExecutionException {
    reader.read(path);
  }

  public void add(InputStream stream, String name)
      throws IOException, InterruptedException, ExecutionException {
    reader.read(stream, name, true);
  }

  private void submit(Callable<BatchResults> task, int mostPending)
      throws IOException, InterruptedException, ExecutionException {
    pending.add(workers.submit(task));
    while (!pending.isEmpty() && (pending.size() > mostPending || pending.element().isDone())) {
      writeNext();
    }
  }

  /** Waits for the graphs that are still being solved. */
  public void finish() throws IOException, InterruptedException, ExecutionException {
    while (!pending.isEmpty()) writeNext();
  }

  /** How many of the graphs written so far have a smallest set of each size, or are "unproved". */
  public Map<String, Long> histogram() {
    return sizes.toMap();
  }

  private void writeNext() throws IOException, InterruptedException, ExecutionException {
    BatchResults results = pending.remove().get();
    output.lock();
    try {
      if (abandoned.get()) return;
      out.write(results.text.toString());
      out.flush();
      sizes.addAll(results.sizes);
      listener.finished(sizes.total(), results.faults, results.warnings);
    } finally {
      output.unlock();
    }
  }

  /**
   * Ends the output, from any thread, after a whole row. Returns false if it has ended already, or
   * is stuck in a pipe that nobody reads.
   */
  public boolean end() throws InterruptedException {
    if (!output.tryLock(1, TimeUnit.SECONDS)) return false;
    try {
      return !abandoned.getAndSet(true);
    } finally {
      output.unlock();
    }
  }

  @Override
  public void close() {
    abandoned.set(true);
    workers.shutdownNow();
  }
}
