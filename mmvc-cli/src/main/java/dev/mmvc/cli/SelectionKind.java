package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.util.Refusal;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code verify} and {@code export} are told of a selection. */
final class SelectionKind {
  @Option(
      names = "--fewest",
      order = 0,
      description = "The question is that of fewest. Its conditions imply this.")
  boolean fewest;

  @Option(names = "--most", order = 0, description = "The question is that of most.")
  boolean most;

  @Mixin SelectionOptions conditions = new SelectionOptions();

  boolean isSelection() {
    if (fewest && most) throw new Refusal("give either --fewest or --most");
    return fewest || most || !conditions.isEmpty();
  }

  Selection.Builder on(Graph graph, InputOptions input, Terminal terminal) throws IOException {
    return conditions.on(graph, most ? Selection::most : Selection::fewest, input, terminal);
  }
}
