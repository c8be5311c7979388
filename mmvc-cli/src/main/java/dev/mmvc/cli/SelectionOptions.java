package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SelectionFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that add conditions to a selection. */
final class SelectionOptions {
  @Option(
      names = "--priority",
      paramLabel = "COLUMN",
      order = 1,
      description = "Drop an item only for a kept one whose value here is at least as high.")
  @Nullable String priority;

  @Option(
      names = "--priority-lowest",
      paramLabel = "COLUMN",
      order = 2,
      description = "The same, where low is good, as for p-values.")
  @Nullable String priorityLowest;

  @Option(
      names = "--prefer",
      paramLabel = "COLUMN",
      order = 3,
      description = "Among the best selections, take the one with the highest total.")
  @Nullable String prefer;

  @Option(
      names = "--prefer-lowest",
      paramLabel = "COLUMN",
      order = 4,
      description = "The same, for the lowest total.")
  @Nullable String preferLowest;

  @Mixin RoleOptions roles = new RoleOptions();

  @Option(
      names = "--spacing",
      paramLabel = "VALUE",
      order = 7,
      description =
          "Keep no two items within this, in place of the threshold. 0 allows any, and is the"
              + " default with --serve.")
  @Nullable String spacing;

  boolean isEmpty() {
    return roles.isEmpty() && hasOnlyRoles();
  }

  boolean hasOnlyRoles() {
    return Stream.of(priority, priorityLowest, prefer, preferLowest, spacing)
        .allMatch(Objects::isNull);
  }

  /** How to read so that the spacing, and these other thresholds, can be applied. */
  GraphFiles.Options reading(InputOptions input, List<BigDecimal> thresholds) {
    if ((priority != null && priorityLowest != null) || (prefer != null && preferLowest != null)) {
      String option = priority != null && priorityLowest != null ? "--priority" : "--prefer";
      throw new Refusal("give either " + option + " or " + option + "-lowest");
    }
    List<BigDecimal> values = new ArrayList<>(thresholds);
    if (spacing != null && InputOptions.measure(spacing).signum() != 0) {
      values.add(InputOptions.measure(spacing));
    }
    GraphFiles.Options options =
        input
            .toOptions(values)
            .exceptColumns(
                Stream.of(priority, priorityLowest, prefer, preferLowest)
                    .filter(Objects::nonNull)
                    .toList());
    return roles.addTo(options);
  }

  Selection.Builder on(
      Graph graph,
      Function<Graph, Selection.Builder> question,
      InputOptions input,
      Terminal terminal)
      throws IOException {
    Selection.Builder selection = question.apply(graph);
    if (priority != null) selection.priority(priority, SelectionFiles.column(graph, priority));
    if (priorityLowest != null) {
      selection.priorityLowest(priorityLowest, SelectionFiles.column(graph, priorityLowest));
    }
    if (prefer != null) selection.prefer(prefer, SelectionFiles.column(graph, prefer));
    if (preferLowest != null) {
      selection.preferLowest(preferLowest, SelectionFiles.column(graph, preferLowest));
    }
    selection.keep(roles.staying(graph, terminal)).exclude(roles.excluded(graph));
    BigDecimal threshold = input.threshold();
    if (spacing != null) {
      input.checkUnit(spacing, graph);
      selection.spacing(InputOptions.measure(spacing));
    }
    if (spacing != null && threshold != null) selection.threshold(threshold);
    return selection;
  }
}
