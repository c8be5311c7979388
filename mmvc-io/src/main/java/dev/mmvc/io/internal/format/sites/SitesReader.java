package dev.mmvc.io.internal.format.sites;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Dialect;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a site in each row, whose header names the coordinates. */
public final class SitesReader implements Format {
  private static final int MOST_TITLES = 8;

  /** The columns of the coordinates. */
  private record Axes(int[] columns, boolean geographic) {
    static @Nullable Axes of(Row header) {
      int latitude = ColumnNames.find(header, "lat|latitude|breite|breitengrad");
      int longitude = ColumnNames.find(header, "lon|lng|long|longitude|länge|längengrad");
      if (latitude >= 0 && longitude >= 0 && latitude != longitude) {
        return new Axes(new int[] {latitude, longitude}, true);
      }
      int x = ColumnNames.find(header, "x|easting|xcoord");
      int y = ColumnNames.find(header, "y|northing|ycoord");
      int z = ColumnNames.find(header, "z|zcoord");
      if (x < 0 || y < 0 || x == y) return null;
      return new Axes(z < 0 ? new int[] {x, y} : new int[] {x, y, z}, false);
    }
  }

  @Override
  public Set<GraphFormat> names() {
    return Set.of();
  }

  @Override
  public boolean recognises(Sample sample, ReadOptions options) {
    return options.range() != null;
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  @Override
  public void read(Input text, Sample sample, Draft draft) throws GraphFileException {
    Dialect dialect = Dialect.of(sample, draft.options.format());
    List<Row> head = dialect.sample(sample);
    for (int at = 0; at < Math.min(MOST_TITLES, head.size()); at++) {
      Axes axes = Axes.of(head.get(at));
      if (axes == null) continue;
      Rows rows = new Rows(new Lines(text), dialect);
      for (int i = 0; i <= at; i++) rows.next();
      read(
          rows,
          new Columns(text.name(), head.get(at), head.subList(at + 1, head.size())),
          axes,
          dialect,
          draft);
      return;
    }
    throw Faults.broken(
        text.name(),
        head.isEmpty() ? 0 : head.get(0).line(),
        "--range needs a table of sites whose header has x and y, or latitude and longitude");
  }

  private static void read(Rows rows, Columns columns, Axes axes, Dialect dialect, Draft draft)
      throws GraphFileException {
    Row header = requireNonNull(columns.header);
    int[] axis = Arrays.stream(axes.columns()).map(column -> column + columns.shift).toArray();
    int weight = weightColumn(columns, header, draft);
    int label = labelColumn(columns, header, axis, weight);
    int width = header.cells().size() + columns.shift;
    boolean commas = dialect.delimiter() == ';';
    Decimals marks = new Decimals(commas);
    for (int column : axis) columns.values(column).forEach(marks::observe);
    SiteList sites = new SiteList(columns.file, draft, axis.length, axes.geographic());
    double[] place = new double[axis.length];
    while (rows.next()) {
      boolean ragged =
          dialect.delimiter() == Lines.BLANKS
              ? rows.size() != width
              : !IntStream.range(width, rows.size()).allMatch(rows::isEmpty);
      if (ragged) {
        throw rows.broken(
            "this row has "
                + rows.size()
                + " cells where the table has "
                + width
                + "; quote decimal commas, and labels that hold the separator");
      }
      for (int i = 0; i < axis.length; i++) {
        String cell = rows.text(axis[i]);
        place[i] =
            isPlain(cell) && (axes.geographic() || !commas)
                ? Double.parseDouble(cell)
                : coordinate(
                    cell,
                    columns,
                    axis[i],
                    axes.geographic() ? (i == 0 ? "NS" : "EW") : "",
                    marks,
                    rows.line());
      }
      sites.add(
          label < 0 ? null : rows.text(label),
          weight < 0 ? null : rows.text(weight),
          place,
          rows.line());
    }
    sites.join(new Decimals(commas));
  }

  private static boolean isPlain(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c != '.' && (c < '0' || c > '9')) return false;
      points += c == '.' ? 1 : 0;
      digits += c == '.' ? 0 : 1;
    }
    return digits > 0 && points <= 1;
  }

  /** Degrees have no thousands, and may have a sign of degrees and one of the two directions. */
  private static double coordinate(
      String cell, Columns columns, int column, String directions, Decimals marks, long line)
      throws GraphFileException {
    String subject = Faults.quote(columns.name(column)) + ", " + Faults.quote(cell) + ", ";
    if (cell.isEmpty()) {
      throw Faults.broken(columns.file, line, Faults.quote(columns.name(column)) + " is missing");
    }
    if (directions.isEmpty()) return marks.number(cell, subject, columns.file, line).doubleValue();
    Matcher degrees =
        Pattern.compile("([-+\u2212]?)(\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?) ?°? ?([NSEW]?)")
            .matcher(cell);
    if (!degrees.matches() || !directions.contains(degrees.group(3))) {
      throw Faults.broken(
          columns.file,
          line,
          subject
              + "is not in decimal degrees"
              + (degrees.matches() ? "; are latitude and longitude swapped?" : ""));
    }
    boolean negative = degrees.group(1).matches("[-\u2212]") || degrees.group(3).matches("[SW]");
    return (negative ? -1 : 1) * Double.parseDouble(degrees.group(2).replace(',', '.'));
  }

  private static int weightColumn(Columns columns, Row header, Draft draft)
      throws GraphFileException {
    if (!draft.wantsWeights()) return -1;
    String named = draft.options.weightAttribute();
    if (named != null) return columns.find(named);
    int cost = ColumnNames.find(header, "costs?|kosten");
    int weight = ColumnNames.find(header, "weights?|gewicht");
    if (cost >= 0 && weight >= 0 && cost != weight) {
      throw Faults.broken(
          columns.file,
          header.line(),
          "there is both a cost and a weight; name one with --weight-attribute");
    }
    return Math.max(cost, weight) < 0 ? -1 : Math.max(cost, weight) + columns.shift;
  }

  /**
   * A column that is named as a label, or else the first that tells the sites apart; -1 if none
   * does.
   */
  private static int labelColumn(Columns columns, Row header, int[] axis, int weight) {
    List<Integer> others =
        columns.used().stream()
            .filter(
                column -> column != weight && Arrays.stream(axis).noneMatch(own -> own == column))
            .toList();
    int named =
        header.find(
            "vertex",
            "id",
            "site",
            "siteid",
            "name",
            "sitename",
            "label",
            "sensor",
            "node",
            "station");
    if (named >= 0 && others.contains(named + columns.shift)) return named + columns.shift;
    return others.stream()
        .filter(column -> columns.isDistinct(column) && !columns.hasFractions(column))
        .filter(
            column ->
                !columns.name(column).isEmpty() && !ColumnNames.isMeasure(columns.name(column)))
        .filter(column -> column == 0 || !columns.isNumeric(column))
        .findFirst()
        .orElse(-1);
  }
}
