package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.Verification;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code min-cover} share: read, search, save as it improves, and print. */
abstract class SearchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "GRAPH",
      description = "A graph file in any usual format, or - for standard input.")
  String file = "";

  @Mixin FixedOptions fixing = new FixedOptions();
  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--initial",
      paramLabel = "FILE",
      order = 23,
      description = "Start from an earlier solution or table.")
  @Nullable String initial;

  @Option(
      names = "--show",
      paramLabel = "cover|independent-set",
      order = 30,
      description =
          "The side to speak of, to write with -o and to read with --initial. Default: cover.")
  Side show = Side.COVER;

  @Mixin Outputs outputs = new Outputs();

  @Option(names = "--json", order = 33, description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 34,
      description = "Print no progress.")
  boolean quiet;

  private final Terminal terminal;

  SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the command's own options. */
  abstract Solver.Builder configure(Solver.Builder solver);

  /** Whether the lightest cover is sought. */
  abstract boolean isMinimum();

  abstract Algorithm algorithm();

  abstract @Nullable BigDecimal target();

  @Override
  public final Integer call() throws IOException {
    Fixed fixed = fixing.fixed();
    Solver.Builder solver =
        configure(effort.solver()).inCover(fixed.inCover()).outOfCover(fixed.inSet());
    // Wrong options and unwritable files are found before any time is spent.
    solver.build();
    outputs.check(input.paths(file), initial, json, terminal);
    SolutionSaver saver = outputs.saver(show, terminal);
    long start = System.nanoTime();
    Graph graph = input.read(file, quiet, terminal);
    outputs.check(graph, terminal);
    terminal.markSolving();
    if (initial != null) solver.initialCover(initialCover(initial, graph));
    ProgressLog progress = new ProgressLog(terminal, start, quiet, graph, show);
    solver
        .timeLimit(effort.remaining(start).dividedBy(outputs.proof == null ? 1 : 2))
        .onProgress(progress::add)
        .stopWhen(
            () -> {
              progress.tick();
              return terminal.isStopping();
            });
    if (saver != null) solver.onSolution(saver::saveEarly);
    Solution answer;
    CertifiedBounds certified;
    try {
      answer = isMinimum() ? solver.build().minimumCover(graph) : solver.build().solve(graph);
      certified = outputs.certify(solver.timeLimit(effort.remaining(start)), answer, terminal);
    } finally {
      progress.clear();
    }
    Outcome outcome =
        new Outcome(
            answer,
            isMinimum(),
            show,
            fixed,
            SolutionJson.name(algorithm()),
            Duration.ofNanos(System.nanoTime() - start),
            target(),
            certified);
    outcome.searchWarnings().forEach(terminal::warn);
    // Saving comes first, as printing can block.
    outputs.write(
        outcome,
        saver,
        () -> new Report(outcome, InputOptions.nameOf(file), progress.history()),
        terminal);
    print(outcome);
    if (!answer.statistics().containsKey("outOfMemory")) {
      return outputs.hasFailed() ? Main.WRONG_INPUT : 0;
    }
    terminal.out.flush();
    terminal.error(
        Failures.outOfMemory()
            + ". The answer is the best so far"
            + (outputs.saved.isEmpty()
                ? ""
                : ", and is saved in " + String.join(" and ", outputs.saved)));
    return Main.PAST_LIMIT;
  }

  private void print(Outcome outcome) throws IOException {
    if (json) {
      SolutionJson.writeLine(outcome.toJson(), terminal.out);
    } else if (!outputs.usesStandardOutput()) {
      TextOutput.write(outcome, outputs.saved, terminal.screen, terminal.out);
    } else if (!quiet || !outcome.answer().hasCover()) {
      terminal.out.flush();
      TextOutput.writeSummary(outcome, terminal.err);
      terminal.err.flush();
    }
  }

  /** Checked here, so that a fault is told of the side that the user has in mind. */
  private List<String> initialCover(String name, Graph graph) throws IOException {
    Verification start = InputOptions.readSolution(name, graph, show, terminal);
    String broken = fixing.fixed().faultOf(start, show);
    String fault = isMinimum() ? broken : start.fault().orElse(broken);
    if (fault != null) {
      throw new GraphFileException(
          InputOptions.nameOf(name), 0, "the initial solution is not valid: " + fault, false);
    }
    return start.vertices(Side.COVER);
  }
}
