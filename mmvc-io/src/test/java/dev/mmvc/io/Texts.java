package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads graphs from strings, and describes them as strings. */
final class Texts {
  private Texts() {}

  /** A slash stands for a line end, and an arrow for a tab. */
  static String expand(String text) {
    return text.replace('/', '\n').replace('→', '\t');
  }

  static Graph read(String text) throws IOException {
    return read(text.getBytes(UTF_8), GraphFiles.options());
  }

  static Graph read(byte[] bytes, GraphFiles.Options options) throws IOException {
    return options.read(new ByteArrayInputStream(bytes), "input");
  }

  /** The edges and isolated vertices, sorted, as in {@code a-b b-c d}. */
  static String describe(Graph graph) {
    Set<String> parts = new TreeSet<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (graph.neighbours(v).length == 0) parts.add(graph.label(v));
      for (int u : graph.neighbours(v)) {
        if (graph.label(v).compareTo(graph.label(u)) < 0) {
          parts.add(graph.label(v) + "-" + graph.label(u));
        }
      }
    }
    return String.join(" ", parts);
  }

  static String weights(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> graph.label(v) + "=" + graph.weight(v).toPlainString())
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
