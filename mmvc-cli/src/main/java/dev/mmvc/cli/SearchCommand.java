package dev.mmvc.cli;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Algorithm;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.Verification;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.SolutionFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code min-cover} share: read, search, save as it improves, and print. */
abstract class SearchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "GRAPH",
      arity = "1..*",
      description =
          "A graph file in any usual format, or - for standard input. Several files of pairs are"
              + " read as one.")
  List<String> files = new ArrayList<>();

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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 31,
      description =
          "Save the solution as it improves; - is standard output. A name ending in .dot, .gv or"
              + " .graphml gets the whole graph, marked.")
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

  SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the command's own options. */
  abstract Solver.Builder configure(Solver.Builder solver);

  /** Adds the command's own files to those in use. */
  void claimFiles(Claims claims) throws IOException {}

  /** Adds the options that need the graph. */
  void prepare(Solver.Builder solver, Graph graph) throws IOException {}

  /** Writes the command's own files. */
  void saveFiles() {}

  boolean hasRatio() {
    return false;
  }

  /** Whether the lightest cover is sought. */
  abstract boolean isMinimum();

  abstract Algorithm algorithm();

  abstract @Nullable BigDecimal target();

  @Override
  public final Integer call() throws IOException {
    Fixed named = fixing.asGiven();
    Solver.Builder solver =
        configure(effort.solver()).inCover(named.inCover()).outOfCover(named.inSet());
    // Wrong options and unwritable files are found before any time is spent.
    solver.build();
    claimFiles(
        outputs.check(
            list,
            "-o",
            input.paths(files),
            Stream.ofNullable(initial).map(Path::of).toList(),
            json,
            terminal));
    SolutionSaver saver =
        list == null || list.toString().equals("-")
            ? null
            : new SolutionSaver(new AtomicFile(list), list, show, terminal);
    long start = System.nanoTime();
    Graph graph =
        InputOptions.read(files, input.toOptions().threads(effort.threads), quiet, terminal);
    outputs.check(graph);
    Fixed fixed = fixing.in(graph);
    prepare(solver, graph);
    terminal.markSolving();
    if (initial != null) solver.initialCover(initialCover(initial, graph, fixed));
    ProgressLog progress = new ProgressLog(terminal, start, quiet, graph, show, "set");
    solver
        .inCover(fixed.inCover())
        .outOfCover(fixed.inSet())
        .timeLimit(effort.remaining(start).dividedBy(outputs.proof == null ? 1 : 2))
        .onProgress(progress::add)
        .stopWhen(progress::tickAndAskToStop);
    if (saver != null) solver.onSolution(saver::saveEarly);
    Solution answer;
    try {
      answer = isMinimum() ? solver.build().minimumCover(graph) : solver.build().solve(graph);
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
            hasRatio());
    outcome.searchWarnings().forEach(terminal::warn);

    if (answer.hasCover()) {
      save(answer, saver);
    } else {
      outputs.sayNothingWasSaved(terminal);
    }
    saveFiles();
    outputs.report(() -> page(outcome, progress, null), terminal);
    if (!json) {
      outputs.print(
          out -> TextOutput.writeSummary(outcome, out),
          answer.hasCover() ? shown(answer) : null,
          show == Side.COVER ? "The cover:" : "The independent set:",
          quiet,
          terminal);
    }
    return certify(outcome, solver, progress, start);
  }

  private int certify(Outcome outcome, Solver.Builder solver, ProgressLog progress, long start)
      throws IOException {
    Solution answer = outcome.answer();
    CertifiedBounds certified =
        outputs.certify(
            solver.timeLimit(effort.remaining(start)), prover -> prover.certify(answer), terminal);
    outputs.reportAgain(() -> page(outcome, progress, certified), certified != null, terminal);
    if (json) {
      SolutionJson.writeLine(
          outcome.toJson(Duration.ofNanos(System.nanoTime() - start), certified), terminal.out);
    } else if (certified != null) {
      outputs.printCertified(Certified.describe(certified), terminal);
    }
    return outputs.exitCode(answer.figures().ranOutOfMemory(), terminal);
  }

  private List<String> shown(Solution answer) {
    return show == Side.COVER ? answer.cover() : answer.independentSet();
  }

  private void save(Solution answer, @Nullable SolutionSaver saver) {
    if (saver != null) {
      outputs.saveBy(requireNonNull(list), () -> saver.save(answer), terminal);
    } else {
      outputs.save(list, out -> SolutionFiles.write(out, shown(answer)), terminal);
    }
    terminal.listener.answer(Assignment.of(answer));
    outputs.saveTable(Assignment.of(answer), terminal);
  }

  private Report page(Outcome outcome, ProgressLog progress, @Nullable CertifiedBounds certified) {
    Map<String, Object> data = PageData.of(outcome.answer(), show, outputs.reportColumns());
    String proved =
        certified == null
            ? null
            : Boolean.TRUE.equals(data.get("keeps"))
                ? Certified.describeSelection(certified)
                : Certified.describe(certified);
    return Report.ofAnswer(
        data, files, outcome.answer().graph(), outcome.elapsed(), progress.history(), proved);
  }

  /** Checked here, so that a fault is told of the side that the user has in mind. */
  private List<String> initialCover(String name, Graph graph, Fixed fixed) throws IOException {
    Verification start = InputOptions.readSolution(name, graph, show, terminal);
    String broken = fixed.faultOf(start, show);
    String fault = isMinimum() ? broken : start.fault().orElse(broken);
    if (fault != null) {
      throw new GraphFileException(
          InputOptions.nameOf(name), 0, "the initial solution is not valid: " + fault, false);
    }
    return start.vertices(Side.COVER);
  }
}
