package dev.mmvc.cli;

import dev.mmvc.Algorithm;
import dev.mmvc.PaperRun;
import dev.mmvc.Pick;
import dev.mmvc.Side;
import dev.mmvc.cli.internal.Converters;
import dev.mmvc.io.ModelFormat;
import dev.mmvc.io.internal.batch.Batch;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code mmvc} command. */
@Command(
    name = "mmvc",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Keeps the fewest items that stand for the rest, the most with no two alike, or the best N,"
            + " with a proved bound. In a graph, finds the heaviest minimal vertex cover.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  mmvc fewest sites.csv --range 250m --table plan.csv",
      "  mmvc most genomes.tsv --link-at-least 95 --kept kept.txt",
      "  mmvc pick sites.csv --count 20 --goal radius",
      "  mmvc solve network.mtx --time-limit 10s",
      "  mmvc generate queen 8 | mmvc solve - --show independent-set",
      "  mmvc help solve"
    })
public final class Main {
  static final int REJECTED = 1;
  static final int WRONG_INPUT = 2;
  static final int PAST_LIMIT = 3;
  static final int INTERNAL_ERROR = 70;

  private static final List<String> COMMANDS =
      List.of(
          "fewest",
          "most",
          "pick",
          "sweep",
          "solve",
          "min-cover",
          "verify",
          "analyze",
          "count",
          "list",
          "export",
          "generate",
          "batch",
          "completion");

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      order = 100,
      description = "Show the stack trace of an error.")
  boolean verbose;

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "mmvc "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "unpackaged")
      };
    }
  }

  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            System.in,
            StandardOutput.ofProcess(),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("mmvc.terminal"),
            Boolean.getBoolean("mmvc.screen"));
    Runtime.getRuntime().addShutdownHook(new Thread(terminal::stopAndAwaitAnswer));
    int code = INTERNAL_ERROR;
    try {
      code = run(terminal, args);
    } finally {
      terminal.markAnswered();
    }
    System.exit(code);
  }

  static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 || args[1].equals("help")
          ? run(terminal, "--help")
          : help(terminal, args[1]);
    }
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    // Setting up a command takes tens of milliseconds, so only the one that is named is set up.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, terminal));
    }
    line.setExpandAtFiles(false).setOut(new PrintWriter(terminal.out)).setErr(terminal.err);
    Converters.register(
        line,
        List.of(
            Algorithm.class,
            Side.class,
            Pick.Goal.class,
            ModelFormat.class,
            Batch.Question.class,
            PaperRun.Procedure.class));
    try {
      int code = execute(line.parseArgs(args));
      terminal.out.flush();
      return code;
    } catch (Exception | Error e) {
      return Failures.report(e, terminal, main.verbose);
    }
  }

  private static int help(Terminal terminal, String command) {
    return COMMANDS.contains(command) ? run(terminal, command, "--help") : run(terminal, command);
  }

  private static int execute(CommandLine.ParseResult parsed) throws Exception {
    if (CommandLine.printHelpIfRequested(parsed)) return 0;
    if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(parsed.commandSpec().commandLine().getErr());
      return WRONG_INPUT;
    }
    return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "fewest" -> new SelectCommand.Fewest(terminal);
      case "most" -> new SelectCommand.Most(terminal);
      case "pick" -> new PickCommand(terminal);
      case "sweep" -> new SweepCommand(terminal);
      case "solve" -> new SolveCommand(terminal);
      case "min-cover" -> new MinCoverCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "analyze" -> new AnalyzeCommand(terminal);
      case "count" -> new CountCommand(terminal);
      case "list" -> new ListCommand(terminal);
      case "export" -> new ExportCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "batch" -> new BatchCommand(terminal);
      default -> new CompletionCommand(terminal);
    };
  }
}
