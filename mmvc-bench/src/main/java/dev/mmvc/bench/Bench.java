package dev.mmvc.bench;

import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.Main;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point that {@code mmvc-bench/run} calls. */
@Command(
    name = "mmvc-bench/run",
    description = "Run a benchmark. Keep the machine otherwise idle.",
    footer = "  jmh [OPTIONS]  The hot loops under JMH.",
    subcommands = {
      Comparison.class,
      Study.class,
      Seeds.class,
      Plot.class,
      Reading.class,
      Scale.class,
      Parts.class,
      Certificates.class,
      GreedyRules.class,
      MinimumCovers.class
    })
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("jmh")) {
      Main.main(Arrays.copyOfRange(args, 1, args.length));
    } else {
      System.exit(new CommandLine(new Bench()).execute(args));
    }
  }
}
