package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.Solver;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code mmvc min-cover}. */
@Command(
    description =
        "Find the lightest vertex cover: the classic problem. Its complement is the heaviest set"
            + " with no two neighbours.",
    footer = {
      "  mmvc min-cover network.gr -o cover.sol",
      "  mmvc min-cover relatives.kin0 --link-above KINSHIP=0.0442 --show independent-set",
      "  mmvc min-cover weighted.dimacs --unweighted --json"
    })
final class MinCoverCommand extends SearchCommand {
  MinCoverCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Solver.Builder configure(Solver.Builder solver) {
    return solver;
  }

  @Override
  boolean isMinimum() {
    return true;
  }

  @Override
  Algorithm algorithm() {
    return Algorithm.AUTO;
  }

  @Override
  @Nullable BigDecimal target() {
    return null;
  }
}
