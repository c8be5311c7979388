package dev.mmvc.cli;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solver;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc list}. */
@Command(
    description = "Print the optimal solutions, one a line, each verified.",
    footer = "  mmvc generate queen 8 | mmvc list - --limit 5")
final class ListCommand implements Callable<Integer> {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  String file = "";

  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(names = "--limit", paramLabel = "N", description = "Stop after this many.")
  long limit = Long.MAX_VALUE;

  @Option(
      names = "--show",
      paramLabel = "cover|independent-set",
      description = "The side to print. Default: independent-set.")
  Side show = Side.INDEPENDENT_SET;

  @Option(names = "--json", description = "Print each as a JSON object.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Do not say that --limit left some out.")
  boolean quiet;

  private final Terminal terminal;
  private long printed;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1) throw new Refusal("--limit must be at least 1");
    Solver.Builder builder = effort.solver().stopWhen(terminal::isStopping);
    long start = System.nanoTime();
    Graph graph = input.read(file, terminal);
    terminal.markSolving();
    try {
      if (builder.timeLimit(effort.remaining(start)).build().list(graph, show, this::print)) {
        return 0;
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    if (printed < limit) {
      terminal.warn(
          "cut short after "
              + TextOutput.count(printed, "solution", "solutions")
              + ", so the list is incomplete");
    } else if (!quiet && terminal.live) {
      terminal.note("Stopped at --limit; mmvc count says how many there are.");
    }
    return 0;
  }

  private boolean print(List<String> labels) {
    try {
      if (json) {
        SolutionJson.writeLine(
            Map.of(show == Side.COVER ? "cover" : "independentSet", labels), terminal.out);
      } else {
        terminal.out.write(
            labels.stream().map(SolutionJson::word).collect(Collectors.joining(" ", "", "\n")));
      }
      // The next one may be long in coming.
      terminal.out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ++printed < limit;
  }
}
