package dev.mmvc.cli.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the library's names of options, such as {@code Options.header(false)}, into flags. */
public final class Flags {
  /** The user's own text stands in quotes, and stays as it is. */
  private static final Pattern OPTION =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|\\b(?:Options|Selection|Pick)\\.([a-z]\\w*)(?:\\(([^)]*)\\))?");

  private Flags() {}

  public static String spell(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null ? match.group() : flag(match.group(1), match.group(2))));
  }

  private static String flag(String method, @Nullable String argument) {
    if (method.equals("coverLoops")) return "--loops cover";
    String name = method.replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
    if (argument == null || argument.equals("true")) return "--" + name;
    return argument.equals("false") ? "--no-" + name : "--" + name + " " + argument;
  }
}
