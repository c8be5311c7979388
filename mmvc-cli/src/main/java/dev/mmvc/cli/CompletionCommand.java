package dev.mmvc.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in a shell. */
@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(mmvc completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.out.write(
        picocli.AutoComplete.bash("mmvc", requireNonNull(spec).root().commandLine()));
    return 0;
  }
}
