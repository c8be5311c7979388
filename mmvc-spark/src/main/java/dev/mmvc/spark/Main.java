package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.Algorithm;
import dev.mmvc.GraphTooLargeException;
import dev.mmvc.cli.internal.Converters;
import dev.mmvc.cli.internal.Flags;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.AnalysisException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The entry point for {@code spark-submit}. Its commands and options are the interface; it has no
 * other.
 */
@Command(
    name = "spark-submit mmvc-spark.jar",
    description = "Runs mmvc on a Spark cluster.",
    subcommands = {SelectJob.Fewest.class, SelectJob.Most.class, SolveJob.class, SurveyJob.class})
public final class Main {
  static final int WRONG_INPUT = 2;
  private static final int PAST_LIMIT = 3;
  private static final int FAILED = 70;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show Spark's log, and the stack trace of an error.")
  boolean verbose;

  private Main() {}

  /** Runs a job on the cluster that {@code spark-submit} names. */
  public static void main(String[] args) {
    int code =
        run(
            new SparkConf(),
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8)),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            args);
    if (SparkContext$.MODULE$.getActive().isDefined()) SparkContext.getOrCreate().stop();
    // YARN takes any call of exit for a failure.
    if (code != 0) System.exit(code);
  }

  static int run(SparkConf configuration, PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine line = new CommandLine(main).setExpandAtFiles(false).setOut(out).setErr(err);
    Converters.register(line, List.of(Algorithm.class));
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) return 0;
      if (!parsed.hasSubcommand()) {
        throw new ParameterException(line, "name a job: fewest, most, solve or survey");
      }
      configuration.setIfMissing("spark.app.name", "mmvc");
      if (!main.verbose) configuration.setIfMissing("spark.log.level", "WARN");
      JavaSparkContext spark = new JavaSparkContext(SparkContext.getOrCreate(configuration));
      return ((Job) parsed.subcommand().commandSpec().userObject()).run(spark, out, err);
    } catch (Exception | OutOfMemoryError e) {
      if (main.verbose) e.printStackTrace(err);
      return explain(e, err);
    } finally {
      out.flush();
    }
  }

  private static int explain(Throwable thrown, PrintWriter err) {
    // Spark wraps what its readers find wrong with a file.
    Throwable failure =
        ExceptionUtils.getThrowableList(thrown).stream()
            .filter(
                cause ->
                    cause instanceof SparkThrowable fault
                        && String.valueOf(fault.getCondition()).startsWith("MALFORMED"))
            .findFirst()
            .orElse(thrown);
    if (failure instanceof SparkThrowable fault
        && (failure instanceof AnalysisException
            || String.valueOf(fault.getCondition())
                .matches("(MALFORMED|FAILED_READ_FILE|CANNOT_MERGE).*"))) {
      err.println(
          "mmvc: "
              + ExceptionUtils.getThrowableList(thrown).stream()
                  .map(cause -> String.valueOf(cause.getMessage()).lines().findFirst().orElse(""))
                  .collect(Collectors.joining(" ")));
      return WRONG_INPUT;
    }
    if (failure instanceof Refusal refusal) {
      err.println("mmvc: " + Flags.spell(String.valueOf(failure.getMessage())));
      return refusal.isPastLimit() ? PAST_LIMIT : WRONG_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("mmvc: out of memory; allow more with spark-submit's --driver-memory");
      return PAST_LIMIT;
    }
    boolean input =
        failure instanceof ParameterException
            || failure instanceof IOException
            || failure instanceof GraphTooLargeException
            || failure instanceof InvalidPathException;
    String message =
        input || failure instanceof SparkException
            ? String.valueOf(failure.getMessage())
            : "a bug in mmvc stopped it: " + failure;
    err.println("mmvc: " + message.lines().findFirst().orElse(""));
    if (failure instanceof ParameterException usage) {
      CommandLine.UnmatchedArgumentException.printSuggestions(usage, err);
    }
    if (failure instanceof GraphTooLargeException) return PAST_LIMIT;
    if (failure instanceof GraphFileException file && file.isPastLimit()) return PAST_LIMIT;
    return input ? WRONG_INPUT : FAILED;
  }
}
