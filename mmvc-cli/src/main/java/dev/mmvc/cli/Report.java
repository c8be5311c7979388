package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.Graph;
import dev.mmvc.Progress;
import dev.mmvc.Selection;
import dev.mmvc.io.internal.write.PageData;
import dev.mmvc.io.internal.write.SelectionJson;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page of {@code --report}: a template, the drawing library and the run's data in one file. */
final class Report {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private final String template;
  private final List<String> scripts;
  private final Map<String, @Nullable Object> data;
  private final boolean geographic;

  private Report(
      String template,
      List<String> scripts,
      Map<String, ? extends @Nullable Object> figures,
      List<String> files,
      Graph graph) {
    this.template = template;
    this.scripts = scripts;
    geographic = graph.isGeographic() && scripts.contains("coasts");
    data = new LinkedHashMap<>(figures);
    String name = shortName(files.get(0));
    data.putAll(PageData.parts(graph));
    data.put("name", files.size() == 1 ? name : name + " and " + (files.size() - 1) + " more");
    data.put("read", Readings.columns(graph.reading()));
    data.put("leftOut", Readings.leftOut(graph.reading()));
  }

  /** Without its folders, which are nobody else's business. */
  private static String shortName(String file) {
    String name = InputOptions.nameOf(file);
    return name.substring(
        Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
  }

  /** Names the files of the demand and of the existing items too. */
  Report naming(RoleOptions roles) {
    if (roles.serve != null) data.put("demandFile", shortName(roles.serve));
    if (roles.existing != null) data.put("existingFile", shortName(roles.existing));
    return this;
  }

  /** Without a time, the page has nothing that differs from run to run. */
  static Report ofAnswer(
      Map<String, Object> answer,
      List<String> files,
      Graph graph,
      @Nullable Duration elapsed,
      List<Progress> history,
      @Nullable String certified) {
    Report page =
        new Report(
            "page",
            List.of(
                "common", "layout", "coasts", "marks", "drawing", "chart", "find", "stages",
                "words", "tables", "page"),
            answer,
            files,
            graph);
    if (certified != null) page.data.put("certified", certified);
    if (elapsed == null) {
      page.data.remove("statistics");
      return page;
    }
    boolean cover = Boolean.TRUE.equals(answer.get("showsCover")) || answer.containsKey("pick");
    page.data.put("seconds", SolutionJson.seconds(elapsed));
    page.data.put(
        "history",
        history.stream()
            .map(
                at ->
                    List.of(
                        SolutionJson.seconds(at.elapsed()),
                        cover ? at.coverWeight() : at.independentSetWeight(graph),
                        cover ? at.coverBound() : at.independentSetBound(graph)))
            .toList());
    return page;
  }

  static Report ofSweep(Map<String, Object> sweep, List<String> files, Selection loosest) {
    Report page =
        new Report("sweep", List.of("common", "chart", "sweep"), sweep, files, loosest.graph());
    page.data.putAll(
        SolutionJson.object(
            "measure",
            SelectionJson.measure(loosest),
            "weighted",
            SelectionJson.isWeighted(loosest),
            "demand",
            SelectionJson.demandSize(loosest),
            "conditions",
            SelectionJson.conditions(loosest)));
    return page;
  }

  static Report ofCounts(
      Map<String, ? extends @Nullable Object> counts, List<String> files, Graph graph) {
    return new Report("sweep", List.of("common", "chart", "counts"), counts, files, graph);
  }

  void writeTo(Writer out) throws IOException {
    StringWriter json = new StringWriter();
    SolutionJson.writeLine(data, json);
    out.write(
        resource("report/head.html")
            .replace("<!-- style -->", "<style>\n" + resource("report/page.css") + "</style>"));
    out.write(resource("report/" + template + ".html"));
    // Without a bare "<", no label can end the element that holds the data.
    out.write(
        "<script type=\"application/json\" id=\"data\">"
            + json.toString().replace("<", "\\u003c")
            + "</script>\n");
    if (geographic) {
      out.write(
          "<!-- Coasts and borders: Natural Earth, public domain. -->\n"
              + "<script type=\"application/json\" id=\"world\">"
              + resource("report/world-50m.json")
              + "</script>\n");
    }
    out.write(
        "<script>/*\n"
            + resource(D3 + "LICENSE")
            + "*/\n"
            + resource(D3 + "dist/d3.min.js")
            + "</script>\n<script>\n");
    for (String script : scripts) out.write(resource("report/" + script + ".js"));
    out.write("</script>\n</body>\n</html>\n");
  }

  private static String resource(String path) throws IOException {
    try (InputStream input = requireNonNull(Report.class.getResourceAsStream(path), path)) {
      return new String(input.readAllBytes(), UTF_8);
    }
  }
}
