package dev.mmvc.io.internal.format.table;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items that a file lists, or marks as kept. */
public record NameList(List<String> names, Kind kind) {
  /** What else the file holds. */
  public enum Kind {
    /** Only names, or their keys. */
    LIST,
    /** A plan that mmvc wrote. */
    PLAN,
    /** Columns of the user's own. */
    TABLE
  }

  public static NameList read(Path file, Graph graph) throws IOException {
    try (InputStream input = Input.openFile(file)) {
      return read(input, file.toString(), graph);
    }
  }

  public static NameList read(InputStream input, String name, Graph graph) throws IOException {
    StoredGraph stored = (StoredGraph) graph;
    return NamesReader.read(
        Samples.of(Unpacker.unpack(input, name, Workbook.Wish.weights(null)), null),
        stored.names(),
        stored.vertexCount(),
        stored.origin());
  }

  /** What an answer of this kind about the graph would not hold, or null. */
  public @Nullable String lostIfReplaced(Graph graph, Kind by) {
    if (kind != Kind.LIST && kind != by) return "its other columns";
    return names.stream()
        .filter(name -> graph.indexOf(name) < 0)
        .findFirst()
        .map(name -> "names that the input lacks, such as " + Faults.quote(name))
        .orElse(null);
  }
}
