package dev.mmvc.io.internal.write;

import dev.mmvc.Graph;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Quoting;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * A solution as PACE writes it: the size, then a vertex a line. A label that a bare line could not
 * hold is written as a JSON string.
 */
public final class SolutionFile {
  private SolutionFile() {}

  public static void write(List<String> vertices, Writer out) throws IOException {
    out.write(vertices.size() + "\n");
    for (String label : vertices) {
      out.write(Quoting.needsQuotes(label) ? Quoting.quoted(label) : label);
      out.write('\n');
    }
  }

  /**
   * Marks the vertices that the file lists. It also takes PACE's comments, and the 2019 header
   * {@code s vc N SIZE}.
   */
  public static boolean[] read(Lines lines, Graph graph) throws GraphFileException {
    if (!lines.nextRecord("c#")) {
      throw Faults.broken(lines.name(), 0, "the file is empty; a solution starts with its size");
    }
    long size = lines.fields() == 1 || lines.is(0, 's') ? lines.whole(lines.fields() - 1) : -1;
    if (size < 0) {
      throw lines.broken(
          "expected the number of vertices, but found " + Faults.quote(lines.text()));
    }
    long sizeLine = lines.number();
    boolean[] listed = new boolean[graph.vertexCount()];
    int count = 0;
    while (lines.nextRecord("")) {
      String text = lines.text().strip();
      String label = text.startsWith("\"") ? Quoting.unquoted(text) : text;
      if (label == null) throw lines.broken("a quotation mark is not closed");
      int vertex = graph.indexOf(label);
      if (vertex < 0 && (lines.is(0, 'c') || text.startsWith("#"))) continue;
      if (vertex < 0) throw lines.broken("the graph has no vertex " + Faults.quote(label));
      if (listed[vertex]) throw lines.broken("vertex " + Faults.quote(label) + " is listed twice");
      listed[vertex] = true;
      count++;
    }
    if (count != size) {
      throw Faults.broken(
          lines.name(),
          sizeLine,
          "the size is given as "
              + size
              + ", but "
              + Faults.count(count, "vertex follows", "vertices follow"));
    }
    return listed;
  }
}
