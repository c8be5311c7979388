package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.ModelFormat;
import dev.mmvc.io.internal.write.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mmvc export}. */
@Command(
    description = "Write the problem for a MIP, MaxSAT or pseudo-Boolean solver.",
    footer = {
      "  mmvc export network.mtx --to lp -o network.lp",
      "  mmvc export masts.csv --range 10km --fewest --serve homes.csv --to lp"
    })
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "As for solve or fewest.")
  List<String> files = new ArrayList<>();

  @Mixin SelectionKind kind = new SelectionKind();

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  private final Terminal terminal;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Claims claims = new Claims(input.paths(kind.conditions.roles.inputs(files)));
    claims.protect(kind.conditions.roles.keepFiles());
    claims.claim(output);
    Claims.write(output, model(), terminal);
    return 0;
  }

  /**
   * {@code --to} names the model's format, and with {@code --from} a second one names the demand's
   * column.
   */
  private ModelFormat takeFormat() {
    List<String> given = input.table.to;
    for (int i = given.size() - 1; i >= 0; i--) {
      for (ModelFormat format : ModelFormat.values()) {
        if (!format.name().equalsIgnoreCase(given.get(i))) continue;
        given.remove(i);
        return format;
      }
    }
    throw new Refusal("export needs --to lp, --to wcnf or --to opb");
  }

  private AtomicFile.Content model() throws IOException {
    ModelFormat format = takeFormat();
    boolean selects = kind.isSelection();
    Graph graph =
        InputOptions.read(files, kind.conditions.reading(input, List.of()), false, terminal);
    if (!selects) return out -> format.write(graph, out);
    Selection selection = kind.on(graph, input, terminal).build();
    selection.warnings().forEach(terminal::warn);
    if (kind.conditions.prefer != null || kind.conditions.preferLowest != null) {
      terminal.warn("the model has the weights alone, and not the preference");
    }
    return out -> format.writeSelection(selection, out);
  }
}
