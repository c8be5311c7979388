package dev.mmvc.io.internal.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a JSON object, and reads small parts of it whole. Numbers stay as they are written. */
public final class Json {
  /** Reads the fields of the outermost object. */
  public interface Body {
    void read(Json json) throws IOException;
  }

  private final JsonParser parser;
  private final String file;

  private Json(JsonParser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  public static boolean isJson(Sample sample) {
    return sample.startsWith("\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]]");
  }

  public static void read(Input text, String expected, Body body) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            // Python writes NaN and Infinity.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    try (JsonParser parser = factory.createParser(new InputStreamReader(text, UTF_8))) {
      Json json = new Json(parser, text.name());
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw json.broken("this JSON is not " + expected);
      }
      body.read(json);
      if (parser.nextToken() != null) throw json.broken("more follows the JSON object");
    } catch (JsonProcessingException e) {
      throw Faults.broken(
          text.name(),
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          "not valid JSON: "
              + e.getOriginalMessage().split("[(:\n]", 2)[0].strip().replaceAll("\\p{Cc}", "?"));
    }
  }

  /**
   * Moves to the value of the object's next field, and returns its name; null at the object's end.
   */
  public @Nullable String nextField() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) parser.nextToken();
    return name;
  }

  public boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  public boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  /** Moves to the array's next item; false at its end. */
  public boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  public void skip() throws IOException {
    parser.skipChildren();
  }

  /** The current value: a map, a list, a {@link Literal}, a string, or null. */
  public @Nullable Object value() throws IOException {
    if (parser.getParsingContext().getNestingDepth() > Limits.NESTING) {
      throw Faults.pastLimit(file, line(), "this is nested more than " + Limits.NESTING + " deep");
    }
    if (isObject()) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (String name = nextField(); name != null; name = nextField()) fields.put(name, value());
      return fields;
    }
    if (isArray()) {
      List<@Nullable Object> items = new ArrayList<>();
      while (nextItem()) items.add(value());
      return items;
    }
    if (parser.currentToken() == JsonToken.VALUE_NULL) return null;
    return parser.currentToken() == JsonToken.VALUE_STRING
        ? parser.getText()
        : new Literal(parser.getText());
  }

  /** A number, true or false. */
  public record Literal(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  public long line() {
    return parser.currentTokenLocation().getLineNr();
  }

  public GraphFileException broken(String cause) {
    return Faults.broken(file, line(), cause);
  }
}
