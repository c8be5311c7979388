package dev.mmvc.io.internal.write;

import dev.mmvc.Graph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.layout.VectorCells;
import dev.mmvc.io.internal.source.TypedFormat;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a plan as CSV or GeoJSON, so that the user's text stays text. */
public final class PlanWriter {
  private static final CSVFormat CSV = CSVFormat.RFC4180;
  private static final int WEIGHT = 2;
  private static final int SERVER = 3;

  /** What Excel would run as a formula, or turn into a number, a date or a truth value. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?is)|\\s*[-=+@'\\p{Sc}].*|[\\t\\r"
              + "].*|true|false|#.*[!?]|#N/A"
              + "|(?!0$|[1-9]\\d{0,10}$)[\\s(]*[\\d.,][-\\d.,:/%)\\s\\p{Sc}]*(e[-+]?\\d+|[ap]m?)?|(\\d+[-/"
              + " ]?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?([-/"
              + " ]?\\d{1,4})+|\\d+[-/ ]?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)");

  /** A number that a spreadsheet keeps as it is. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,10})(\\.\\d+)?([eE][-+]?\\d{1,3}(?<=[-+]\\d{1,3}))?");

  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ][\\d:.+Z-]+)?");

  private PlanWriter() {}

  /** The byte-order mark tells Excel that this is UTF-8. */
  public static void csv(Assignment answer, Writer out) throws IOException {
    PlanRows plan = new PlanRows(answer);
    out.write('\ufeff');
    writeRow(plan.names.stream().map(PlanWriter::asText).toList(), out);
    for (PlanRows.Entry entry : plan.entries()) {
      List<String> cells = entry.cells();
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        boolean served =
            i == SERVER && entry.vertex() >= 0 && answer.servers()[entry.vertex()] >= 0;
        if (i == 0 || served || (plan.holdsLabels(i) && !cell.isEmpty())) {
          cells.set(i, asText(cell));
        } else if ((i >= plan.own || entry.vertex() < 0)
            && !cell.isEmpty()
            && !NUMBER.matcher(cell).matches()
            && !DATE.matcher(cell).matches()) {
          cells.set(i, asText(cell));
        }
      }
      writeRow(cells, out);
    }
  }

  /** The rows of the vertices for a program, with no text guarded against spreadsheets. */
  public static void plain(Assignment answer, Writer out) throws IOException {
    PlanRows plan = new PlanRows(answer);
    writeRow(plan.names, out);
    for (PlanRows.Entry entry : plan.entries()) {
      if (entry.vertex() >= 0) writeRow(entry.cells(), out);
    }
  }

  /** Labels are exact, and a column is of numbers or truth values if all its cells are. */
  public static void parquet(Assignment answer, Path file) throws GraphFileException {
    PlanRows plan = new PlanRows(answer);
    List<Class<?>> types = new ArrayList<>(Collections.nCopies(plan.names.size(), Void.class));
    for (PlanRows.Entry entry : plan.entries()) {
      for (int i = 0; i < types.size(); i++) {
        types.set(
            i, plan.holdsLabels(i) ? String.class : widened(types.get(i), entry.cells().get(i)));
      }
    }
    types.replaceAll(type -> type == Void.class ? String.class : type);
    TypedFormat format = TypedFormat.parquet(file.toString());
    new AtomicFile(file)
        .writeBytes(
            out ->
                format.write(
                    plan.names,
                    types,
                    () ->
                        StreamSupport.stream(plan.entries().spliterator(), false)
                            .map(entry -> typed(entry.cells(), types))
                            .iterator(),
                    out));
  }

  private static Class<?> widened(Class<?> type, String cell) {
    if (cell.isEmpty()) return type;
    Class<?> own =
        cell.matches("0|-?[1-9]\\d{0,17}")
            ? Long.class
            : NUMBER.matcher(cell).matches() || cell.matches("-?\\d\\.\\d+E\\d+")
                ? Double.class
                : VectorCells.isTruth(cell) ? Boolean.class : String.class;
    if (type == Void.class || type == own) return own;
    return Number.class.isAssignableFrom(type) && Number.class.isAssignableFrom(own)
        ? Double.class
        : String.class;
  }

  private static List<@Nullable Object> typed(List<String> cells, List<Class<?>> types) {
    List<@Nullable Object> row = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      Class<?> type = types.get(i);
      row.add(
          cell.isEmpty()
              ? null
              : type == String.class
                  ? cell
                  : type == Long.class
                      ? (Object) Long.valueOf(cell)
                      : type == Double.class
                          ? (Object) Double.valueOf(cell)
                          : Boolean.valueOf(cell));
    }
    return row;
  }

  private static void writeRow(List<String> cells, Writer out) throws IOException {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) CSV.print(cells.get(i), row, i == 0);
    out.append(row).write("\r\n");
  }

  /** A leading apostrophe keeps a label text. */
  private static String asText(String label) {
    return NOT_TEXT.matcher(label.length() > 60 ? label.substring(0, 60) : label).matches()
        ? "'" + label
        : label;
  }

  /** Maps take coordinates for degrees, unless the file names another system. */
  public static void requireMappable(Graph graph) {
    if (graph.vertexCount() == 0 || graph.isGeographic() || graph.reading().containsKey("crs")) {
      return;
    }
    throw new Refusal(
        (graph.coordinates(0).length == 0
                ? "GeoJSON needs sites with coordinates"
                : "GeoJSON needs a known reference system, and these x and y have none")
            + "; write the table as CSV, under a name that ends in .csv");
  }

  public static void geoJson(Assignment answer, Writer out) throws IOException {
    Graph graph = answer.graph();
    requireMappable(graph);
    PlanRows plan = new PlanRows(answer);
    Iterable<Map<String, @Nullable Object>> features =
        () ->
            StreamSupport.stream(plan.entries().spliterator(), false)
                .map(entry -> feature(plan, entry, answer.graph()))
                .iterator();
    Map<String, Object> collection = SolutionJson.object("type", "FeatureCollection");
    Object system = graph.reading().get("crs");
    if (system != null && !graph.isGeographic()) {
      collection.put(
          "crs", SolutionJson.object("type", "name", "properties", Map.of("name", system)));
    }
    collection.put("features", features);
    SolutionJson.writeLine(collection, out);
  }

  private static Map<String, @Nullable Object> feature(
      PlanRows plan, PlanRows.Entry entry, Graph graph) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < plan.names.size(); i++) {
      String cell = entry.cells().get(i);
      if ((i > SERVER && i <= SERVER + graph.coordinates(0).length && entry.vertex() >= 0)
          || (i > 0 && cell.isEmpty())) {
        continue;
      }
      boolean number =
          (i == WEIGHT && entry.vertex() >= 0)
              || (i > SERVER && !plan.holdsLabels(i) && NUMBER.matcher(cell).matches());
      properties.put(plan.names.get(i), number ? new BigDecimal(cell) : cell);
    }
    Map<String, @Nullable Object> feature = new LinkedHashMap<>();
    feature.put("type", "Feature");
    feature.put("geometry", entry.vertex() < 0 ? null : point(graph, entry.vertex()));
    feature.put("properties", properties);
    return feature;
  }

  private static Map<String, Object> point(Graph graph, int v) {
    List<BigDecimal> position = new ArrayList<>();
    for (double value : graph.coordinates(v)) {
      position.add(Weights.plain(BigDecimal.valueOf(value)));
    }
    if (graph.isGeographic()) Collections.reverse(position);
    return SolutionJson.object("type", "Point", "coordinates", position);
  }
}
