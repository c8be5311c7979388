package dev.mmvc.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The names of a graph's vertices. */
public interface Labels {
  String get(int vertex);

  /** The vertex with exactly this name, or -1. */
  int find(String label);

  /** Vertices named {@code first}, {@code first + 1}, and so on. */
  record Numbered(int first, int count) implements Labels {
    @Override
    public String get(int vertex) {
      return Integer.toString(vertex + first);
    }

    @Override
    public int find(String label) {
      byte[] bytes = label.getBytes(UTF_8);
      int number = LabelTable.plainNumber(bytes, 0, bytes.length);
      return number >= first && number - first < count ? number - first : -1;
    }
  }
}
