package dev.mmvc.cli;

import dev.mmvc.Solver;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The options that say how much a search may spend. */
final class EffortOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "T",
      order = 20,
      description = "Such as 10, 500ms, 5m or none; reading counts too. Default: 60s.")
  Duration timeLimit = Duration.ofMinutes(1);

  @Option(names = "--threads", paramLabel = "N", order = 21, description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 22,
      description = "For the random choices. Default: 1.")
  long seed = 1;

  /** Fails if an option is out of range. */
  Solver.Builder solver() {
    return Solver.builder().threads(threads).seed(seed).timeLimit(timeLimit);
  }

  /** What is left of the limit, for work that began at the given {@link System#nanoTime}. */
  Duration remaining(long start) {
    return Duration.ofNanos(Math.max(0, timeLimit.toNanos() - (System.nanoTime() - start)));
  }
}
