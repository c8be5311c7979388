package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.internal.format.table.NameList;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add conditions to a selection. */
final class SelectionOptions {
  @Option(
      names = "--priority",
      paramLabel = "COLUMN",
      order = 1,
      description = "Drop an item only for a kept one whose value here is at least as high.")
  @Nullable String priority;

  @Option(
      names = "--priority-lowest",
      paramLabel = "COLUMN",
      order = 2,
      description = "The same, where low is good, as for p-values.")
  @Nullable String priorityLowest;

  @Option(
      names = "--prefer",
      paramLabel = "COLUMN",
      order = 3,
      description = "Among the best selections, take the one with the highest total.")
  @Nullable String prefer;

  @Option(
      names = "--prefer-lowest",
      paramLabel = "COLUMN",
      order = 4,
      description = "The same, for the lowest total.")
  @Nullable String preferLowest;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      order = 5,
      description = "Items that stay, even if linked: a list, or an earlier --kept file or table.")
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
          "Items that are there already, in a table of their own. They serve, and are not counted. For pairs, a list of their names.")
  @Nullable String existing;

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      order = 6,
      description = "A list of items that may not be kept.")
  @Nullable String exclude;

  @Option(
      names = "--spacing",
      paramLabel = "VALUE",
      order = 7,
      description =
          "Keep no two items within this, in place of the threshold. 0 allows any, and is the"
              + " default with --serve.")
  @Nullable String spacing;

  boolean isEmpty() {
    return keep.isEmpty()
        && Stream.of(
                priority, priorityLowest, prefer, preferLowest, serve, spacing, existing, exclude)
            .allMatch(Objects::isNull);
  }

  /** The files that it reads, but for those of {@code --keep}, which an answer may replace. */
  List<String> inputs(List<String> files) {
    return Stream.concat(
            files.stream(),
            Stream.of(serve, existing, exclude)
                .filter(Objects::nonNull)
                .map(name -> path(name).toString()))
        .toList();
  }

  List<Path> keepFiles() {
    return keep.stream().map(SelectionOptions::path).toList();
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

  /** How to read so that the spacing, and these other thresholds, can be applied. */
  GraphFiles.Options reading(InputOptions input, List<BigDecimal> thresholds) {
    if ((priority != null && priorityLowest != null) || (prefer != null && preferLowest != null)) {
      String option = priority != null && priorityLowest != null ? "--priority" : "--prefer";
      throw new Refusal("give either " + option + " or " + option + "-lowest");
    }
    List<BigDecimal> values = new ArrayList<>(thresholds);
    if (spacing != null && InputOptions.measure(spacing).signum() != 0) {
      values.add(InputOptions.measure(spacing));
    }
    GraphFiles.Options options =
        input
            .toOptions(values)
            .exceptColumns(
                Stream.of(priority, priorityLowest, prefer, preferLowest)
                    .filter(Objects::nonNull)
                    .toList());
    keepFiles().forEach(options::keep);
    if (existing != null) options.existing(path(existing));
    return serve == null ? options : options.serve(path(serve));
  }

  Selection.Builder on(Graph graph, boolean most, InputOptions input, Terminal terminal)
      throws IOException {
    Selection.Builder selection = most ? Selection.most(graph) : Selection.fewest(graph);
    if (priority != null) selection.priority(priority, SelectionFiles.column(graph, priority));
    if (priorityLowest != null) {
      selection.priorityLowest(priorityLowest, SelectionFiles.column(graph, priorityLowest));
    }
    if (prefer != null) selection.prefer(prefer, SelectionFiles.column(graph, prefer));
    if (preferLowest != null) {
      selection.preferLowest(preferLowest, SelectionFiles.column(graph, preferLowest));
    }
    List<String> staying = new ArrayList<>();
    for (String file : keep) {
      List<String> named = SelectionFiles.readKept(path(file), graph);
      if (named.isEmpty()) terminal.warn(file + " names no item to keep");
      staying.addAll(named);
    }
    if (exclude != null) selection.exclude(SelectionFiles.readKept(path(exclude), graph));
    BigDecimal threshold = input.threshold();
    if (spacing != null) selection.spacing(InputOptions.measure(spacing));
    if (spacing != null && threshold != null) selection.threshold(threshold);
    return selection.keep(staying);
  }
}
