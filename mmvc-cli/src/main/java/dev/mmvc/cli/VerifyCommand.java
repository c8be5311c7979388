package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.io.InvalidProofException;
import dev.mmvc.io.ProofFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc verify}. */
@Command(
    description =
        "Check that a solution from any tool is a minimal vertex cover, or check a certificate."
            + " Exits with 1 on a fault.",
    footer = {
      "  mmvc verify network.gr best.sol",
      "  mmvc verify network.gr heads.sol --show independent-set",
      "  mmvc verify network.gr --proof best.vipr"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A graph file, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SOLUTION",
      description = "The size, then a vertex a line; or a table from --table.")
  @Nullable String solution;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "A certificate to check. Give the reading options and fixed vertices that it was made"
              + " with.")
  @Nullable String proof;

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
    if (solution == null && proof == null) {
      throw new IllegalArgumentException("verify needs a SOLUTION, or --proof FILE, or both");
    }
    if (Stream.of(file, solution, proof).filter("-"::equals).count() > 1) {
      throw new IllegalArgumentException("only one file can come from standard input");
    }
    Graph graph = input.read(file, terminal);
    Fixed fixed = fixing.fixed();
    fixed.requireIn(graph);
    CertifiedBounds certified = null;
    String fault = null;
    try {
      if (proof != null) certified = checkProof(proof, graph, fixed);
    } catch (InvalidProofException e) {
      fault = e.getMessage();
    }
    if (minimum && certified != null && !certified.isMinimumCover()) {
      fault = "the certificate is for solve, and not for min-cover";
    }
    Verification verdict =
        solution == null ? null : InputOptions.readSolution(solution, graph, show, terminal);
    if (verdict != null && fault == null) {
      if (minimum || (certified != null && certified.isMinimumCover())) {
        verdict = verdict.excusing(fixed.inCover());
      }
      fault = verdict.fault().orElse(fixed.faultOf(verdict, show));
      if (fault != null) hintAtOtherSide(graph, verdict);
    }
    if (json) {
      writeJson(graph, verdict, certified, fault);
    } else if (fault != null) {
      terminal.out.write("rejected: " + fault.replaceAll("\\p{Cc}", "?") + "\n");
    } else if (!quiet) {
      writeText(verdict, certified);
    }
    return fault == null ? 0 : Main.REJECTED;
  }

  private CertifiedBounds checkProof(String name, Graph graph, Fixed fixed)
      throws IOException, InvalidProofException {
    try (InputStream stream = InputOptions.open(name, terminal)) {
      return ProofFiles.check(
          stream, InputOptions.nameOf(name), graph, fixed.inCover(), fixed.inSet());
    }
  }

  private void writeJson(
      Graph graph,
      @Nullable Verification verdict,
      @Nullable CertifiedBounds certified,
      @Nullable String fault)
      throws IOException {
    Map<String, Object> result =
        SolutionJson.object("valid", fault == null, "graph", SolutionJson.size(graph));
    if (verdict != null) {
      result.put("cover", figures(verdict, Side.COVER));
      result.put("independentSet", figures(verdict, Side.INDEPENDENT_SET));
    }
    if (certified != null) result.put("proof", Certified.toJson(certified));
    result.put("warnings", graph.warnings());
    if (fault != null) result.put("fault", fault);
    SolutionJson.writeLine(result, terminal.out);
  }

  private static Map<String, Object> figures(Verification verdict, Side side) {
    return SolutionJson.object(
        "weight", verdict.weight(side), "size", verdict.vertices(side).size());
  }

  private void writeText(@Nullable Verification verdict, @Nullable CertifiedBounds certified)
      throws IOException {
    if (verdict == null) {
      terminal.out.write("valid: a certificate for this graph\n");
    } else {
      terminal.out.write(
          show == Side.COVER
              ? "valid: a minimal vertex cover\n"
              : "valid: an independent dominating set\n");
      TextOutput.row(terminal.out, "cover", describe(verdict, Side.COVER));
      TextOutput.row(terminal.out, "independent set", describe(verdict, Side.INDEPENDENT_SET));
    }
    if (certified != null) TextOutput.row(terminal.out, "certified", Certified.describe(certified));
  }

  private static String describe(Verification verdict, Side side) {
    return TextOutput.side(verdict.weight(side), verdict.vertices(side).size());
  }

  private void hintAtOtherSide(Graph graph, Verification verdict) {
    if (Verification.of(graph, Side.COVER, verdict.vertices(Side.INDEPENDENT_SET)).isValid()) {
      terminal.note(
          "It would be valid with --show " + (show == Side.COVER ? "independent-set" : "cover"));
    }
  }
}
