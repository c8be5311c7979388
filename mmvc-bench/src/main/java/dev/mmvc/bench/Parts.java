package dev.mmvc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mmvc.internal.problem.Switches;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Switches off each engine, reduction and family of cuts in turn. */
@Command(
    name = "parts",
    description = "What is lost without each engine, reduction and family of cuts.")
final class Parts extends Benchmark {
  private static final int SEEDS = 3;
  private static final Set<String> NO_PARTS = Set.of("reductions", "first-pass");

  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Graph files, or folders of them.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--seconds", description = "For each run. Default: 5.")
  int seconds = 5;

  @Option(
      names = "--graphs",
      description = "For each part: the graphs that use it most. Default: 4.")
  int graphs = 4;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Default: all parts that run.")
  List<String> only = new ArrayList<>();

  @Option(names = "--min-cover", description = "Measure min-cover instead of solve.")
  boolean minimum;

  private final Map<Path, List<Child>> whole = new HashMap<>();
  private Path scratch = Path.of("");

  @Override
  void run(Path folder) throws IOException, InterruptedException {
    scratch = folder;
    Map<String, Map<Path, Double>> uses = new TreeMap<>();
    for (Path file : filesIn(folders)) {
      usesIn(runsWithAll(file, 1).get(0))
          .forEach(
              (part, use) -> uses.computeIfAbsent(part, unused -> new TreeMap<>()).put(file, use));
    }
    header(
        "without", "graphs", "losing", "proofs", "set, %", "bound, %", "time, ×", "needs it most");
    for (Map.Entry<String, Map<Path, Double>> part : uses.entrySet()) {
      if (!only.isEmpty() && !only.contains(part.getKey())) continue;
      measure(
          part.getKey(),
          part.getValue().entrySet().stream()
              .sorted(Map.Entry.<Path, Double>comparingByValue().reversed())
              .limit(graphs)
              .map(Map.Entry::getKey)
              .toList());
    }
  }

  /** An engine's share of the time, and a rule's or family's uses for each vertex. */
  private static Map<String, Double> usesIn(Child run) {
    Map<String, Double> uses = new HashMap<>();
    for (JsonNode stage : run.answer().at("/statistics/stages")) {
      uses.put(
          stage.path("name").asText(), stage.path("seconds").asDouble() / run.solvingSeconds());
    }
    double vertices = run.answer().at("/graph/vertices").asDouble();
    for (Map.Entry<String, JsonNode> use : run.answer().at("/statistics/uses").properties()) {
      uses.put(use.getKey(), use.getValue().asDouble() / vertices);
    }
    uses.keySet().removeAll(NO_PARTS);
    return uses;
  }

  private void measure(String part, List<Path> files) throws IOException, InterruptedException {
    Map<Path, Loss> losses = new TreeMap<>();
    for (Path file : files) {
      Loss loss = lossOn(file, part);
      System.err.println(part + " on " + nameOf(file) + ": " + loss);
      if (loss.size() > 0) losses.put(file, loss);
    }
    ToDoubleFunction<ToDoubleFunction<Loss>> most =
        figure -> losses.values().stream().mapToDouble(figure).max().orElse(0);
    double time = most.applyAsDouble(Loss::time);
    row(
        "`" + part + "`",
        files.size(),
        losses.size(),
        losses.values().stream().filter(Loss::proof).count(),
        decimal(100 * most.applyAsDouble(Loss::set), 2),
        decimal(100 * most.applyAsDouble(Loss::bound), 2),
        time > 1 ? decimal(time, 1) : "–",
        losses.entrySet().stream()
            .max(Comparator.comparingDouble(entry -> entry.getValue().size()))
            .map(entry -> nameOf(entry.getKey()))
            .orElse("**none**"));
  }

  /** More seeds can only shrink a loss, so they are run only while there is one. */
  private Loss lossOn(Path file, String part) throws IOException, InterruptedException {
    List<Child> without = new ArrayList<>();
    Loss loss;
    do {
      without.add(solve(file, part, without.size() + 1));
      loss = Loss.of(runsWithAll(file, without.size()), without);
    } while (loss.size() > 0 && without.size() < SEEDS);
    return loss;
  }

  private List<Child> runsWithAll(Path file, int least) throws IOException, InterruptedException {
    List<Child> runs = whole.computeIfAbsent(file, unused -> new ArrayList<>());
    while (runs.size() < least) runs.add(solve(file, "", runs.size() + 1));
    return runs;
  }

  private Child solve(Path file, String without, int seed)
      throws IOException, InterruptedException {
    Child run =
        Child.command(
            minimum ? "min-cover" : "solve",
            scratch,
            "-D" + Switches.PROPERTY + "=" + without,
            "--time-limit",
            seconds,
            "--seed",
            seed,
            file);
    // The runs are kept, and their lists of vertices would fill the heap.
    for (String side : List.of("cover", "independentSet"))
      run.answer().withObjectProperty(side).remove("vertices");
    return run;
  }
}
