package dev.mmvc.cli;

import dev.mmvc.Side;
import dev.mmvc.Solution;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The answer as people read it. */
final class TextOutput {
  private static final int LINE_WIDTH = 100;
  private static final int MOST_ON_SCREEN = 150;

  private TextOutput() {}

  static void row(Writer out, String name, Object value) throws IOException {
    out.write(
        name
            + " ".repeat(Math.max(1, 17 - name.length()))
            + (value instanceof BigDecimal number ? number.toPlainString() : value)
            + "\n");
  }

  /** The name stands before the first line alone. Text from a file must not steer the terminal. */
  static void rows(Writer out, String name, List<String> lines) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      row(out, i == 0 ? name : "", lines.get(i).replaceAll("\\p{Cc}", "?"));
    }
  }

  static void rows(Writer out, Map<String, String> lines) throws IOException {
    for (Map.Entry<String, String> line : lines.entrySet()) {
      rows(out, line.getKey(), List.of(line.getValue()));
    }
  }

  /** For cells that are numbers or plain words. */
  static void writeCsv(List<? extends Map<String, ?>> rows, List<String> columns, Writer out)
      throws IOException {
    for (List<String> cells : cells(rows, columns)) out.write(String.join(",", cells) + "\n");
  }

  static void writeColumns(List<? extends Map<String, ?>> rows, List<String> columns, Writer out)
      throws IOException {
    List<List<String>> lines = cells(rows, columns);
    int width = lines.stream().flatMap(List::stream).mapToInt(String::length).reduce(12, Math::max);
    for (List<String> cells : lines) {
      out.write(
          cells.stream()
              .map(cell -> " ".repeat(width - cell.length()) + cell)
              .collect(Collectors.joining(" ", "", "\n")));
    }
  }

  private static List<List<String>> cells(
      List<? extends Map<String, ?>> rows, List<String> columns) {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    for (Map<String, ?> row : rows) {
      lines.add(
          columns.stream()
              .map(
                  column ->
                      row.get(column) instanceof BigDecimal number
                          ? number.toPlainString()
                          : Objects.toString(row.get(column), ""))
              .toList());
    }
    return lines;
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static String size(long vertices, long edges) {
    return count(vertices, "vertex", "vertices") + ", " + count(edges, "edge", "edges");
  }

  static String side(BigDecimal weight, int size) {
    return "weight " + weight.toPlainString() + ", " + count(size, "vertex", "vertices");
  }

  /** The chosen items, and the option that would save them. */
  record Listing(String heading, List<String> labels, String option) {}

  /** On a screen the summary comes last, where it stays in view. */
  static void write(
      AtomicFile.Content summary,
      List<String> savedTo,
      @Nullable Listing listing,
      Terminal terminal)
      throws IOException {
    Writer out = terminal.out;
    if (listing != null && terminal.screen) {
      writeList(listing, MOST_ON_SCREEN, out);
      out.write('\n');
    }
    summary.writeTo(out);
    for (String file : savedTo) row(out, "saved to", file);
    if (listing != null && !terminal.screen) {
      out.write('\n');
      writeList(listing, Integer.MAX_VALUE, out);
    }
  }

  private static void writeList(Listing listing, int most, Writer out) throws IOException {
    List<String> labels = listing.labels();
    out.write(listing.heading() + "\n");
    int column = 0;
    for (String label : labels.subList(0, Math.min(most, labels.size()))) {
      String word = SolutionJson.word(label);
      if (column > 0) out.write(column + word.length() < LINE_WIDTH ? ' ' : '\n');
      column = (column + word.length() < LINE_WIDTH ? column : 0) + word.length() + 1;
      out.write(word);
    }
    out.write('\n');
    if (labels.size() > most) {
      out.write(
          "... and "
              + (labels.size() - most)
              + " more; "
              + listing.option()
              + " FILE saves them all\n");
    }
  }

  static void writeSummary(Outcome outcome, Writer out) throws IOException {
    Solution answer = outcome.answer();
    row(
        out,
        "status",
        SolutionJson.name(answer.status()) + ": " + outcome.meaning().replaceAll("\\p{Cc}", "?"));
    if (!outcome.fixed().isEmpty()) row(out, "fixed", outcome.fixed().describe(outcome.side()));
    row(out, "graph", size(answer.graph().vertexCount(), answer.graph().edgeCount()));
    Readings.write(answer.graph().reading(), false, out);
    if (answer.hasCover()) {
      String upper = ", upper bound " + answer.upperBound().toPlainString();
      String lower = ", lower bound " + answer.lowerBound().toPlainString();
      row(
          out,
          "cover",
          side(answer.coverWeight(), answer.cover().size()) + (outcome.minimum() ? lower : upper));
      row(
          out,
          "independent set",
          side(answer.independentSetWeight(), answer.independentSet().size())
              + (outcome.minimum() ? upper : lower));
      if (outcome.side() == Side.COVER) {
        row(
            out,
            "ratio",
            BigDecimal.valueOf(answer.ratio())
                .setScale(6, RoundingMode.FLOOR)
                .stripTrailingZeros());
      } else {
        row(out, "gap", gap(answer));
      }
    }

    BigDecimal target = outcome.target();
    if (target != null) row(out, "target", target.toPlainString() + ": " + outcome.verdict(target));
    SearchText.write(outcome.algorithm(), answer.statistics(), out);
    row(out, "seconds", SolutionJson.seconds(outcome.elapsed()));
  }

  private static String gap(Solution answer) {
    BigDecimal weight = answer.independentSetWeight();
    BigDecimal gap = weight.subtract(answer.independentSetBound()).abs();
    if (gap.signum() == 0 || weight.signum() == 0) return gap.stripTrailingZeros().toPlainString();
    BigDecimal percent =
        gap.movePointRight(2).divide(weight, new MathContext(3, RoundingMode.CEILING));
    return gap.stripTrailingZeros().toPlainString()
        + ", or "
        + percent.stripTrailingZeros().toPlainString()
        + "% of the set";
  }
}
