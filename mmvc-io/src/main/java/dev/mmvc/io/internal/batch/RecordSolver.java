package dev.mmvc.io.internal.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.Graph;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.Status;
import dev.mmvc.internal.engine.dense.TinySolver;
import dev.mmvc.internal.graph.EdgeBuffer;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.run.Result;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.numeric.Graph6;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.load.GraphLoader;
import dev.mmvc.io.internal.load.ReadOptions;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Text;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves graph6 and sparse6 records one after another, on one thread. A tiny graph goes straight
 * from its bits to {@link TinySolver}, and becomes a {@link Graph} only if its whole answer is
 * asked for.
 */
final class RecordSolver {
  private final String file;
  private final Solver solver;
  private final ReadOptions options;
  private final boolean direct;
  private final Graph6 record;
  private final TinySolver tiny = new TinySolver();
  private final long[] neighbours = new long[TinySolver.MOST_VERTICES];
  private int size;
  private @Nullable Answer answer;

  /** The direct path is taken only if {@code direct}, as it ignores the solver's options. */
  public RecordSolver(String file, Solver solver, ReadOptions options, boolean direct) {
    this.file = file;
    this.solver = solver;
    this.options = options;
    if (options.linking().hasConditions()) {
      throw new Refusal(file + ": graph6 and sparse6 have no values for a threshold to test");
    }
    this.direct = direct && options.vertices() == null && options.weights() == null;
    this.record = new Graph6(file);
  }

  /**
   * Whether the text is graph6 or sparse6 records, judged by most of its first lines, since some
   * may be bad.
   */
  public static boolean isStream(Input input, @Nullable GraphFormat format)
      throws GraphFileException {
    if (format != null) return new Graph6.Entry().names().contains(format);
    byte[] head = input.peek(4096);
    // Dropping byte-order marks and zeros makes enough of UTF-8 and UTF-16 to judge by.
    Sample sample =
        new Sample(
            input.name(),
            new String(head, ISO_8859_1).replaceAll("^[\\x80-\\xff]+|\\x00", ""),
            head.length < 4096);
    Lines lines = sample.lines();
    int votes = 0;
    for (int i = 0; i < 20 && lines.nextRecord(""); i++) {
      votes += lines.fields() == 1 && lines.field(0).matches("(>>\\w+6<<)?[:&]?[?-~]*") ? 1 : -1;
    }
    return votes > 0 || Graph6.startsWithRecord(sample) || sample.isNamed("[gsd]6");
  }

  /**
   * Bytes that are no text spoil only their own record, unless a mark says that all need decoding.
   */
  public static Lines lines(Input input) throws IOException {
    byte[] first = input.peek(1);
    return new Lines(first.length > 0 && first[0] < 0 ? Text.decode(input, null) : input);
  }

  public void solve(byte[] bytes, int from, int to, long line) throws IOException {
    answer = null;
    size = record.open(bytes, from, to, line);
    if (direct && size <= TinySolver.MOST_VERTICES && fillMasks() && tiny.solve(size, neighbours)) {
      return;
    }
    answer = (Answer) solver.solve(load(line));
  }

  /** The record as a graph, for another question. */
  Graph read(byte[] bytes, int from, int to, long line) throws IOException {
    size = record.open(bytes, from, to, line);
    return load(line);
  }

  private Graph load(long line) throws IOException {
    GraphLoader loader = new GraphLoader(options);
    Items items = loader.items(file + ", line " + line);
    items.number(0, size);
    record.addTo(items);
    return loader.finish();
  }

  /** Returns false for a loop or a repeated edge, which need a warning. */
  private boolean fillMasks() throws GraphFileException {
    if (record.isDirected()) return false;
    if (record.isSparse()) {
      boolean[] simple = {true};
      Arrays.fill(neighbours, 0, size, 0);
      record.forEachEdge(
          (u, v) -> {
            simple[0] &= u != v && (neighbours[u] >>> v & 1) == 0;
            neighbours[u] |= 1L << v;
            neighbours[v] |= 1L << u;
          });
      if (!simple[0]) return false;
    } else {
      record.fillMasks(neighbours);
    }
    for (int v = 0; options.complement() && v < size; v++) {
      neighbours[v] ^= (-1L >>> (Long.SIZE - size)) ^ (1L << v);
    }
    return true;
  }

  /** The size of the last graph's set if it is proved optimal, or else -1. */
  public int provedSetSize() {
    return answer == null ? Long.bitCount(tiny.set()) : provedSetSize(answer);
  }

  public static int provedSetSize(Solution solution) {
    return solution.status() == Status.OPTIMAL ? solution.independentSet().size() : -1;
  }

  public List<String> warnings() {
    return answer == null ? List.of() : answer.graph().warnings();
  }

  public Answer answer() {
    if (answer != null) return answer;
    EdgeBuffer edges = new EdgeBuffer();
    boolean[] set = new boolean[size];
    for (int v = 0; v < size; v++) {
      set[v] = (tiny.set() >>> v & 1) != 0;
      for (long rest = neighbours[v] & ((1L << v) - 1); rest != 0; rest &= rest - 1) {
        edges.add(v, Long.numberOfTrailingZeros(rest));
      }
    }
    StoredGraph graph =
        new StoredGraph(
            edges.build(size),
            new Labels.Numbered(0, size),
            Weights.ones(size),
            new BitSet(),
            List.of());
    return new Answer(
        Result.of(
            HeaviestMinimalCover.of(graph),
            set,
            Long.bitCount(tiny.set()),
            Duration.ZERO,
            Map.of()),
        null);
  }
}
