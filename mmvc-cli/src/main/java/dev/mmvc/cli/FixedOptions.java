package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.io.SelectionFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that put vertices on a side. */
final class FixedOptions {
  @Option(
      names = "--in-cover",
      paramLabel = "V,...",
      order = 4,
      description =
          "Vertices that the cover must have, or @FILE for a list of them. Quote a label as in CSV"
              + " if it holds a comma.")
  List<String> inCover = new ArrayList<>();

  @Option(
      names = "--out-of-cover",
      paramLabel = "V,...",
      order = 5,
      description = "Vertices that it must not have.")
  List<String> outOfCover = new ArrayList<>();

  @Option(
      names = "--in-set",
      paramLabel = "V,...",
      order = 6,
      description = "Vertices that the independent set must have.")
  List<String> inSet = new ArrayList<>();

  @Option(
      names = "--not-in-set",
      paramLabel = "V,...",
      order = 7,
      description = "Vertices that it must not have.")
  List<String> notInSet = new ArrayList<>();

  /** With the items of each {@code @FILE}, unless the graph has a vertex of that name. */
  Fixed in(Graph graph) throws IOException {
    Fixed given = asGiven();
    return new Fixed(expanded(given.inCover(), graph), expanded(given.inSet(), graph));
  }

  private static List<String> expanded(List<String> names, Graph graph) throws IOException {
    Set<String> labels = new LinkedHashSet<>();
    for (String name : names) {
      boolean isFile = name.startsWith("@") && graph.indexOf(name) < 0;
      labels.addAll(
          isFile ? SelectionFiles.readKept(Path.of(name.substring(1)), graph) : List.of(name));
    }
    return List.copyOf(labels);
  }

  Fixed asGiven() {
    return new Fixed(
        Stream.concat(labels(inCover, "--in-cover"), labels(notInSet, "--not-in-set"))
            .distinct()
            .toList(),
        Stream.concat(labels(outOfCover, "--out-of-cover"), labels(inSet, "--in-set"))
            .distinct()
            .toList());
  }

  private static Stream<String> labels(List<String> lists, String option) {
    return lists.stream().flatMap(list -> InputOptions.list(list, option).stream());
  }
}
