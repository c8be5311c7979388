package dev.mmvc.cli.internal;

import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which pairs of a table are neighbours. */
final class LinkFlags implements Serializable {
  private static final long serialVersionUID = 1;

  private enum Kind {
    AT_LEAST,
    ABOVE,
    AT_MOST,
    BELOW
  }

  private record Condition(Kind kind, String text) implements Serializable {}

  /** In the order of the command, as the first gives each pair its value. */
  private final List<Condition> conditions = new ArrayList<>();

  @Option(
      names = "--link-absolute",
      order = 47,
      description = "Drop the values' signs, as for correlations.")
  boolean absolute;

  @Option(
      names = "--link-at-least",
      paramLabel = "[COLUMN=]VALUE",
      order = 43,
      description =
          "Link the pairs of a table or a matrix whose value is at least this. Several conditions"
              + " must all hold; A,B=VALUE holds if either column passes.")
  void atLeast(List<String> given) {
    add(Kind.AT_LEAST, given);
  }

  @Option(
      names = "--link-above",
      paramLabel = "[COLUMN=]VALUE",
      order = 44,
      description = "The same, for a value above this.")
  void above(List<String> given) {
    add(Kind.ABOVE, given);
  }

  @Option(
      names = "--link-at-most",
      paramLabel = "[COLUMN=]VALUE",
      order = 45,
      description = "The same, for a value of at most this.")
  void atMost(List<String> given) {
    add(Kind.AT_MOST, given);
  }

  @Option(
      names = "--link-below",
      paramLabel = "[COLUMN=]VALUE",
      order = 46,
      description = "The same, for a value below this. For sites it is a distance, as for --range.")
  void below(List<String> given) {
    add(Kind.BELOW, given);
  }

  /** Each use of an option hands over all its values so far, and a new parse starts with none. */
  private void add(Kind kind, List<String> given) {
    if (given.isEmpty()) {
      conditions.removeIf(condition -> condition.kind() == kind);
    } else {
      conditions.add(new Condition(kind, given.get(given.size() - 1)));
    }
  }

  void apply(GraphFiles.Options options, boolean hasRange) {
    if (absolute) options.linkAbsolute();
    for (Condition condition : conditions) {
      int split = condition.text().lastIndexOf('=');
      String value = condition.text().substring(split + 1).strip();
      boolean limit = condition.kind() == Kind.AT_MOST || condition.kind() == Kind.BELOW;
      if (split < 0 && limit && value.matches("(?i).*[\\d.]\\s*(m|km|ft|mi)")) {
        if (hasRange || conditions.size() > 1) {
          throw new IllegalArgumentException(
              "sites are linked by one distance alone; give one --range or --link-below");
        }
        if (condition.kind() == Kind.BELOW) {
          options.rangeBelow(Spellings.distance(value));
        } else {
          options.range(Spellings.distance(value));
        }
      } else if (split < 0) {
        link(options, condition.kind(), number(value));
      } else {
        link(
            options, condition.kind(), condition.text().substring(0, split).strip(), number(value));
      }
    }
  }

  private static GraphFiles.Options link(GraphFiles.Options options, Kind kind, BigDecimal value) {
    return switch (kind) {
      case AT_LEAST -> options.linkAtLeast(value);
      case ABOVE -> options.linkAbove(value);
      case AT_MOST -> options.linkAtMost(value);
      case BELOW -> options.linkBelow(value);
    };
  }

  private static GraphFiles.Options link(
      GraphFiles.Options options, Kind kind, String column, BigDecimal value) {
    return switch (kind) {
      case AT_LEAST -> options.linkAtLeast(column, value);
      case ABOVE -> options.linkAbove(column, value);
      case AT_MOST -> options.linkAtMost(column, value);
      case BELOW -> options.linkBelow(column, value);
    };
  }

  private static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.replaceFirst("%$", ""));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          SolutionJson.quoted(text) + " is not a threshold; write 0.05, or COLUMN=0.05", e);
    }
  }

  List<String> words() {
    List<String> words = new ArrayList<>();
    for (Condition condition : conditions) {
      words.add("--link-" + SolutionJson.name(condition.kind()) + "=" + condition.text());
    }
    if (absolute) words.add("--link-absolute");
    return words;
  }
}
