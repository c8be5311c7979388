package dev.mmvc.cli;

import dev.mmvc.Analysis;
import dev.mmvc.Graph;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc analyze}. */
@Command(
    description =
        "Say how a file is read, and what solving it would cost: its kernel, width, vc and vc', and"
            + " ALG's ratios against search size.",
    footer = "  mmvc analyze network.mtx --time-limit 10s")
final class AnalyzeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  String file = "";

  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(names = "--json", description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress.")
  boolean quiet;

  private final Terminal terminal;

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    effort.solver().build();
    long start = System.nanoTime();
    Graph graph = input.read(file, terminal);
    if (!json) {
      // The user may have seen enough before the analysis ends.
      Readings.write(graph.reading(), true, terminal.out);
      terminal.out.flush();
    }
    if (terminal.live && !quiet) {
      terminal.note("Analysing; a hard minimum cover can take the whole --time-limit.");
    }
    terminal.markSolving();
    Analysis analysis =
        effort
            .solver()
            .timeLimit(effort.remaining(start))
            .stopWhen(terminal::isStopping)
            .build()
            .analyze(graph);
    if (terminal.isStopping()) terminal.warn("stopped early, so the figures are only bounds");
    if (json) {
      SolutionJson.writeLine(
          toJson(graph, analysis, Duration.ofNanos(System.nanoTime() - start)), terminal.out);
    } else {
      writeText(graph, analysis, terminal.out);
    }
    return 0;
  }

  private static Map<String, Object> toJson(Analysis.Range range) {
    return SolutionJson.object(
        "exact", range.isExact(), "lowerBound", range.lower(), "upperBound", range.upper());
  }

  private static Map<String, Object> toJson(Analysis.Cost cost) {
    return SolutionJson.object(
        "parameter",
        cost.parameter(),
        "atMost",
        cost.atMost(),
        "algorithm",
        SolutionJson.name(cost.algorithm()),
        "log10SearchSize",
        cost.log10SearchSize());
  }

  private static void writeCosts(List<Analysis.Cost> costs, Writer out) throws IOException {
    out.write("\nparameter at most    exact by   search size at worst\n");
    for (Analysis.Cost cost : costs) {
      out.write(
          String.format(
              Locale.ROOT,
              "%-9s %-10d %-10s 10^%s%s\n",
              cost.parameter(),
              cost.atMost(),
              SolutionJson.name(cost.algorithm()),
              cost.log10SearchSize(),
              cost.equals(costs.get(0)) ? ", the cheapest" : ""));
    }
  }

  private static Map<String, Object> toJson(Analysis.TradeOff plan) {
    return SolutionJson.object(
        "ratio", plan.ratio(),
        "procedure", plan.procedure(),
        "base", plan.base(),
        "log10SearchSize", plan.log10SearchSize());
  }

  private Map<String, Object> toJson(Graph graph, Analysis analysis, Duration elapsed) {
    Map<String, Object> width = SolutionJson.object("found", analysis.width().isPresent());
    analysis.width().ifPresent(bound -> width.put("upperBound", bound));
    Analysis.Size reduced = analysis.reducedSize();
    return SolutionJson.object(
        "graph",
        SolutionJson.size(graph),
        "read",
        graph.reading(),
        "components",
        SolutionJson.object(
            "count", analysis.size().components(),
            "largest", analysis.size().largestComponent()),
        "reduced",
        SolutionJson.object(
            "vertices", reduced.vertices(),
            "edges", reduced.edges(),
            "components", reduced.components(),
            "largest", reduced.largestComponent()),
        "width",
        width,
        "vc",
        toJson(analysis.vc()),
        "innerVc",
        toJson(analysis.innerVc()),
        "weightedVc",
        toJson(analysis.weightedVc()),
        "M",
        weightRatio(analysis),
        "procedure",
        analysis.tradeOffs().get(0).procedure(),
        "exact",
        isExact(analysis),
        "tradeOffs",
        analysis.tradeOffs().stream().map(AnalyzeCommand::toJson).toList(),
        "costs",
        analysis.costs().stream().map(AnalyzeCommand::toJson).toList(),
        "cheapestParameter",
        analysis.costs().get(0).parameter(),
        "recommendation",
        SolutionJson.object("command", command(analysis), "reason", reason(analysis)),
        "seconds",
        SolutionJson.seconds(elapsed),
        "warnings",
        graph.warnings());
  }

  private void writeText(Graph graph, Analysis analysis, Writer out) throws IOException {
    String estimate = isExact(analysis) ? "" : " (an estimate, as vc or vc' is not proved)";
    Analysis.Size reduced = analysis.reducedSize();
    TextOutput.row(out, "graph", TextOutput.size(graph.vertexCount(), graph.edgeCount()));
    TextOutput.row(
        out,
        "components",
        analysis.size().components()
            + ", the largest of size "
            + analysis.size().largestComponent());
    TextOutput.row(
        out,
        "after reductions",
        TextOutput.size(reduced.vertices(), reduced.edges())
            + ", "
            + TextOutput.count(reduced.components(), "component", "components"));
    TextOutput.row(
        out,
        "width of that",
        analysis.width().isPresent()
            ? "at most " + analysis.width().getAsInt()
            : "no order of width up to 40 found");
    TextOutput.row(out, "vc", describe(analysis.vc()));
    TextOutput.row(
        out,
        "vc'",
        describe(analysis.innerVc())
            + (analysis.vc().isExact() ? "" : ", within the best cover found"));
    TextOutput.row(out, "vc_w", describe(analysis.weightedVc()));
    TextOutput.row(out, "M", weightRatio(analysis));
    TextOutput.row(
        out, "ALG takes", "Procedure" + analysis.tradeOffs().get(0).procedure() + estimate);
    out.write("\nratio     procedure  base     nodes at most\n");
    for (Analysis.TradeOff plan : analysis.tradeOffs()) {
      out.write(
          String.format(
              Locale.ROOT,
              "%-9s %-10s %-8s 10^%s\n",
              plan.ratio(),
              plan.procedure(),
              plan.base(),
              plan.log10SearchSize()));
    }
    writeCosts(analysis.costs(), out);
    out.write("\nRecommended, as " + reason(analysis) + ":\n  " + command(analysis) + "\n");
  }

  private static String describe(Analysis.Range range) {
    String upper = range.upper().toPlainString();
    return range.isExact()
        ? upper
        : "between " + range.lower().toPlainString() + " and " + upper + " (bounds)";
  }

  private static boolean isExact(Analysis analysis) {
    return analysis.vc().isExact() && analysis.innerVc().isExact();
  }

  private static Object weightRatio(Analysis analysis) {
    return analysis.weightRatio().map(Object.class::cast).orElse("infinite");
  }

  private static String reason(Analysis analysis) {
    return analysis
        .reasonForHope()
        .orElse("no parameter is small, so expect a good cover and a bound, but perhaps no proof");
  }

  private String command(Analysis analysis) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "mmvc", "solve", file.startsWith("-") && file.length() > 1 ? "./" + file : file));
    words.addAll(input.words());
    if (analysis.reasonForHope().isEmpty()) {
      words.addAll(List.of("--time-limit", "5m", "-o", "best.sol"));
    }
    return words.stream()
        .map(word -> word.matches("[\\w./,=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
