package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Pick;
import dev.mmvc.Selection;
import dev.mmvc.Side;
import dev.mmvc.Verification;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.InvalidProofException;
import dev.mmvc.io.ProofFiles;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.SolutionFiles;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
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
        "Check a selection or a minimal vertex cover from any tool, or a certificate. With --goal,"
            + " score any list of items. Exits with 1 on a fault.",
    footer = {
      "  mmvc verify sites.csv plan.csv --range 250m --fewest --priority tier",
      "  mmvc verify sites.csv stations.txt --goal radius",
      "  mmvc verify network.gr best.sol",
      "  mmvc verify network.gr heads.sol --show independent-set",
      "  mmvc verify network.gr --proof best.vipr"
    })
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT [ANSWER]",
      arity = "1..*",
      hideParamSyntax = true,
      description =
          "The input, or - for standard input. Then a solution file, a list of kept items, or a"
              + " table that marks them.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"--kept", "--table"},
      paramLabel = "FILE",
      description = "The kept items, in place of ANSWER.")
  @Nullable String keptFile;

  @Mixin SelectionKind kind = new SelectionKind();
  @Mixin PickOptions measure = new PickOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "At most so many may be kept, at any threshold up to the given one. With --goal, exactly"
              + " so many.")
  @Nullable Integer count;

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
    boolean listed = keptFile == null && files.size() > 1;
    String answer = listed ? files.get(files.size() - 1) : keptFile;
    List<String> inputs = listed ? files.subList(0, files.size() - 1) : files;
    if (answer == null && proof == null) {
      throw new Refusal("verify needs a SOLUTION, or --proof FILE, or both");
    }
    if (Stream.concat(inputs.stream(), Stream.of(answer, proof)).filter("-"::equals).count() > 1) {
      throw new Refusal("only one file can come from standard input");
    }
    if (!measure.isEmpty()) return checkPick(inputs, answer);
    boolean selects = kind.isSelection() || keptFile != null || count != null;
    if (selects && (minimum || !fixing.asGiven().isEmpty())) {
      throw new Refusal(
          "a selection takes no --min-cover or fixed vertices; use --most and --keep");
    }
    Graph graph =
        InputOptions.read(inputs, kind.conditions.reading(input, List.of()), false, terminal);
    byte[] content = null;
    if (answer != null) {
      try (InputStream stream = InputOptions.open(answer, terminal)) {
        content = stream.readAllBytes();
      }
    }
    Answer given =
        content == null ? null : new Answer(InputOptions.nameOf(requireNonNull(answer)), content);
    return selects
            || (given != null && given.isSelection(graph) && fixing.asGiven().isEmpty() && !minimum)
        ? checkSelection(graph, given)
        : checkCover(graph, given);
  }

  /** A file that can be read twice, also from standard input. */
  private record Answer(String name, byte[] content) {
    InputStream open() {
      return new ByteArrayInputStream(content);
    }

    /** Whether it is a selection's table, or a list that starts with a name and not with a size. */
    boolean isSelection(Graph graph) {
      String start =
          new String(content, 0, Math.min(1000, content.length), UTF_8).replace("\ufeff", "");
      String line = start.lines().findFirst().orElse("");
      return line.matches("(?i)\"?item\"?[,;\\t]\"?status\\b.*|\\{.*\"properties\":\\{\"item\":.*")
          || (!line.matches("\\s*\\d+\\s*|[cs#](\\s.*)?") && graph.indexOf(line) >= 0);
    }
  }

  private int checkPick(List<String> inputs, @Nullable String answer) throws IOException {
    if (answer == null
        || proof != null
        || minimum
        || kind.fewest
        || kind.most
        || !kind.conditions.hasOnlyRoles()
        || !fixing.asGiven().isEmpty()) {
      throw new Refusal("--goal scores a list of items, and takes only the conditions of pick");
    }
    Graph graph =
        InputOptions.read(inputs, measure.reading(input, kind.conditions.roles), false, terminal);
    if (measure.goal() != Pick.Goal.COVERAGE && graph.reading().containsKey("condition")) {
      throw measure.noThreshold();
    }
    Pick.Builder builder = measure.on(graph, kind.conditions.roles, terminal);
    Pick pick = builder.build();
    pick.warnings().forEach(terminal::warn);
    try (InputStream stream = InputOptions.open(answer, terminal)) {
      PickVerdict verdict =
          new PickVerdict(
              pick, SelectionFiles.readKept(stream, InputOptions.nameOf(answer), graph), count);
      return conclude(verdict.fault, verdict.toJson(), verdict::writeText);
    }
  }

  private int conclude(
      @Nullable String fault,
      Map<String, ? extends @Nullable Object> figures,
      AtomicFile.Content text)
      throws IOException {
    if (json) {
      SolutionJson.writeLine(figures, terminal.out);
    } else if (fault != null) {
      terminal.out.write("rejected: " + fault.replaceAll("\\p{Cc}", "?") + "\n");
    } else if (!quiet) {
      text.writeTo(terminal.out);
    }
    return fault == null ? 0 : Main.REJECTED;
  }

  private int checkSelection(Graph graph, @Nullable Answer answer) throws IOException {
    Selection.Builder builder = kind.on(graph, input, terminal);
    if (count != null && proof != null) {
      throw new Refusal(
          "a certificate is about one threshold; give the one that --count found, in its place");
    }
    Selection selection = (count == null ? builder : builder.count(count)).build();
    selection.warnings().forEach(terminal::warn);
    List<String> kept =
        answer == null ? null : SelectionFiles.readKept(answer.open(), answer.name(), graph);
    String fault = kept == null ? null : selection.fault(kept).orElse(null);
    CertifiedBounds certified = null;
    if (proof != null) {
      try (InputStream stream = InputOptions.open(proof, terminal)) {
        certified = ProofFiles.check(stream, InputOptions.nameOf(proof), selection);
        if (certified.isMinimumCover() ? kind.fewest : kind.most) {
          fault = "the certificate is for " + (kind.most ? "fewest" : "most");
        }
      } catch (InvalidProofException e) {
        fault = e.getMessage();
      }
    }
    SelectionVerdict verdict = new SelectionVerdict(selection, kept, certified, fault);
    return conclude(fault, verdict.toJson(), verdict::writeText);
  }

  private int checkCover(Graph graph, @Nullable Answer answer) throws IOException {
    Fixed fixed = fixing.in(graph);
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
        answer == null
            ? null
            : Verification.of(
                graph,
                show,
                SolutionFiles.read(answer.open(), answer.name(), graph, show, terminal::warn));
    if (verdict != null && fault == null) {
      if (minimum || (certified != null && certified.isMinimumCover())) {
        verdict = verdict.excusing(fixed.inCover());
      }
      fault = verdict.fault().orElse(fixed.faultOf(verdict, show));
      if (fault != null) hintAtOtherSide(graph, verdict);
    }
    Verification checked = verdict;
    CertifiedBounds bounds = certified;
    return conclude(
        fault, toJson(graph, verdict, certified, fault), out -> writeText(checked, bounds));
  }

  private CertifiedBounds checkProof(String name, Graph graph, Fixed fixed)
      throws IOException, InvalidProofException {
    try (InputStream stream = InputOptions.open(name, terminal)) {
      return ProofFiles.check(
          stream, InputOptions.nameOf(name), graph, fixed.inCover(), fixed.inSet());
    }
  }

  private static Map<String, Object> toJson(
      Graph graph,
      @Nullable Verification verdict,
      @Nullable CertifiedBounds certified,
      @Nullable String fault) {
    Map<String, Object> result =
        SolutionJson.object("valid", fault == null, "graph", SolutionJson.size(graph));
    if (verdict != null) {
      result.put("cover", figures(verdict, Side.COVER));
      result.put("independentSet", figures(verdict, Side.INDEPENDENT_SET));
    }
    if (certified != null) result.put("proof", Certified.toJson(certified));
    result.put("warnings", graph.warnings());
    if (fault != null) result.put("fault", fault);
    return result;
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
