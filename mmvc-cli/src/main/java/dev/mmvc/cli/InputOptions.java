package dev.mmvc.cli;

import dev.mmvc.cli.internal.ReadFlags;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.internal.GraphLoader;
import dev.mmvc.io.internal.source.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads a graph from a file or standard input, as the flags say. */
final class InputOptions extends ReadFlags {
  /** Reads the graph, and prints its warnings. */
  StoredGraph read(String file, Terminal terminal) throws IOException {
    try (InputStream input = open(file, terminal)) {
      StoredGraph graph = GraphLoader.load(input, nameOf(file), toReadOptions());
      graph.warnings().forEach(terminal::warn);
      return graph;
    }
  }

  static InputStream open(String file, Terminal terminal) throws IOException {
    return file.equals("-") ? terminal.in : Input.openFile(Path.of(file));
  }

  static String nameOf(String file) {
    return file.equals("-") ? "standard input" : file;
  }
}
