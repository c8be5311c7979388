package dev.mmvc.io;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.internal.format.table.PlanReader;
import dev.mmvc.io.internal.format.table.Samples;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.GraphWriters;
import dev.mmvc.io.internal.write.PlanWriter;
import dev.mmvc.io.internal.write.SolutionFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Reads and writes solution files: the size of one side, and then a label a line. Also plans, which
 * have a row for each vertex. Thread-safe. A file that is broken or cannot be written throws {@link
 * GraphFileException}.
 */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Returns the labels of the side that a solution file lists, or of that side of a plan, in the
   * graph's order. They are vertices of the graph; {@link dev.mmvc.Verification} says whether they
   * are a solution.
   */
  public static List<String> read(Path file, Graph graph, Side side) throws IOException {
    try (InputStream input = Input.openFile(file)) {
      return read(input, file.toString(), graph, side, warning -> {});
    }
  }

  /** The same from a stream, which stays open. The name is for messages. */
  public static List<String> read(
      InputStream input, String name, Graph graph, Side side, Consumer<String> warnings)
      throws IOException {
    Sample sample = Samples.of(Unpacker.unpack(input, name, Workbook.Wish.edges(null)), null);
    Input text = sample.input();
    boolean[] inSet = PlanReader.read(sample, graph);
    return inSet != null
        ? ((StoredGraph) graph).labels(inSet, side == Side.INDEPENDENT_SET)
        : ((StoredGraph) graph).labels(SolutionFile.read(new Lines(text), graph), true);
  }

  /**
   * Writes one side of a solution. An earlier file is replaced whole or not at all. A name ending
   * in {@code .dot}, {@code .gv} or {@code .graphml} gets the whole graph, each vertex with its
   * side.
   *
   * @throws IllegalStateException if the solution has no cover
   */
  public static void write(Path file, Solution solution, Side side) throws GraphFileException {
    Answer answer = (Answer) solution;
    boolean[] outside = answer.outside();
    String name = file.toString().toLowerCase(Locale.ROOT);
    new AtomicFile(file)
        .write(
            out -> {
              if (name.endsWith(".dot") || name.endsWith(".gv")) {
                GraphWriters.dot(answer.graph(), outside, out);
              } else if (name.endsWith(".graphml")) {
                GraphWriters.graphMl(answer.graph(), outside, out);
              } else {
                write(out, answer.graph().labels(outside, side == Side.INDEPENDENT_SET));
              }
            });
  }

  /**
   * Writes a plan as CSV, with the columns {@code vertex,side,weight,served_by} and any coordinates
   * or {@code pair_value}, and then those of the tables that the graph was read from. A label that
   * a spreadsheet would change gets a leading apostrophe. The writer stays open, and should write
   * UTF-8.
   *
   * @throws IllegalStateException if the solution has no cover
   */
  public static void writeTable(Writer out, Solution solution) throws IOException {
    PlanWriter.csv(Assignment.of(solution), out);
  }

  /**
   * Writes the same plan as Parquet, with typed columns and exact labels. It needs {@code
   * mmvc-parquet}.
   */
  public static void writeParquet(Path file, Solution solution) throws GraphFileException {
    PlanWriter.parquet(Assignment.of(solution), file);
  }

  /**
   * Writes the same plan as GeoJSON points.
   *
   * @throws IllegalArgumentException if the graph has no coordinates
   */
  public static void writeGeoJson(Writer out, Solution solution) throws IOException {
    PlanWriter.geoJson(Assignment.of(solution), out);
  }

  /** Writes any labels as a solution file. The writer stays open. */
  public static void write(Writer out, List<String> labels) throws IOException {
    SolutionFile.write(labels, out);
  }
}
