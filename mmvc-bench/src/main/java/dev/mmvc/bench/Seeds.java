package dev.mmvc.bench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Several seeds, beside values from elsewhere. */
@Command(name = "seeds", description = "Three seeds, beside known values and an earlier release.")
final class Seeds extends Benchmark {
  private static final int SEEDS = 3;

  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Graph files, or folders of them.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--seconds", description = "For each run. Default: 10.")
  int seconds = 10;

  @Option(
      names = "--known",
      required = true,
      paramLabel = "FILE",
      description = "Lines of a graph's name and its best known value.")
  Path known = Path.of("");

  @Option(
      names = "--release",
      required = true,
      paramLabel = "LAUNCHER",
      description = "An earlier mmvc, which runs once.")
  Path release = Path.of("");

  @Option(names = "--release-seconds", description = "For that run. Default: the same.")
  @Nullable Integer releaseSeconds;

  @Override
  void run(Path scratch) throws IOException, InterruptedException {
    Properties values = new Properties();
    try (Reader lines = Files.newBufferedReader(known)) {
      values.load(lines);
    }
    header(
        "graph", "known", "mmvc's sets", "worst, % above", "worst bound", "earlier set", "bound");
    for (Path file : filesIn(folders)) {
      String best =
          Objects.requireNonNull(
              values.getProperty(nameOf(file)), known + " lacks " + nameOf(file));
      List<Child> runs = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        runs.add(Child.mmvc(scratch, "", "--time-limit", seconds, "--seed", seed, file));
      }
      Child earlier =
          Child.release(
              release,
              scratch,
              "--time-limit",
              Objects.requireNonNullElse(releaseSeconds, seconds),
              file);
      row(
          nameOf(file),
          best,
          runs.stream().map(run -> run.figure("weight")).collect(Collectors.joining(", ")),
          decimal(worstExcess(runs, Double.parseDouble(best)), 1),
          Collections.min(runs, Comparator.comparingDouble(Child::bound)).boundOrProved(),
          earlier.figure("weight"),
          earlier.boundOrProved());
    }
  }

  /** In per cent. */
  static double worstExcess(List<Child> runs, double best) {
    return 100 * (runs.stream().mapToDouble(Child::weight).max().orElseThrow() / best - 1);
  }
}
