package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc verify}. */
@Command(
    description =
        "Check that a solution from any tool is a minimal vertex cover. Exits with 1 if not.",
    footer = {
      "  mmvc verify network.gr best.sol",
      "  mmvc verify network.gr heads.sol --show independent-set"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "The size, then a vertex a line; or a table from --table.")
  String solution = "";

  @Mixin FixedOptions fixing = new FixedOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--show",
      paramLabel = "cover|independent-set",
      description = "The side that the solution lists. Default: cover.")
  Side show = Side.COVER;

  @Option(
      names = "--min-cover",
      description =
          "The answer is from min-cover, so a vertex that is fixed in the cover may be removable.")
  boolean minimum;

  @Option(names = "--json", description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no text if the solution is valid.")
  boolean quiet;

  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Graph graph = input.read(file, terminal);
    Verification verdict = InputOptions.readSolution(solution, graph, show, terminal);
    Fixed fixed = fixing.fixed();
    fixed.requireIn(graph);
    if (minimum) verdict = verdict.excusing(fixed.inCover());
    String fault = verdict.fault().orElse(fixed.faultOf(verdict, show));
    int setSize = verdict.vertices(Side.INDEPENDENT_SET).size();
    int coverSize = graph.vertexCount() - setSize;
    BigDecimal coverWeight = verdict.weight(Side.COVER);
    BigDecimal setWeight = verdict.weight(Side.INDEPENDENT_SET);
    if (json) {
      Map<String, Object> result =
          SolutionJson.object(
              "valid",
              fault == null,
              "graph",
              SolutionJson.size(graph),
              "cover",
              SolutionJson.object("weight", coverWeight, "size", coverSize),
              "independentSet",
              SolutionJson.object("weight", setWeight, "size", setSize),
              "warnings",
              graph.warnings());
      if (fault != null) result.put("fault", fault);
      SolutionJson.writeLine(result, terminal.out);
    } else if (fault != null) {
      terminal.out.write("rejected: " + fault.replaceAll("\\p{Cc}", "?") + "\n");
    } else if (!quiet) {
      terminal.out.write(
          show == Side.COVER
              ? "valid: a minimal vertex cover\n"
              : "valid: an independent dominating set\n");
      TextOutput.row(terminal.out, "cover", TextOutput.side(coverWeight, coverSize));
      TextOutput.row(terminal.out, "independent set", TextOutput.side(setWeight, setSize));
    }
    if (fault != null) hintAtOtherSide(graph, verdict);
    return fault == null ? 0 : Main.REJECTED;
  }

  private void hintAtOtherSide(Graph graph, Verification verdict) {
    if (Verification.of(graph, Side.COVER, verdict.vertices(Side.INDEPENDENT_SET)).isValid()) {
      terminal.note(
          "It would be valid with --show " + (show == Side.COVER ? "independent-set" : "cover"));
    }
  }
}
