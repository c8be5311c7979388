package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Progress;
import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The page of {@code --report}: a template, the drawing library and the run's data in one file. */
final class Report {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private final Outcome outcome;
  private final String name;
  private final List<Progress> history;
  private final Graph graph;

  Report(Outcome outcome, String name, List<Progress> history) {
    this.outcome = outcome;
    this.name =
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    this.history = history;
    this.graph = outcome.answer().graph();
  }

  void writeTo(Writer out) throws IOException {
    StringWriter data = new StringWriter();
    SolutionJson.writeLine(data(), data);
    out.write(
        resource("report/page.html")
            .replace("<!-- style -->", "<style>\n" + resource("report/page.css") + "</style>"));
    // Without a bare "<", no label can end the element that holds the data.
    out.write(
        "<script type=\"application/json\" id=\"data\">"
            + data.toString().replace("<", "\\u003c")
            + "</script>\n");
    if (graph.isGeographic()) {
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
    for (String script : List.of("layout", "coasts", "drawing", "chart", "page")) {
      out.write(resource("report/" + script + ".js"));
    }
    out.write("</script>\n</body>\n</html>\n");
  }

  private static String resource(String path) throws IOException {
    try (InputStream input = requireNonNull(Report.class.getResourceAsStream(path), path)) {
      return new String(input.readAllBytes(), UTF_8);
    }
  }

  /** Weights go as strings, since JavaScript would round them. */
  private Map<String, Object> data() {
    Solution answer = outcome.answer();
    boolean cover = outcome.side() == Side.COVER;
    Map<String, Object> data =
        SolutionJson.object(
            "name",
            name,
            "status",
            SolutionJson.name(answer.status()),
            "meaning",
            outcome.meaning(),
            "showsCover",
            cover,
            "kind",
            outcome.kind(),
            "better",
            outcome.better(),
            "fixed",
            outcome.fixed().describe(outcome.side()),
            "algorithm",
            outcome.algorithm(),
            "graph",
            SolutionJson.size(graph),
            "seconds",
            SolutionJson.seconds(outcome.elapsed()),
            "read",
            Readings.columns(graph.reading()),
            "linked",
            Readings.links(graph.reading()),
            "spread",
            Map.of(),
            "thins",
            outcome.minimum(),
            "warnings",
            graph.warnings(),
            "statistics",
            answer.statistics(),
            "history",
            history.stream().map(this::point).toList());
    CertifiedBounds certified = outcome.certified();
    if (certified != null) data.put("certified", Certified.describe(certified));
    if (!answer.hasCover()) return data;
    data.put(
        "chosen",
        SolutionJson.object(
            "weight",
                (cover ? answer.coverWeight() : answer.independentSetWeight()).toPlainString(),
            "size", (cover ? answer.cover() : answer.independentSet()).size(),
            "bound", (cover ? answer.coverBound() : answer.independentSetBound()).toPlainString()));
    data.putAll(new ReportGraph(answer).data());
    return data;
  }

  private List<Object> point(Progress progress) {
    double seconds = progress.elapsed().toNanos() / 1e9;
    return outcome.side() == Side.COVER
        ? List.of(seconds, progress.coverWeight(), progress.coverBound())
        : List.of(
            seconds, progress.independentSetWeight(graph), progress.independentSetBound(graph));
  }
}
