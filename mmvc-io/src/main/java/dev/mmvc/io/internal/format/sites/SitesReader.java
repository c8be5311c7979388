package dev.mmvc.io.internal.format.sites;

import static java.util.Objects.requireNonNull;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.pairs.ValueMatrixReader;
import dev.mmvc.io.internal.rows.ColumnNames;
import dev.mmvc.io.internal.rows.Columns;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a site in each row. */
public final class SitesReader implements SiteFormat {
  private static final String[] LABELS = {
    "vertex", "id", "site", "siteid", "name", "sitename", "label", "sensor", "node", "station"
  };

  /** A limit on links is a range only where the table has coordinates and no pairs. */
  @Override
  public boolean recognises(Sample sample, ReadOptions options) throws GraphFileException {
    if (options.linking().range() != null || options.linking().within() != null) return true;
    Table table = Table.of(sample, options.format());
    if (!options.columns().isEmpty()) {
      Axes axes = requireNonNull(Axes.of(table, options));
      return axes.columns().stream().allMatch(axes.table()::hasFractions);
    }
    Axes axes = Axes.of(table, options);
    return axes != null
        && !ValueMatrixReader.recognises(table, options)
        && ColumnNames.pairs(requireNonNull(axes.table().header)).isEmpty()
        && axes.columns().stream()
            .allMatch(
                column -> axes.table().values(column).stream().anyMatch(Coordinates::isDegrees));
  }

  @Override
  public void read(Input text, Sample sample, Draft draft) throws GraphFileException {
    Table table = Table.of(sample, draft.options.format());
    Axes axes = Axes.of(table, draft.options);
    if (axes == null) {
      throw Faults.broken(
          text.name(),
          table.head().isEmpty() ? 0 : table.head().get(0).line(),
          "--range needs a table of sites whose header has x and y, or latitude and longitude; else"
              + " name them with --columns LAT,LON");
    }
    Columns columns = axes.table();
    int weight = weightColumn(columns, draft);
    String within = draft.options.linking().within();
    SiteList.Roles roles =
        new SiteList.Roles(
            labelColumns(axes, weight),
            weight,
            within == null ? -1 : columns.find(within),
            axes.columns());
    boolean commas = table.dialect().delimiter() == ';';
    Decimals marks = new Decimals(commas);
    for (int column : axes.columns()) columns.values(column).forEach(marks::observe);
    SiteList sites = new SiteList(text.name(), draft, axes.columns().size(), axes.geographic());
    sites.name(columns.titles());
    for (Rows rows = table.rowsAfter(columns.header == null ? 0 : columns.header.line(), text);
        rows.next(); ) {
      double[] place = place(rows, axes, commas, marks);
      if (place == null || rows.size() > columns.width() || !table.isDelimited()) {
        rows.requireWidth(columns.width());
      }
      sites.add(rows.copy().cells(), place, rows.line());
    }
    sites.join(roles, new Decimals(commas));
  }

  private static double @Nullable [] place(Rows rows, Axes axes, boolean commas, Decimals marks)
      throws GraphFileException {
    double[] place = new double[axes.columns().size()];
    for (int i = 0; i < place.length; i++) {
      int column = axes.columns().get(i);
      place[i] = axes.geographic() || !commas ? rows.plain(column) : Double.NaN;
      if (!Double.isNaN(place[i])) continue;
      String cell = rows.text(column);
      if (Coordinates.isAbsent(cell)) return null;
      String name = axes.table().title(column);
      place[i] =
          axes.geographic()
              ? Coordinates.degrees(cell, name, i == 0, rows.file(), rows.line())
              : !commas && cell.matches("-?\\d+\\.\\d+")
                  ? Double.parseDouble(cell)
                  : marks
                      .number(
                          cell,
                          Faults.quote(name) + ", " + Faults.quote(cell) + ", ",
                          rows.file(),
                          rows.line())
                      .doubleValue();
    }
    return place;
  }

  private static int weightColumn(Columns columns, Draft draft) throws GraphFileException {
    if (!draft.wantsWeights()) return -1;
    String named = draft.options.weightAttribute();
    if (named != null) return columns.find(named);
    Row header = columns.header;
    if (header == null) return -1;
    int weight = ColumnNames.find(header, "weights?|gewicht");
    // A plan has its own weight, and then the columns of the table that it came from.
    int cost = header.find("served_by") >= 0 ? -1 : ColumnNames.find(header, "costs?|kosten");
    if (cost >= 0 && weight >= 0 && cost != weight) {
      throw Faults.broken(
          columns.file,
          header.line(),
          "there is both a cost and a weight; name one with --weight-attribute");
    }
    return Math.max(cost, weight) < 0 ? -1 : Math.max(cost, weight) + columns.shift;
  }

  /**
   * A column that is named as a label, or else the first that seems to tell the sites apart; then
   * those that may stand in for it.
   */
  private static List<Integer> labelColumns(Axes axes, int weight) {
    Columns columns = axes.table();
    List<Integer> others =
        columns.used().stream()
            .filter(column -> column != weight && !axes.columns().contains(column))
            .toList();
    int named = columns.header == null ? -1 : columns.header.find(LABELS);
    List<Integer> usable =
        others.stream()
            .filter(
                column ->
                    !columns.hasFractions(column) && !ColumnNames.isMeasure(columns.name(column)))
            .filter(column -> columns.header == null || !columns.name(column).isEmpty())
            .toList();
    List<Integer> plain =
        usable.stream().filter(column -> column == 0 || !columns.isNumeric(column)).toList();
    Stream<Integer> first =
        named >= 0 && others.contains(named + columns.shift)
            ? Stream.of(named + columns.shift)
            : plain.stream().filter(columns::isDistinct).limit(1);
    List<Integer> candidates = new ArrayList<>(first.toList());
    // Stored plans have numbered the sites of a table that has no such column, so those keep their
    // numbers.
    if (candidates.isEmpty()) {
      return plain.stream()
          .filter(column -> !columns.isNumeric(column) && !columns.isDistinct(column))
          .limit(1)
          .toList();
    }
    usable.stream()
        .filter(column -> ColumnNames.isKey(columns.name(column)))
        .forEach(candidates::add);
    candidates.addAll(plain);
    return candidates.stream().distinct().toList();
  }
}
