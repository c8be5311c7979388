package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Presents one sheet of an .xlsx workbook as CSV, so that every reader of tables takes it. */
public final class Workbook {
  private static final String SHEET = ", sheet ";

  private Workbook() {}

  /**
   * Which sheet to read.
   *
   * @param name as the user gave it
   * @param usual the names that settle it otherwise, among several sheets
   */
  public record Wish(@Nullable String name, String usual, String option) {
    public static Wish edges(@Nullable String name) {
      return new Wish(name, "edges?|links?|edge ?list|sites|pairs", "Options.sheet");
    }

    public static Wish weights(@Nullable String name) {
      return new Wish(name, "nodes?|vertices|weights?|costs?", "Options.weightsSheet");
    }
  }

  /** Whether a zip archive starts with one of the parts of a workbook. */
  static boolean isWorkbook(Input input) throws GraphFileException {
    String head = new String(input.peek(64), ISO_8859_1);
    return head.length() > 30
        && head.substring(30).matches("(?s)(\\[Content_Types]\\.xml|(xl|docProps|_rels)/).*");
  }

  public static boolean isSheet(Input input) {
    return input.name().contains(SHEET + '"');
  }

  static Input open(Input input, Wish wish) throws IOException {
    byte[] bytes = input.readNBytes(Limits.DOCUMENT_BYTES);
    try {
      Sheets.Table table = Sheets.read(bytes, input.name(), wish);
      return new Input(
          new ByteArrayInputStream(table.csv()), input.name() + SHEET + Faults.quote(table.name()));
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A damaged part fails in many ways, none of which would help the user.
      throw Faults.broken(
          input.name(), 0, "this is not a sound .xlsx workbook; save the table as CSV");
    }
  }
}
