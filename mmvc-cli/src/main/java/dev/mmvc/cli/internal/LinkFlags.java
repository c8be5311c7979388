package dev.mmvc.cli.internal;

import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  private record Condition(Kind kind, String text) implements Serializable {
    int split() {
      return text.lastIndexOf('=');
    }

    boolean isLimit() {
      return kind == Kind.AT_MOST || kind == Kind.BELOW;
    }

    boolean hasUnit() {
      return split() < 0 && isLimit() && Spellings.hasUnit(text.strip());
    }

    BigDecimal value() {
      String value = text.substring(split() + 1).strip();
      return hasUnit() ? Spellings.measure(value) : Spellings.number(value);
    }
  }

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

  /** The first condition is loosened so far that it lets the given values pass too. */
  void apply(GraphFiles.Options options, boolean hasRange, List<BigDecimal> alsoAt) {
    if (absolute) options.linkAbsolute();
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      BigDecimal value = condition.value();
      for (BigDecimal other : i == 0 ? alsoAt : List.<BigDecimal>of()) {
        value = condition.isLimit() ? value.max(other) : value.min(other);
      }
      if (condition.hasUnit()) {
        if (hasRange || conditions.size() > 1) {
          throw new Refusal(
              "sites are linked by one distance alone; give one --range or --link-below");
        }
        options.inMetres();
        if (condition.kind() == Kind.BELOW) {
          options.rangeBelow(value.doubleValue());
        } else {
          options.range(value.doubleValue());
        }
      } else if (condition.split() < 0) {
        link(options, condition.kind(), value);
      } else {
        link(
            options,
            condition.kind(),
            condition.text().substring(0, condition.split()).strip(),
            value);
      }
    }
  }

  boolean hasUnit() {
    return conditions.stream().anyMatch(Condition::hasUnit);
  }

  /** The value of the first condition, or null. */
  @Nullable BigDecimal threshold() {
    return conditions.isEmpty() ? null : conditions.get(0).value();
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

  List<String> words() {
    List<String> words = new ArrayList<>();
    for (Condition condition : conditions) {
      words.add("--link-" + SolutionJson.name(condition.kind()) + "=" + condition.text());
    }
    if (absolute) words.add("--link-absolute");
    return words;
  }
}
