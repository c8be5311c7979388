package dev.mmvc.spark;

import dev.mmvc.cli.internal.Converters;
import dev.mmvc.cli.internal.ReadFlags;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of {@code fewest} and {@code most} that a cluster honours. */
final class SelectionFlags implements Serializable {
  private static final long serialVersionUID = 1;

  /** Takes the other options of reading away, so that they are refused by name. */
  static final class OnlyThese implements CommandLine.IModelTransformer {
    private static final String READING =
        "--(range|metric|link-.*|columns|id|crs|within|vertices|weights|weight-attribute|unweighted)";

    @Override
    public CommandSpec transform(CommandSpec command) {
      CommandSpec.forAnnotatedObject(new ReadFlags()).options().stream()
          .map(OptionSpec::longestName)
          .filter(name -> !name.matches(READING))
          .map(command::findOption)
          .filter(Objects::nonNull)
          .forEach(command::remove);
      return command;
    }
  }

  @Option(
      names = "--priority",
      paramLabel = "COLUMN",
      description = "Drop an item only for a kept one whose value here is at least as high.")
  @Nullable String priority;

  @Option(
      names = "--priority-lowest",
      paramLabel = "COLUMN",
      description = "The same, where low is good.")
  @Nullable String priorityLowest;

  @Option(
      names = "--prefer",
      paramLabel = "COLUMN",
      description = "Among the best selections, take the one with the highest total.")
  @Nullable String prefer;

  @Option(
      names = "--prefer-lowest",
      paramLabel = "COLUMN",
      description = "The same, for the lowest total.")
  @Nullable String preferLowest;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Items that stay: a list, or the output folder of an earlier run.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "For solving, after the join. Default: 60s.")
  Duration timeLimit = Duration.ofMinutes(1);

  @Option(names = "--seed", paramLabel = "S", description = "For the random choices. Default: 1.")
  long seed = 1;

  @Mixin ReadFlags read = new ReadFlags();

  static SelectionFlags parse(String... words) {
    SelectionFlags flags = new SelectionFlags();
    CommandLine line =
        new CommandLine(new OnlyThese().transform(CommandSpec.forAnnotatedObject(flags)))
            .setExpandAtFiles(false);
    Converters.register(line, List.of());
    try {
      line.parseArgs(words);
    } catch (CommandLine.ParameterException e) {
      throw new Refusal(String.valueOf(e.getMessage()), e);
    }
    return flags;
  }

  @Nullable String priorityColumn() {
    return either(priority, priorityLowest, "--priority");
  }

  @Nullable String preferColumn() {
    return either(prefer, preferLowest, "--prefer");
  }

  private static @Nullable String either(
      @Nullable String highest, @Nullable String lowest, String option) {
    if (highest != null && lowest != null) {
      throw new Refusal("give either " + option + " or " + option + "-lowest");
    }
    return highest != null ? highest : lowest;
  }

  List<String> within() {
    return read.within == null ? List.of() : ReadFlags.list(read.within, "--within");
  }

  /** How to read some of the input's rows. The further tables are left to Spark. */
  GraphFiles.Options reading() {
    if (read.threshold() == null) {
      throw new Refusal("give a link rule: --range, or one of the --link- options");
    }
    if (read.table.crs != null && !read.table.crs.matches("degrees|m")) {
      throw new Refusal("on a cluster, --crs takes degrees or m; project the coordinates first");
    }
    ReadFlags own = SerializationUtils.clone(read);
    own.weights = null;
    own.vertices = null;
    if (read.weights != null || (read.vertices != null && read.weightAttribute != null)) {
      own.weightAttribute = null;
      own.unweighted = true;
    }
    return own.toOptions()
        .unlinked()
        .exceptColumns(
            Stream.of(priorityColumn(), preferColumn()).filter(Objects::nonNull).toList());
  }
}
