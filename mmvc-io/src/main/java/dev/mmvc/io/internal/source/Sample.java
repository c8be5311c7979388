package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import java.io.ByteArrayInputStream;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of a text, from which its format is told. It is complete if there are no more.
 *
 * @param input all of the text
 * @param typed the table of a source that is no text; the text is then empty
 */
public record Sample(
    String name, String text, boolean complete, Input input, @Nullable TypedTable typed) {
  private static final int BYTES = 1 << 17;
  private static final int MOST_BYTES = 1 << 23;
  private static final int LEAST_ROWS = 5;

  /** A sample that is all that will be read. */
  public Sample(String name, String text, boolean complete) {
    this(
        name,
        text,
        complete,
        new Input(new ByteArrayInputStream(text.getBytes(UTF_8)), name),
        null);
  }

  public static Sample of(TypedTable table, Input source) {
    return new Sample(source.name(), "", false, source, table);
  }

  public static Sample of(Input input) throws GraphFileException {
    int wanted = BYTES;
    byte[] head = input.peek(wanted);
    String text = new String(head, UTF_8);
    while (head.length == wanted && wanted < MOST_BYTES && hasFewWideRows(text)) {
      wanted *= 4;
      head = input.peek(wanted);
      text = new String(head, UTF_8);
    }

    boolean complete = head.length < wanted;
    int lastEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    return new Sample(
        input.name(),
        complete || lastEnd < 0 ? text : text.substring(0, lastEnd + 1),
        complete,
        input,
        null);
  }

  /** A row of a large matrix can fill the usual sample. */
  private static boolean hasFewWideRows(String text) {
    return "<{[".indexOf(text.charAt(0)) < 0
        && text.lines().limit(LEAST_ROWS).count() < LEAST_ROWS
        && text.chars().limit(1000).anyMatch(c -> " \t,;".indexOf(c) >= 0);
  }

  /** A fresh reader of the sample. */
  public Lines lines() {
    return new Lines(new Input(new ByteArrayInputStream(text.getBytes(UTF_8)), name));
  }

  /** Whether the text starts so, after any blank space. */
  public boolean startsWith(String pattern) {
    return Pattern.compile("\\s*+(?:" + pattern + ")", Pattern.DOTALL).matcher(text).lookingAt();
  }

  /** Whether the file's name has one of these endings, before any for compression. */
  public boolean isNamed(String endings) {
    return name.matches("(?is).*\\.(" + endings + ")(\\.txt)?(\\.(gz|bz2|xz|zst))?");
  }
}
