package dev.mmvc.io.internal.text;

import dev.mmvc.io.GraphFileException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.UnaryOperator;

/** Words the messages about bad input. */
public final class Faults {
  private static final int LONGEST_QUOTE = 60;

  private Faults() {}

  /** Line 0 stands for the file as a whole. */
  public static GraphFileException broken(String file, long line, String cause) {
    return new GraphFileException(file, line, cause, false);
  }

  public static GraphFileException pastLimit(String file, long line, String cause) {
    return new GraphFileException(file, line, cause, true);
  }

  /** The user's text in quotes, shortened, and harmless to a terminal. */
  public static String quote(String text) {
    return Quoting.quoted(
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  /** The same, but bare if it is a short, plain word. */
  public static String shortWord(String text) {
    return text.matches("[\\w.+-]{1,30}") ? text : quote(text);
  }

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Why a file operation failed, without the path that such exceptions tend to repeat. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) return "no such file or folder";
    if (e instanceof AccessDeniedException) return "permission denied";
    if (e instanceof EOFException) return "the data is cut short";
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /** For messages that send the user to a threshold. */
  public static final String THRESHOLDS =
      "Options.linkAtLeast, Options.linkAbove, Options.linkAtMost or Options.linkBelow";

  /** For messages about a table whose pairs may have two sides. */
  public static final String SIDES =
      "Name the candidates' column with Options.from, and the demand's with Options.to";

  /** The same fault, with the names of options as a front end spells them. */
  public static GraphFileException reworded(
      GraphFileException fault, UnaryOperator<String> wording) {
    String message = String.valueOf(fault.getMessage());
    long line = fault.line().orElse(0);
    String place = fault.file() + (line > 0 ? ", line " + line : "") + ": ";
    if (!message.startsWith(place)) return fault;
    GraphFileException reworded =
        new GraphFileException(
            fault.file(),
            line,
            wording.apply(message.substring(place.length())),
            fault.isPastLimit());
    reworded.setStackTrace(fault.getStackTrace());
    return reworded;
  }
}
