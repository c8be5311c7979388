package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.internal.format.table.NameList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give items a role: kept, to be served, existing or excluded. */
final class RoleOptions {
  @Option(
      names = "--keep",
      paramLabel = "FILE",
      order = 5,
      description =
          "Items that stay, whatever else holds: a list, or an earlier --kept file or table.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--serve",
      paramLabel = "FILE",
      order = 6,
      description =
          "The items to be served, while the input holds the candidates. For pairs, a list of their"
              + " names.")
  @Nullable String serve;

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      order = 6,
      description =
          "Items that are there already, in a table of their own. They serve, and are not counted."
              + " For pairs, a list of their names.")
  @Nullable String existing;

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      order = 6,
      description = "A list of items that may not be kept.")
  @Nullable String exclude;

  boolean isEmpty() {
    return keep.isEmpty() && serve == null && existing == null && exclude == null;
  }

  /** The files that are read, but for those of {@code --keep}, which an answer may replace. */
  List<String> inputs(List<String> files) {
    return Stream.concat(
            files.stream(),
            Stream.of(serve, existing, exclude)
                .filter(Objects::nonNull)
                .map(name -> path(name).toString()))
        .toList();
  }

  List<Path> keepFiles() {
    return keep.stream().map(RoleOptions::path).toList();
  }

  /**
   * An answer may replace a file of {@code --keep} only if it is of the same kind, and loses no
   * name.
   */
  void refuseToLoseNames(Graph graph, @Nullable Path list, @Nullable Path table)
      throws IOException {
    for (Path file : keepFiles()) {
      boolean byList = Claims.replaces(list, file);
      if (!byList && !Claims.replaces(table, file)) continue;
      String loss =
          NameList.read(file, graph)
              .lostIfReplaced(graph, byList ? NameList.Kind.LIST : NameList.Kind.PLAN);
      if (loss != null) {
        throw new Refusal(
            "replacing " + file + " would lose " + loss + "; write the answer under another name");
      }
    }
  }

  private static Path path(String name) {
    return Path.of(name.startsWith("@") && !Files.exists(Path.of(name)) ? name.substring(1) : name);
  }

  GraphFiles.Options addTo(GraphFiles.Options options) {
    keepFiles().forEach(options::keep);
    if (existing != null) options.existing(path(existing));
    return serve == null ? options : options.serve(path(serve));
  }

  List<String> staying(Graph graph, Terminal terminal) throws IOException {
    List<String> staying = new ArrayList<>();
    for (String file : keep) {
      List<String> named = SelectionFiles.readKept(path(file), graph);
      if (named.isEmpty()) terminal.warn(file + " names no item to keep");
      staying.addAll(named);
    }
    return staying;
  }

  List<String> excluded(Graph graph) throws IOException {
    return exclude == null ? List.of() : SelectionFiles.readKept(path(exclude), graph);
  }
}
