package dev.mmvc.cli;

import dev.mmvc.Graph;
import dev.mmvc.Pick;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.SelectionFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a pick's items are measured by. */
final class PickOptions {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      order = 0,
      description =
          "radius: the farthest item is as near as can be to a kept one. spread: the closest two"
              + " kept are as far apart as can be. coverage: as much demand as can be is linked to"
              + " a kept one.")
  Pick.@Nullable Goal goal;

  @Option(
      names = "--distances",
      paramLabel = "COLUMN",
      arity = "0..1",
      order = 2,
      description =
          "The input is pairs or a matrix of distances. An absent pair is infinitely far.")
  @Nullable String distances;

  @Option(
      names = "--similarities",
      paramLabel = "COLUMN",
      arity = "0..1",
      order = 2,
      description = "The same, for similarities.")
  @Nullable String similarities;

  @Option(
      names = "--demand",
      paramLabel = "COLUMN",
      order = 3,
      description = "Weigh each item to be covered by this column, such as its people.")
  @Nullable String demand;

  boolean isEmpty() {
    return Stream.of(goal, distances, similarities, demand).allMatch(Objects::isNull);
  }

  Pick.Goal goal() {
    if (goal == null) throw new Refusal("give --goal radius, --goal spread or --goal coverage");
    return goal;
  }

  GraphFiles.Options reading(InputOptions input, RoleOptions roles) {
    if (distances != null && similarities != null) {
      throw new Refusal("give either --distances or --similarities");
    }
    GraphFiles.Options options = roles.addTo(input.toOptions());
    if (distances != null) options.distances(distances);
    if (similarities != null) options.similarities(similarities);
    if (demand != null) options.demandColumn(demand);
    if (goal() == Pick.Goal.COVERAGE) return options;
    // A threshold would hide the pairs beyond it.
    if (input.threshold() != null && (distances != null || similarities != null)) {
      throw noThreshold();
    }
    return options.unlinked();
  }

  Refusal noThreshold() {
    return new Refusal(
        "--goal "
            + SolutionJson.name(goal())
            + " takes no --range or --link- option, as it compares all pairs; for pairs or a"
            + " matrix, give --distances or --similarities alone");
  }

  Pick.Builder on(Graph graph, RoleOptions roles, Terminal terminal) throws IOException {
    Pick.Builder pick =
        Pick.of(graph, goal()).keep(roles.staying(graph, terminal)).exclude(roles.excluded(graph));
    return demand == null ? pick : pick.demand(demand, SelectionFiles.column(graph, demand));
  }
}
