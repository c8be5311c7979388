package dev.mmvc.bench;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.internal.write.GraphWriters;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Gives a benchmark a scratch folder, and puts its table where it is wanted. */
abstract class Benchmark implements Callable<Integer> {
  @Option(
      names = "--page",
      paramLabel = "FILE",
      description = "Replace the table between this benchmark's two marks in a Markdown file.")
  @Nullable Path page;

  @Option(
      names = "--mark",
      paramLabel = "NAME",
      description = "The NAME in those marks, <!-- NAME -->. Default: the benchmark's.")
  @Nullable String mark;

  private final StringBuilder table = new StringBuilder();

  abstract void run(Path scratch) throws IOException, InterruptedException;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String name = Objects.requireNonNullElse(mark, getClass().getAnnotation(Command.class).name());
    // A page without the marks is found out before the work, not after.
    if (page != null) replace(Files.readString(page), name, "");
    Path scratch = Files.createTempDirectory("mmvc-bench");
    try {
      run(scratch);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
    if (page != null) {
      Files.writeString(page, replace(Files.readString(page), name, table.toString()));
    }
    return 0;
  }

  static String replace(String text, String name, String table) {
    String mark = "<!-- " + name + " -->\n";
    int from = text.indexOf(mark);
    int to = text.lastIndexOf(mark);
    if (from == to) throw new IllegalArgumentException("the page needs two lines " + mark.strip());
    return text.substring(0, from) + mark + "\n" + table + "\n" + text.substring(to);
  }

  void header(String... names) {
    row((Object[]) names);
    line("|---" + "|---:".repeat(names.length - 1) + "|");
  }

  void row(Object... cells) {
    line(
        Stream.of(cells)
            .map(cell -> cell.toString().replaceAll("[|<\\\\]", "\\\\$0"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  void line(String text) {
    System.out.println(text);
    table.append(text).append('\n');
  }

  static String nameOf(Path graph) {
    return graph.getFileName().toString().replaceFirst("(\\.(gr|dimacs))?(\\.xz)?$", "");
  }

  static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value).replaceFirst("^-([0.]+)$", "$1");
  }

  static Path write(Path file, StoredGraph graph) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      GraphWriters.numbered(graph, out);
    }
    return file;
  }

  static StoredGraph weighted(Adjacency edges) {
    return StoredGraph.of(
        edges,
        Weights.of(
            new SplittableRandom(1)
                .ints(edges.size(), 1, 201)
                .mapToObj(BigDecimal::valueOf)
                .toArray(BigDecimal[]::new)));
  }

  /** The files that are named, and those in the folders that are. */
  static List<Path> filesIn(List<Path> places) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path place : places) {
      try (Stream<Path> entries = Files.walk(place.toAbsolutePath(), 1)) {
        entries.filter(Files::isRegularFile).sorted().forEach(files::add);
      }
    }
    return files;
  }
}
