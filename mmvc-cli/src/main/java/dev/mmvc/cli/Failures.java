package dev.mmvc.cli;

import dev.mmvc.GraphTooLargeException;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into a message and an exit code. */
final class Failures {
  private Failures() {}

  static String outOfMemory() {
    return "out of memory, with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; allow more, as in MMVC_JAVA_OPTS=-Xmx16g, or use fewer --threads";
  }

  static int report(Throwable failure, Terminal terminal, boolean verbose) {
    if (failure instanceof ExecutionException && failure.getCause() != null) {
      return report(failure.getCause(), terminal, verbose);
    }
    if (verbose) failure.printStackTrace(terminal.err);
    if (failure instanceof ParameterException usage) {
      terminal.error(String.valueOf(usage.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(usage, terminal.err);
      terminal.note("See " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return Main.WRONG_INPUT;
    }
    if (failure instanceof GraphFileException input) {
      terminal.error(String.valueOf(input.getMessage()));
      return input.isPastLimit() ? Main.PAST_LIMIT : Main.WRONG_INPUT;
    }
    if (failure instanceof StandardOutput.Closed) return 0;
    if (failure instanceof IOException) {
      terminal.error("the output cannot be written: " + failure.getMessage());
      return Main.WRONG_INPUT;
    }
    if (failure instanceof Refusal
        || failure instanceof GraphTooLargeException
        || failure instanceof InvalidPathException) {
      terminal.error(String.valueOf(failure.getMessage()));
      return failure instanceof GraphTooLargeException
              || (failure instanceof Refusal refusal && refusal.isPastLimit())
          ? Main.PAST_LIMIT
          : Main.WRONG_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.error(outOfMemory());
      return Main.PAST_LIMIT;
    }
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    // The libraries for Zstandard and Snappy unpack their native code there.
    if (failure instanceof Error
        && (failure instanceof UnsatisfiedLinkError
            || !Files.isDirectory(temporary)
            || !Files.isWritable(temporary))) {
      terminal.error(
          "a library cannot be unpacked and run in the temporary folder "
              + temporary
              + "; name another, as in MMVC_JAVA_OPTS=-Djava.io.tmpdir=/var/tmp");
      return Main.WRONG_INPUT;
    }
    terminal.error(
        "a bug in mmvc stopped it: " + failure + (verbose ? "" : "; --verbose shows where"));
    return Main.INTERNAL_ERROR;
  }
}
