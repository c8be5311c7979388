package dev.mmvc.cli;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Selection;
import dev.mmvc.Side;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.SelectionJson;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mmvc fewest} and {@code mmvc most}: read, select, save, certify and print. */
abstract class SelectCommand extends KeepCommand {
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
      super(terminal, Selection::fewest);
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
      super(terminal, Selection::most);
    }
  }

  @Mixin SelectionOptions conditions = new SelectionOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 8,
      description =
          "Find the threshold that keeps about so many, and never more. The given one is the"
              + " loosest to try.")
  @Nullable Integer count;

  private final Function<Graph, Selection.Builder> question;

  SelectCommand(Terminal terminal, Function<Graph, Selection.Builder> question) {
    super(terminal);
    this.question = question;
  }

  @Override
  public final Integer call() throws IOException {
    GraphFiles.Options options = conditions.reading(input, List.of());
    // The loosest threshold may link far more pairs than the one that is sought.
    if (count != null && input.threshold() != null) options.unlinked();
    Graph graph = read(conditions.roles, options);
    Selection.Builder builder = conditions.on(graph, question, input, terminal);
    Selection selection = (count == null ? builder : builder.count(count)).build();
    selection.warnings().forEach(terminal::warn);
    ProgressLog progress =
        new ProgressLog(terminal, start, quiet, graph, Side.INDEPENDENT_SET, "kept");
    Kept kept = search(progress, outputs.proof == null ? 1 : 2, solver -> solver.select(selection));
    kept.warnings().forEach(terminal::warn);
    if (kept.isFound()) {
      save(Assignment.of(kept));
    } else {
      outputs.sayNothingWasSaved(terminal);
    }
    outputs.report(() -> page(kept, progress, null), terminal);
    if (!json) {
      outputs.print(
          new SelectionText(kept, count != null, elapsed())::summary,
          kept.isFound() ? kept.items() : null,
          "Kept:",
          quiet,
          terminal);
    }
    CertifiedBounds certified =
        outputs.certify(
            solver().timeLimit(effort.remaining(start)),
            prover -> prover.certifySelection(kept),
            terminal);
    outputs.reportAgain(() -> page(kept, progress, certified), certified != null, terminal);
    if (json) {
      Map<String, Object> all = SelectionJson.of(kept);
      if (certified != null) all.put("proof", Certified.toJson(certified));
      printJson(all, SelectionJson.statistics(kept));
    } else if (certified != null) {
      outputs.printCertified(Certified.describeSelection(certified), terminal);
    }
    return outputs.exitCode(kept.figures().ranOutOfMemory(), terminal);
  }

  private Report page(Kept kept, ProgressLog progress, @Nullable CertifiedBounds certified) {
    return Report.ofAnswer(
            PageData.of(kept, outputs.reportColumns()),
            files,
            kept.selection().graph(),
            elapsed(),
            progress.history(),
            certified == null ? null : Certified.describeSelection(certified))
        .naming(conditions.roles);
  }
}
