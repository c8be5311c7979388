package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Side;
import dev.mmvc.Solver;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.internal.write.KeptList;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.PlanWriter;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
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

/** {@code mmvc fewest} and {@code mmvc most}: read, select, save, certify and print. */
abstract class SelectCommand implements Callable<Integer> {
  /** {@code mmvc fewest}. */
  @Command(
      description =
          "Keep the fewest items that stand for the rest: no two kept are linked, and each dropped"
              + " one is linked to a kept one. Weights are costs.",
      footer = {
        "  mmvc fewest genomes.tsv --link-at-least 95 --kept representatives.txt",
        "  mmvc fewest masts.csv --range 10km --serve homes.csv --spacing 2km --report plan.html",
        "  mmvc fewest embeddings.npy --metric cosine --link-at-least 0.5 --count 200"
      })
  static final class Fewest extends SelectCommand {
    Fewest(Terminal terminal) {
      super(terminal, false);
    }
  }

  /** {@code mmvc most}. */
  @Command(
      description =
          "Keep the most items with no two linked; each dropped one is linked to a kept one."
              + " Weights are values.",
      footer = {
        "  mmvc most relatives.kin0 --link-above KINSHIP=0.0442 --vertices all.fam --kept keep.txt",
        "  mmvc most chr*.ld --link-above R2=0.1 --vertices gwas.tsv --priority-lowest P",
        "  mmvc most occurrences.csv --range 5km --within species --table thinned.csv"
      })
  static final class Most extends SelectCommand {
    Most(Terminal terminal) {
      super(terminal, true);
    }
  }

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "Pairs, a matrix, sites, vectors or a graph; - is standard input. Several files of pairs"
              + " are read as one.")
  List<String> files = new ArrayList<>();

  @Mixin SelectionOptions conditions = new SelectionOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 8,
      description =
          "Find the threshold that keeps about so many, and never more. The given one is the"
              + " loosest to try.")
  @Nullable Integer count;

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

  private final Terminal terminal;
  private final boolean most;
  private long start;

  SelectCommand(Terminal terminal, boolean most) {
    this.terminal = terminal;
    this.most = most;
  }

  @Override
  public final Integer call() throws IOException {
    Solver.Builder solver = effort.solver();
    outputs.check(
        list,
        "--kept",
        input.paths(conditions.inputs(files)),
        conditions.keepFiles(),
        json,
        terminal);
    start = System.nanoTime();
    Graph graph =
        InputOptions.read(
            files, conditions.reading(input, List.of()).threads(effort.threads), quiet, terminal);
    outputs.check(graph);
    if (list != null) KeptList.requireWholeKeys(graph);
    conditions.refuseToLoseNames(graph, list, outputs.table);
    Selection.Builder builder = conditions.on(graph, most, input, terminal);
    Selection selection = (count == null ? builder : builder.count(count)).build();
    selection.warnings().forEach(terminal::warn);
    terminal.markSolving();
    ProgressLog progress =
        new ProgressLog(terminal, start, quiet, graph, Side.INDEPENDENT_SET, "kept");
    if (repeatable) solver.repeatable();
    solver
        .timeLimit(
            (repeatable ? effort.timeLimit : effort.remaining(start))
                .dividedBy(outputs.proof == null ? 1 : 2))
        .onProgress(progress::add)
        .stopWhen(progress::tickAndAskToStop);
    Kept kept;
    try {
      kept = solver.build().select(selection);
    } finally {
      progress.clear();
    }
    kept.warnings().forEach(terminal::warn);
    if (kept.isFound()) terminal.listener.answer(graph, kept::servedBy, PlanWriter.plain(kept));
    save(kept);
    outputs.report(() -> page(kept, progress, null), terminal);
    if (!json) print(kept);
    CertifiedBounds certified =
        outputs.certify(
            solver.timeLimit(effort.remaining(start)),
            prover -> prover.certifySelection(kept),
            terminal);
    outputs.reportAgain(() -> page(kept, progress, certified), certified != null, terminal);
    if (json) {
      SolutionJson.writeLine(toJson(kept, certified), terminal.out);
    } else if (certified != null) {
      outputs.printCertified(Certified.describeSelection(certified), terminal);
    }
    return outputs.exitCode(kept.figures().ranOutOfMemory(), terminal);
  }

  private void save(Kept kept) throws IOException {
    if (!kept.isFound()) {
      outputs.sayNothingWasSaved(terminal);
      return;
    }
    outputs.save(list, out -> SelectionFiles.writeKept(out, kept), terminal);
    outputs.saveTable(
        out -> SelectionFiles.writeTable(out, kept),
        out -> SelectionFiles.writeGeoJson(out, kept),
        file -> SelectionFiles.writeParquet(file, kept),
        terminal);
  }

  private @Nullable Duration elapsed() {
    return repeatable ? null : Duration.ofNanos(System.nanoTime() - start);
  }

  private Report page(Kept kept, ProgressLog progress, @Nullable CertifiedBounds certified) {
    return Report.ofAnswer(
        PageData.of(kept, outputs.reportColumns()),
        files,
        kept.selection().graph(),
        elapsed(),
        progress.history(),
        certified == null ? null : Certified.describeSelection(certified));
  }

  private Map<String, Object> toJson(Kept kept, @Nullable CertifiedBounds certified) {
    Map<String, Object> all = SelectionJson.of(kept);
    if (certified != null) all.put("proof", Certified.toJson(certified));
    Duration elapsed = elapsed();
    if (elapsed != null) {
      all.putAll(
          SolutionJson.object(
              "seconds",
              SolutionJson.seconds(elapsed),
              "statistics",
              SelectionJson.statistics(kept)));
    }
    return all;
  }

  private void print(Kept kept) throws IOException {
    SelectionText text = new SelectionText(kept, count != null, elapsed());
    outputs.print(text::summary, kept.isFound() ? kept.items() : null, "Kept:", quiet, terminal);
  }
}
