package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.batch.Batch;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc batch}. */
@Command(
    description =
        "Solve many graphs: graph6 or sparse6 streams, graph files, or folders of them. The time"
            + " limit is for each graph.",
    footer = {
      "  nauty-geng 9 | mmvc batch --histogram",
      "  nauty-geng -c 9 | mmvc batch --filter 4 > four.g6",
      "  mmvc batch graphs/ --time-limit 10s --csv > results.csv",
      "  mmvc batch graphs/ --algorithm fpt-approx --ratio 0.55,0.7,0.9 --csv"
    })
final class BatchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "Default: standard input.")
  List<String> inputs = new ArrayList<>();

  @Mixin EffortOptions effort = new EffortOptions();
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--question",
      paramLabel = "NAME",
      description = "solve (default), min-cover, fewest or most.")
  Batch.Question question = Batch.Question.SOLVE;

  @Option(
      names = "--ratio",
      paramLabel = "A",
      split = ",",
      converter = PaperOptions.Ratio.class,
      description = "As for solve. Each value gives a row for each graph.")
  List<BigDecimal> ratios = new ArrayList<>();

  @Option(names = "--algorithm", paramLabel = "NAME", description = "As for solve.")
  Algorithm algorithm = Algorithm.AUTO;

  @Mixin PaperOptions paper = new PaperOptions();

  @Option(names = "--csv", description = "Print CSV rows instead of JSON lines.")
  boolean csv;

  @Option(
      names = "--histogram",
      description = "Print only how many graphs have a best set of each size.")
  boolean histogram;

  @Option(
      names = "--json",
      description = "Print the histogram as a JSON object from size to count.")
  boolean json;

  @Option(
      names = "--filter",
      paramLabel = "SIZE",
      description =
          "Pass on only the records, or file names, whose best set has this size, or one in a"
              + " range such as 4- or 3-5.")
  @Nullable String filter;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress, and no warnings about single graphs.")
  boolean quiet;

  private final Terminal terminal;

  private final StatusLine status;
  private boolean anyFault;

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
    status = new StatusLine(terminal, System.nanoTime());
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    if ((csv && json) || (filter != null && (histogram || csv || json))) {
      throw new Refusal(
          "choose one of --csv, --json and --filter; --histogram goes with either of the first"
              + " two");
    }
    if (question != Batch.Question.SOLVE && (algorithm != Algorithm.AUTO || !ratios.isEmpty())) {
      throw new Refusal("--algorithm and --ratio are for the question solve");
    }
    Batch.Style style =
        new Batch.Style(
            question, algorithm, ratios, csv, histogram, filter == null ? null : sizesIn(filter));
    Map<String, Long> sizes;
    try (Batch batch =
        new Batch(
            effort.solver(),
            paper.applyTo(effort.solver()),
            effort.threads,
            input.toOptions(),
            style,
            terminal.out,
            this::report)) {
      terminal.onStop(() -> reportStop(batch));
      for (String name : inputs.isEmpty() ? List.of("-") : inputs) {
        if (name.equals("-")) {
          batch.add(terminal.in, InputOptions.nameOf(name));
        } else {
          batch.add(Path.of(name));
        }
      }
      batch.finish();
      if (!batch.end()) return 0;
      sizes = batch.histogram();
    } finally {
      status.clear();
    }
    if (histogram) writeHistogram(sizes);
    long unproved = sizes.getOrDefault("unproved", 0L);
    boolean approximates = SolutionJson.name(algorithm).endsWith("-approx") || !ratios.isEmpty();
    if (unproved > 0 && (!approximates || histogram || filter != null)) {
      terminal.warn(
          TextOutput.count(unproved, "graph was", "graphs were")
              + " not proved; "
              + (approximates
                  ? "an approximation does not seek the optimum"
                  : "a longer --time-limit may help"));
    }
    return anyFault ? Main.WRONG_INPUT : 0;
  }

  private static IntPredicate sizesIn(String range) {
    Matcher parts = Pattern.compile("\\+?(\\d{1,10})(-(\\d{1,10})?)?").matcher(range);
    if (parts.matches()) {
      long least = Long.parseLong(parts.group(1));
      long open = parts.group(2) == null ? least : Long.MAX_VALUE;
      long most = parts.group(3) == null ? open : Long.parseLong(parts.group(3));
      if (least <= most) return size -> size >= least && size <= most;
    }
    throw new Refusal(
        "--filter takes a size, which is not negative, or a rising range such as 4- or 3-5");
  }

  private void report(long graphsSoFar, List<String> faults, List<String> warnings) {
    if (!faults.isEmpty() || !warnings.isEmpty()) status.clear();
    // Rows on the screen are progress enough.
    if (!quiet && (histogram || !terminal.screen)) {
      status.show(() -> TextOutput.count(graphsSoFar, "graph", "graphs"), true);
    }
    faults.forEach(terminal::error);
    if (!quiet) warnings.forEach(terminal::warn);
    anyFault |= !faults.isEmpty();
  }

  /** Runs on the signal's thread, as the reading one may be waiting for input. */
  private void reportStop(Batch batch) {
    try {
      if (!batch.end()) return;
      status.clear();
      Map<String, Long> sizes = batch.histogram();
      long done = sizes.values().stream().mapToLong(Long::longValue).sum();
      sizes.put("stoppedAfter", done);
      if (histogram) writeHistogram(sizes);
      terminal.out.flush();
      terminal.warn(
          "stopped after "
              + TextOutput.count(done, "graph", "graphs")
              + ", so the output is incomplete");
    } catch (IOException e) {
      terminal.error("the output cannot be written: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeHistogram(Map<String, Long> sizes) throws IOException {
    if (json) {
      SolutionJson.writeLine(sizes, terminal.out);
      return;
    }
    char separator = csv ? ',' : '\t';
    terminal.out.write("size" + separator + "graphs\n");
    for (Map.Entry<String, Long> row : sizes.entrySet()) {
      terminal.out.write(row.getKey() + separator + row.getValue() + "\n");
    }
  }
}
