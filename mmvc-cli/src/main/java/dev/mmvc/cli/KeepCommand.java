package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Solver;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.KeptList;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code fewest}, {@code most} and {@code pick} share: their input, their effort, and the
 * files of their answer.
 */
abstract class KeepCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "Pairs, a matrix, sites, vectors or a graph; - is standard input. Several files of pairs"
              + " are read as one.")
  List<String> files = new ArrayList<>();

  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--repeatable",
      order = 23,
      description =
          "Give the same output on any machine: one thread, and a limit that is counted in work.")
  boolean repeatable;

  @Option(
      names = {"--kept", "-o"},
      paramLabel = "FILE",
      order = 30,
      description =
          "Write the kept names, or for PLINK's pairs the columns that PLINK wants; - is standard"
              + " output.")
  @Nullable Path list;

  @Mixin Outputs outputs = new Outputs();

  @Option(names = "--json", order = 33, description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 34,
      description = "Print no progress.")
  boolean quiet;

  final Terminal terminal;
  long start;

  KeepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Finds wrong options and unwritable files, and then reads. The clock starts with the reading.
   */
  final Graph read(RoleOptions roles, GraphFiles.Options options) throws IOException {
    effort.solver();
    outputs.check(
        list, "--kept", input.paths(roles.inputs(files)), roles.keepFiles(), json, terminal);
    start = System.nanoTime();
    Graph graph = InputOptions.read(files, options.threads(effort.threads), quiet, terminal);
    outputs.check(graph);
    if (list != null) KeptList.requireWholeKeys(graph);
    roles.refuseToLoseNames(graph, list, outputs.table);
    return graph;
  }

  /** Searches with one of so many equal parts of the time that is left. */
  final <T> T search(ProgressLog progress, int parts, Function<Solver, T> search) {
    terminal.markSolving();
    Solver.Builder solver =
        solver()
            .timeLimit((repeatable ? effort.timeLimit : effort.remaining(start)).dividedBy(parts));
    try {
      return search.apply(
          solver.onProgress(progress::add).stopWhen(progress::tickAndAskToStop).build());
    } finally {
      progress.clear();
    }
  }

  final Solver.Builder solver() {
    return repeatable ? effort.solver().repeatable() : effort.solver();
  }

  final void save(Assignment answer) {
    terminal.listener.answer(answer);
    outputs.save(list, out -> KeptList.write(answer, out), terminal);
    outputs.saveTable(answer, terminal);
  }

  /** Null where the output must repeat. */
  final @Nullable Duration elapsed() {
    return repeatable ? null : Duration.ofNanos(System.nanoTime() - start);
  }

  final void printJson(
      Map<String, ? extends @Nullable Object> answer, Map<String, Object> statistics)
      throws IOException {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(answer);
    Duration elapsed = elapsed();
    if (elapsed != null) all.put("seconds", SolutionJson.seconds(elapsed));
    if (elapsed != null) all.put("statistics", statistics);
    SolutionJson.writeLine(all, terminal.out);
  }
}
