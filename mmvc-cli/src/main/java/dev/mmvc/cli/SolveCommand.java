package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.Solver;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
      order = 2,
      description =
          "Stop once the cover provably weighs this share of the best. For fpt-approx, fpt-opt and"
              + " exp-approx: the ratio to guarantee.")
  @Nullable Double ratio;

  @Option(
      names = "--target",
      paramLabel = "W",
      order = 3,
      description = "Stop once a cover this heavy is found, or shown impossible.")
  @Nullable BigDecimal target;

  SolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Solver.Builder configure(Solver.Builder solver) {
    if (ratio != null) solver.ratio(ratio);
    if (target != null) solver.target(target);
    return solver.algorithm(algorithm);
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
