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
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Switches off each engine, reduction and family of cuts in turn. */
@Command(
    name = "parts",
    description = "What is lost without each engine, reduction and family of cuts.")
final class Parts extends Benchmark {
  private static final int SEEDS = 3;
  private static final int LEAST_GRAPHS = 2;
  private static final Set<String> NO_PARTS = Set.of("reductions", "first-pass");

  /**
   * These also take the parts of a graph in which no vertex needs a dominator, but are there for
   * min-cover.
   */
  private static final Pattern OF_MINIMUM_COVER =
      Pattern.compile("[A-Z_]+|Unconfined|crowns|clique-search");

  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Graph files, or folders of them.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--seconds", description = "For each run. Default: 5.")
  int seconds = 5;

  @Option(
      names = "--graphs",
      description = "The most that a part is tried on, until one loses. Default: 8.")
  int graphs = 8;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Default: all parts that run.")
  List<String> only = new ArrayList<>();

  @Option(names = "--min-cover", description = "Measure the parts of min-cover instead.")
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
    header("without", "graphs", "proofs", "set, %", "bound, %", "time, ×", "needs it most");
    for (Map.Entry<String, Map<Path, Double>> part : uses.entrySet()) {
      boolean wanted =
          only.isEmpty()
              ? minimum == OF_MINIMUM_COVER.matcher(part.getKey()).matches()
              : only.contains(part.getKey());
      if (!wanted) continue;
      measure(
          part.getKey(),
          part.getValue().entrySet().stream()
              .sorted(Map.Entry.<Path, Double>comparingByValue().reversed())
              .limit(graphs)
              .map(Map.Entry::getKey)
              .toList());
    }
  }

  /**
   * How much a run has to lose: by an engine's time and gains, by what a rule settles before the
   * search, and else by the number of uses.
   */
  private static Map<String, Double> usesIn(Child run) {
    Map<String, Double> uses = new HashMap<>();
    for (JsonNode stage : run.answer().at("/statistics/stages")) {
      double gains =
          stage.path("betterSolutions").asDouble() + stage.path("betterBounds").asDouble();
      uses.put(stage.path("name").asText(), stage.path("seconds").asDouble() * Math.log(2 + gains));
    }
    double perVertex = run.solvingSeconds() / run.answer().at("/graph/vertices").asDouble();
    JsonNode counts = run.answer().at("/statistics/uses");
    for (Map.Entry<String, JsonNode> use : counts.path("all").properties()) {
      uses.put(
          use.getKey(),
          counts.path("first").path(use.getKey()).asDouble() * perVertex
              + 1e-9 * use.getValue().asDouble());
    }
    uses.keySet().removeAll(NO_PARTS);
    return uses;
  }

  private void measure(String part, List<Path> files) throws IOException, InterruptedException {
    Map<Path, Loss> losses = new TreeMap<>();
    int tried = 0;
    for (Path file : files) {
      if (tried >= LEAST_GRAPHS && !losses.isEmpty()) break;
      tried++;
      Loss loss = lossOn(file, part);
      System.err.println(part + " on " + nameOf(file) + ": " + loss);
      if (loss.size() > 0) losses.put(file, loss);
    }
    ToDoubleFunction<ToDoubleFunction<Loss>> most =
        figure -> losses.values().stream().mapToDouble(figure).max().orElse(0);
    double time = most.applyAsDouble(Loss::time);
    row(
        "`" + part + "`",
        tried,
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
    for (String side : List.of("cover", "independentSet")) {
      run.answer().withObjectProperty(side).remove("vertices");
    }
    return run;
  }
}
