package dev.mmvc.io.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.mmvc.Graph;
import dev.mmvc.Solution;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.util.Names;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Quoting;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON of an answer. Field names are a promise to users: add to them, but change none. */
public final class SolutionJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private SolutionJson() {}

  /** Writes a map, as one object on one line. */
  public static void writeLine(Map<String, ?> object, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(object, json);
    }
    out.write('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) write(item, json);
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /** A map that keeps its order, from keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  public static Map<String, Object> of(
      Solution solution, String algorithm, Duration elapsed, List<String> warnings) {
    Answer answer = (Answer) solution;
    Map<String, Object> json =
        object(
            "status", name(answer.status()), "algorithm", algorithm, "graph", size(answer.graph()));
    if (answer.hasCover()) {
      json.put(
          "cover",
          side(answer, answer.coverWeight(), answer.cover(), !answer.question().maximises()));
      json.put(
          "independentSet",
          side(
              answer,
              answer.independentSetWeight(),
              answer.independentSet(),
              answer.question().maximises()));
      json.put("ratio", answer.ratio());
    }
    json.put("seconds", seconds(elapsed));
    if (!answer.graph().reading().isEmpty()) json.put("read", answer.graph().reading());
    json.put("warnings", warnings);
    json.put("statistics", answer.statistics());
    return json;
  }

  /** The row of one graph among many. Line 0 stands for a whole file, which has no record. */
  public static Map<String, Object> row(
      String source, long line, String record, Answer answer, String algorithm) {
    return row(
        source, line, record, of(answer, algorithm, answer.elapsed(), answer.graph().warnings()));
  }

  public static Map<String, Object> row(
      String source, long line, String record, Map<String, Object> answer) {
    Map<String, Object> row = origin(source, line);
    if (line > 0) row.put("record", record);
    row.putAll(answer);
    return row;
  }

  public static Map<String, Object> errorRow(String source, long line, String message) {
    Map<String, Object> row = origin(source, line);
    row.putAll(object("status", "error", "error", message));
    return row;
  }

  private static Map<String, Object> origin(String source, long line) {
    return line > 0 ? object("source", source, "line", line) : object("source", source);
  }

  public static Map<String, Object> size(Graph graph) {
    return object("vertices", graph.vertexCount(), "edges", graph.edgeCount());
  }

  private static Map<String, Object> side(
      Answer answer, BigDecimal weight, List<String> vertices, boolean maximised) {
    return object(
        "weight",
        weight,
        "size",
        vertices.size(),
        maximised ? "upperBound" : "lowerBound",
        maximised ? answer.upperBound() : answer.lowerBound(),
        "vertices",
        vertices);
  }

  public static BigDecimal seconds(Duration elapsed) {
    return BigDecimal.valueOf(elapsed.toMillis(), 3);
  }

  /** The user's text in quotes, shortened, and harmless to a terminal. */
  public static String quoted(String text) {
    return Faults.quote(text);
  }

  /** A label among others on a line: as it is, or as a JSON string if it has blanks or worse. */
  public static String word(String label) {
    return Quoting.needsQuotes(label) || label.indexOf(' ') >= 0 ? Quoting.quoted(label) : label;
  }

  /** The same for a message, in which it may be shortened. */
  public static String shortWord(String label) {
    return Faults.shortWord(label);
  }

  /** A constant as the command line spells it. */
  public static String name(Enum<?> constant) {
    return Names.of(constant);
  }
}
