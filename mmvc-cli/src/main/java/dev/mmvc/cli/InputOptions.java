package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.cli.internal.ReadFlags;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SolutionFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a graph or a solution from a file or standard input, as the flags say. */
final class InputOptions extends ReadFlags {
  private static final long serialVersionUID = 1;

  /** Reads the graph, and prints its warnings. */
  Graph read(String file, Terminal terminal) throws IOException {
    return read(file, false, terminal);
  }

  Graph read(String file, boolean quiet, Terminal terminal) throws IOException {
    return read(List.of(file), toOptions(), quiet, terminal);
  }

  static Graph read(
      List<String> files, GraphFiles.Options options, boolean quiet, Terminal terminal)
      throws IOException {
    if (files.size() > 1 && files.contains("-")) {
      throw new Refusal("standard input cannot be read as one with other files");
    }
    StatusLine line = new StatusLine(terminal, System.nanoTime());
    if (!quiet) {
      options.onJoin(
          done ->
              line.show(
                  () -> String.format(Locale.ROOT, "compared %.0f%% of the pairs", 100 * done),
                  true));
      options.onProgress(
          rows -> line.show(() -> String.format(Locale.ROOT, "read %,d pairs", rows), true));
    }
    Graph graph;
    try {
      graph =
          files.contains("-")
              ? options.read(terminal.in, nameOf("-"))
              : options.readAll(files.stream().map(Path::of).toList());
    } finally {
      line.clear();
    }
    graph.warnings().forEach(terminal::warn);
    return graph;
  }

  /** Reads a solution file that lists the given side. */
  static Verification readSolution(String file, Graph graph, Side side, Terminal terminal)
      throws IOException {
    try (InputStream input = open(file, terminal)) {
      return Verification.of(
          graph, side, SolutionFiles.read(input, nameOf(file), graph, side, terminal::warn));
    }
  }

  static InputStream open(String file, Terminal terminal) throws IOException {
    return file.equals("-") ? terminal.in : AtomicFile.open(Path.of(file));
  }

  static String nameOf(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  /** The files that reading takes in, which no output may replace. */
  List<Path> paths(List<String> files) {
    return Stream.concat(files.stream(), Stream.of(weights, vertices))
        .filter(Objects::nonNull)
        .map(Path::of)
        .toList();
  }
}
