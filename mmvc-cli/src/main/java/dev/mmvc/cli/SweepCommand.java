package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Solver;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc sweep}. */
@Command(
    description =
        "Show how many items are kept at each of a series of thresholds. The given one is the"
            + " loosest, and the time limit is for them all.",
    footer = {
      "  mmvc sweep genomes.tsv --link-at-least 90 --report sweep.html",
      "  mmvc sweep sites.csv --range 50km --most --thresholds 1km,5km,20km,50km"
    })
final class SweepCommand implements Callable<Integer> {
  private static final List<String> COLUMNS =
      List.of("threshold", "links", "kept", "weight", "bound", "unreachable", "status");
  private static final int MOST_STEPS = 1000;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "As for fewest.")
  List<String> files = new ArrayList<>();

  @Option(names = "--most", order = 0, description = "Keep the most, and not the fewest.")
  boolean most;

  @Option(
      names = "--thresholds",
      paramLabel = "A,B,...",
      order = 0,
      description = "Default: even steps up to the given threshold.")
  @Nullable String thresholds;

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 0,
      description = "How many of those. Default: 10.")
  int steps = 10;

  @Mixin SelectionOptions conditions = new SelectionOptions();
  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(names = "--repeatable", order = 23, description = "As for fewest.")
  boolean repeatable;

  @Option(
      names = "--table",
      paramLabel = "FILE.csv",
      order = 31,
      description = "Write the rows as CSV; - is standard output.")
  @Nullable Path table;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 32,
      description = "Write a page with a plot.")
  @Nullable Path report;

  @Option(names = "--json", order = 33, description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 34,
      description = "Print no progress.")
  boolean quiet;

  private final Terminal terminal;
  private boolean outOfMemory;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    BigDecimal given = input.threshold();
    if (given == null) {
      throw new Refusal(
          "sweep needs the loosest threshold: give --range, or one of the --link- options");
    }
    if (steps < 1 || steps > MOST_STEPS) {
      throw new Refusal("--steps takes a number from 1 to " + MOST_STEPS);
    }
    Outputs outputs = new Outputs();
    outputs.table = table;
    outputs.report = report;
    List<Path> inputs = new ArrayList<>(input.paths(conditions.roles.inputs(files)));
    inputs.addAll(conditions.roles.keepFiles());
    outputs.check(null, "", inputs, List.of(), json, terminal);
    List<String> words =
        thresholds == null ? List.of() : InputOptions.list(thresholds, "--thresholds");
    List<BigDecimal> named = words.stream().map(InputOptions::measure).toList();
    long start = System.nanoTime();
    Graph graph =
        InputOptions.read(
            files,
            conditions.reading(input, named).threads(Math.max(1, effort.threads)),
            quiet,
            terminal);
    words.forEach(word -> input.checkUnit(word, graph));
    Selection.Builder builder =
        conditions
            .on(graph, most ? Selection::most : Selection::fewest, input, terminal)
            .threshold(given);
    Selection loosest = builder.build();
    loosest.warnings().forEach(terminal::warn);
    List<BigDecimal> series = named.isEmpty() ? SelectionJson.series(loosest, steps) : named;
    List<Map<String, Object>> rows = solve(builder, series, start);
    List<String> warnings = new ArrayList<>(graph.warnings());
    warnings.addAll(loosest.warnings());
    if (rows.size() < series.size() && !terminal.isStopping()) {
      warnings.add(
          (outOfMemory ? "memory" : "time")
              + " ran out after "
              + rows.size()
              + " of "
              + series.size()
              + " thresholds");
      terminal.warn(warnings.get(warnings.size() - 1));
    }
    Map<String, Object> all =
        SolutionJson.object(
            "question",
            most ? "most" : "fewest",
            "items",
            graph.vertexCount(),
            "rows",
            rows,
            "read",
            graph.reading(),
            "warnings",
            warnings);
    outputs.save(table, out -> TextOutput.writeCsv(rows, COLUMNS, out), terminal);
    outputs.report(() -> Report.ofSweep(all, files, loosest).naming(conditions.roles), terminal);
    if (json) {
      SolutionJson.writeLine(all, terminal.out);
    } else if (!outputs.usesStandardOutput()) {
      print(rows, loosest);
    }
    return outputs.exitCode(outOfMemory, terminal);
  }

  private void print(List<Map<String, Object>> rows, Selection loosest) throws IOException {
    List<String> shown = new ArrayList<>(COLUMNS);
    if (!SelectionJson.isWeighted(loosest)) shown.remove("weight");
    if (SelectionJson.demandSize(loosest) == 0) shown.remove("unreachable");
    TextOutput.writeColumns(rows, shown, terminal.out);
  }

  /** Time that one threshold does not need goes to the later ones. */
  private List<Map<String, Object>> solve(
      Selection.Builder builder, List<BigDecimal> series, long start) {
    terminal.markSolving();
    StatusLine line = new StatusLine(terminal, start);
    Solver.Builder solver = effort.solver().stopWhen(terminal::isStopping);
    if (repeatable) solver.repeatable();
    List<Map<String, Object>> rows = new ArrayList<>();
    long counted = 0;
    try {
      for (int i = 0; i < series.size() && !terminal.isStopping() && !outOfMemory; i++) {
        Duration left = repeatable ? effort.timeLimit.minusNanos(counted) : effort.remaining(start);
        if (i > 0 && (left.isZero() || left.isNegative())) break;
        if (!quiet) line.show(() -> rows.size() + " of " + series.size() + " thresholds", true);
        Selection selection = builder.threshold(series.get(i)).build();
        counted += SelectionJson.workToBuild(selection);
        Duration share =
            repeatable
                ? effort.timeLimit.dividedBy(series.size())
                : left.dividedBy(series.size() - (long) i);
        Kept kept = solver.timeLimit(share).build().select(selection);
        rows.add(SelectionJson.row(kept));
        outOfMemory = kept.figures().ranOutOfMemory();
      }
    } catch (OutOfMemoryError e) {
      if (rows.isEmpty()) throw e;
      outOfMemory = true;
    }
    line.clear();
    return rows;
  }
}
