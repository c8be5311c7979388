package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.Graph;
import dev.mmvc.Side;
import dev.mmvc.Solver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mmvc solve}. */
@Command(
    description =
        "Find the heaviest minimal vertex cover, and so the lightest independent dominating set.",
    footer = {
      "  mmvc solve network.mtx --time-limit 10s -o best.sol",
      "  mmvc solve sites.csv --range 250m --show independent-set --table plan.csv --report"
          + " plan.html",
      "  mmvc solve genomes.tsv --link-at-least 95 --show independent-set --table kept.csv",
      "  mmvc solve hubs.gr --algorithm fpt-approx --ratio 0.6 --json"
    })
final class SolveCommand extends SearchCommand {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      order = 1,
      description =
          "auto (default), branch-and-cut, fpt-exact, fpt-approx, fpt-opt, poly-approx, exp-approx,"
              + " tree-dp, branch, local-search or cp-sat.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--ratio",
      paramLabel = "A",
      converter = PaperOptions.Ratio.class,
      order = 2,
      description =
          "Stop once the cover provably weighs this share of the best. For fpt-approx, fpt-opt and"
              + " exp-approx: the ratio to guarantee.")
  @Nullable BigDecimal ratio;

  @Option(
      names = "--target",
      paramLabel = "W",
      order = 3,
      description = "Stop once a cover this heavy is found, or shown impossible.")
  @Nullable BigDecimal target;

  @Mixin PaperOptions paper = new PaperOptions();

  @Option(
      names = "--cover",
      paramLabel = "FILE",
      order = 4,
      description = "The vertex cover U for the paper's algorithm, as min-cover -o writes it.")
  @Nullable String cover;

  @Option(
      names = "--trace",
      paramLabel = "FILE.dot",
      order = 4,
      description = "Write the paper's search tree, of up to 2,000 calls, for Graphviz.")
  @Nullable Path trace;

  private String tree = "";

  SolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Solver.Builder configure(Solver.Builder solver) {
    if (ratio != null) solver.ratio(ratio.doubleValue());
    if (target != null) solver.target(target);
    if (trace != null) solver.onTrace(dot -> tree = dot);
    return paper.applyTo(solver.algorithm(algorithm));
  }

  @Override
  void claimFiles(Claims claims) throws IOException {
    if (cover != null) claims.protect(List.of(Path.of(cover)));
    outputs.add(trace, claims);
  }

  @Override
  void prepare(Solver.Builder solver, Graph graph) throws IOException {
    if (cover != null) {
      solver
          .branchOn(
              InputOptions.readSolution(cover, graph, Side.COVER, terminal).vertices(Side.COVER))
          .build();
    }
  }

  @Override
  void saveFiles() {
    outputs.write(trace, out -> out.write(tree), terminal);
  }

  @Override
  boolean hasRatio() {
    return ratio != null;
  }

  @Override
  boolean isMinimum() {
    return false;
  }

  @Override
  Algorithm algorithm() {
    return algorithm;
  }

  @Override
  @Nullable BigDecimal target() {
    return target;
  }
}
