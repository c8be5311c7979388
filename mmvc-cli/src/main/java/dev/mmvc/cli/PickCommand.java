package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Pick;
import dev.mmvc.Picks;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.PickJson;
import dev.mmvc.io.internal.write.PickWords;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mmvc pick}. */
@Command(
    description = "Pick the best N items by radius, spread or coverage, with a proved bound.",
    footer = {
      "  mmvc pick library.fps --metric tanimoto --count 384 --goal spread --kept plate.txt",
      "  mmvc pick times.csv --from station --to tract --distances minutes --count 8 --goal radius",
      "  mmvc pick sites.csv --range 2km --demand people --count 20,40,60 --goal coverage"
    })
final class PickCommand extends KeepCommand {
  private static final int MOST_COUNTS = 1000;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 1,
      description = "How many to pick. Several, with commas between, give a row each.")
  @Nullable String count;

  @Option(
      names = "--share",
      paramLabel = "SHARE",
      order = 1,
      description =
          "In place of a count: the fewest that cover this share of the demand, such as 95%% or"
              + " 0.95.")
  @Nullable String share;

  @Mixin PickOptions measure = new PickOptions();
  @Mixin RoleOptions roles = new RoleOptions();

  PickCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    List<Integer> counts = counts();
    if (measure.goal() != Pick.Goal.COVERAGE && input.threshold() != null) {
      throw measure.noThreshold();
    }
    if (outputs.proof != null) {
      throw new Refusal(
          "pick writes no certificate; --proof is for fewest, most, solve and min-cover");
    }
    if (counts.size() > 1
        && (list != null
            || (outputs.table != null
                && outputs.table.toString().matches("(?is).*\\.(geojson|parquet)")))) {
      throw new Refusal(
          "with several counts there is no one list or plan: --table writes the rows as CSV, and"
              + " --json has the items of each");
    }
    BigDecimal wanted = share == null ? null : fraction(share);
    Graph graph = read(roles, measure.reading(input, roles));
    Pick.Builder builder = measure.on(graph, roles, terminal);
    if (wanted != null) builder.share(wanted);
    List<Pick> picks =
        counts.isEmpty()
            ? List.of(builder.build())
            : counts.stream().map(each -> builder.count(each).build()).toList();
    picks.get(0).warnings().forEach(terminal::warn);
    return picks.size() == 1 ? answer(picks.get(0)) : answerEach(picks);
  }

  private List<Integer> counts() {
    if ((count == null) == (share == null)) {
      throw new Refusal("give either --count N or, for --goal coverage, --share");
    }
    List<String> words = count == null ? List.of() : List.of(count.split(",", -1));
    // A comma between thousands would read as a second count.
    if (words.size() > MOST_COUNTS
        || !words.stream().allMatch(word -> word.strip().matches("[1-9]\\d{0,8}"))) {
      throw new Refusal(
          "--count takes a whole number from 1, or up to "
              + MOST_COUNTS
              + " of them, as in 20,40,60");
    }
    return words.stream().map(word -> Integer.valueOf(word.strip())).distinct().sorted().toList();
  }

  private static BigDecimal fraction(String text) {
    if (!text.matches("(\\d{1,3}(\\.\\d{0,30})?|\\.\\d{1,30}) ?%?")) {
      throw new Refusal("--share takes a share, as in 0.95 or 95%");
    }
    return new BigDecimal(text.replace("%", "").strip()).movePointLeft(text.endsWith("%") ? 2 : 0);
  }

  private int answer(Pick pick) throws IOException {
    ProgressLog progress =
        ProgressLog.ofValue(terminal, start, quiet, pick.graph(), SolutionJson.name(pick.goal()));
    Picks picks = search(progress, 1, solver -> solver.pick(pick));
    picks.warnings().forEach(terminal::warn);
    save(Assignment.of(picks));
    outputs.report(
        () ->
            Report.ofAnswer(
                    PageData.of(picks, outputs.reportColumns()),
                    files,
                    pick.graph(),
                    elapsed(),
                    progress.history(),
                    null)
                .naming(roles),
        terminal);
    if (json) {
      printJson(PickJson.of(picks), PickJson.statistics(picks));
    } else {
      outputs.print(out -> summary(picks, out), picks.items(), "Kept:", quiet, terminal);
    }
    return outputs.exitCode(picks.figures().ranOutOfMemory(), terminal);
  }

  private void summary(Picks picks, Writer out) throws IOException {
    Graph graph = picks.pick().graph();
    TextOutput.rows(
        out,
        "status",
        List.of(SolutionJson.name(picks.status()) + ": " + PickWords.verdict(picks)));
    TextOutput.row(out, "input", TextOutput.count(graph.vertexCount(), "item", "items"));
    Readings.write(graph.reading(), false, out);
    TextOutput.rows(out, "conditions", PickWords.conditions(picks.pick()));
    TextOutput.row(out, "kept", TextOutput.count(picks.items().size(), "item", "items"));
    TextOutput.rows(out, PickWords.lines(picks));
    Duration elapsed = elapsed();
    if (elapsed != null) TextOutput.row(out, "seconds", SolutionJson.seconds(elapsed));
  }

  /** Time that one count does not need goes to the later ones. */
  private int answerEach(List<Pick> picks) throws IOException {
    Pick first = picks.get(0);
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    boolean outOfMemory = false;
    for (Pick pick : picks) {
      ProgressLog progress =
          ProgressLog.ofValue(terminal, start, quiet, pick.graph(), SolutionJson.name(pick.goal()));
      Picks answer =
          search(
              progress, picks.size() - (repeatable ? 0 : rows.size()), solver -> solver.pick(pick));
      answer.warnings().forEach(terminal::warn);
      rows.add(PickJson.row(answer));
      outOfMemory |= answer.figures().ranOutOfMemory();
      if (terminal.isStopping()) break;
    }
    Map<String, @Nullable Object> all = PickJson.of(first);
    all.put("rows", rows);
    List<String> columns =
        first.goal() == Pick.Goal.COVERAGE
            ? List.of("count", "value", "bound", "share", "status")
            : List.of("count", "value", "bound", "status");
    outputs.save(outputs.table, out -> TextOutput.writeCsv(rows, columns, out), terminal);
    outputs.report(() -> Report.ofCounts(all, files, first.graph()).naming(roles), terminal);
    if (json) {
      printJson(all, Map.of());
    } else if (!outputs.usesStandardOutput()) {
      TextOutput.writeColumns(rows, columns, terminal.out);
    }
    return outputs.exitCode(outOfMemory, terminal);
  }
}
