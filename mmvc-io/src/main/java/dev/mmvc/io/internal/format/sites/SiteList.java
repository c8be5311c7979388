package dev.mmvc.io.internal.format.sites;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.RangeJoin;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.TextTable;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Linking;
import dev.mmvc.io.internal.Markers;
import dev.mmvc.io.internal.rows.ColumnNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sites with their columns while they are read. They go into the draft once all are known. */
final class SiteList {
  private final String file;
  private final Draft draft;
  private final int dimensions;
  private final boolean geographic;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<String> names = new ArrayList<>();
  private final TextTable rows = new TextTable();
  private final IntList lines = new IntList();

  /** The rows that have coordinates. */
  private final IntList placed = new IntList();

  /**
   * What the columns are for; -1 where there is none.
   *
   * @param labels those that may name the sites, the best first
   */
  record Roles(List<Integer> labels, int weight, int group, List<Integer> axes) {}

  SiteList(String file, Draft draft, int dimensions, boolean geographic) {
    this.file = file;
    this.draft = draft;
    this.dimensions = dimensions;
    this.geographic = geographic;
  }

  void name(List<String> columns) {
    names.addAll(columns);
  }

  /** Adds a row of a table. The place is null if it has none. */
  void add(List<String> cells, double @Nullable [] place, long line) throws GraphFileException {
    int row = rows.add(cells);
    lines.add((int) line);
    if (place == null) return;
    placed.add(row);
    String objection = geographic ? Places.objection(place[0], place[1]) : null;
    for (double value : place) {
      if (!(Math.abs(value) < 1e100)) objection = "a coordinate is too large";
      coordinates.add(value);
    }
    if (objection != null) throw Faults.broken(file, line, objection);
  }

  /** Adds a point of a document, whose properties become columns as they turn up. */
  void add(Map<String, String> properties, double @Nullable [] place, long line)
      throws GraphFileException {
    properties.keySet().stream().filter(name -> !names.contains(name)).forEach(names::add);
    add(names.stream().map(name -> properties.getOrDefault(name, "")).toList(), place, line);
  }

  /**
   * Joins the points of a document. The first of the given properties that tells them apart names
   * them, or else another.
   */
  void join(List<String> labels) throws GraphFileException {
    String named = draft.options.weightAttribute();
    int weight =
        !draft.wantsWeights()
            ? -1
            : named != null ? required(named) : find("cost") >= 0 ? find("cost") : find("weight");
    String within = draft.options.linking().within();
    List<Integer> candidates =
        new ArrayList<>(labels.stream().map(this::find).filter(column -> column >= 0).toList());
    if (candidates.isEmpty()) {
      draft.warn("no name or id tells the points apart, so they are numbered from 1");
    } else {
      IntStream.range(0, names.size())
          .filter(column -> ColumnNames.isKey(names.get(column)))
          .forEach(candidates::add);
    }
    join(
        new Roles(candidates, weight, within == null ? -1 : required(within), List.of()),
        new Decimals(false));
  }

  private int find(String name) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private int required(String name) throws GraphFileException {
    if (find(name) >= 0) return find(name);
    throw Faults.broken(
        file,
        0,
        "no point has the property "
            + Faults.quote(name)
            + "; they have "
            + names.stream().limit(24).map(Faults::shortWord).toList());
  }

  void join(Roles roles, Decimals decimals) throws GraphFileException {
    if (placed.isEmpty()) {
      throw Faults.broken(file, 0, "the file has no data: it lists no site with coordinates");
    }
    Linking linking = requireNonNull(draft.options.linking().asRange());
    double range = requireNonNull(linking.range());
    double[] all = coordinates.build().toArray();
    if (!geographic && areDegrees(all, range)) {
      throw Faults.broken(
          file,
          0,
          "the range is far beyond the extent of x and y, which look like degrees; if they are,"
              + " name the columns longitude and latitude");
    }
    keep(roles, label(roles.labels()));
    if (roles.weight() >= 0) weigh(roles.weight(), decimals);
    draft.join(
        new Places(all, dimensions, geographic),
        new RangeJoin.Reach(
            range, linking.inclusive(), roles.group() < 0 ? null : groups(roles.group())));
    if (draft.records() == 0 && placed.size() > 1) {
      draft.warn(
          "no two sites are within the range"
              + (geographic ? ", which is in metres unless it has a unit" : ""));
    }
  }

  /** The first of the columns that names every row differently, or -1. */
  private int label(List<Integer> candidates) {
    int chosen = candidates.stream().filter(this::tellsApart).findFirst().orElse(-1);
    if (!candidates.isEmpty() && chosen != candidates.get(0)) {
      draft.warn(
          "the names in "
              + Faults.quote(names.get(candidates.get(0)))
              + " repeat or are blank, so the sites are "
              + (chosen < 0 ? "numbered from 1" : "named by " + Faults.quote(names.get(chosen))));
    }
    return chosen;
  }

  private boolean tellsApart(int column) {
    LabelTable seen = new LabelTable();
    for (int row = 0; row < rows.size(); row++) {
      String cell = rows.cell(row, column);
      if (cell.isEmpty() || Markers.isError(cell) || seen.add(cell) != row) return false;
    }
    return true;
  }

  private void keep(Roles roles, int label) {
    NavigableMap<Integer, String> leftOut = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String name = label < 0 ? Integer.toString(row + 1) : rows.cell(row, label);
      if (draft.size() < placed.size() && placed.get(draft.size()) == row) {
        draft.table().add(name);
      } else {
        leftOut.put(row, name);
      }
    }
    Set<Integer> echoed = new HashSet<>(roles.axes());
    echoed.addAll(List.of(label, roles.weight()));
    draft.notes.keep(new Records(List.copyOf(names), rows, placed.toArray(), echoed, leftOut));
    if (!roles.axes().isEmpty()) {
      draft.notes.put("coordinates", roles.axes().stream().map(names::get).toList());
    }
    if (label >= 0) draft.notes.put("label", names.get(label));
    if (leftOut.isEmpty()) return;
    draft.notes.put("leftOut", leftOut.size());
    draft.warn(
        Faults.count(
                leftOut.size(),
                "site has no coordinates, and was",
                "sites have no coordinates, and were")
            + " left out, the first in line "
            + lines.get(leftOut.firstKey()));
  }

  private void weigh(int column, Decimals decimals) throws GraphFileException {
    for (int v = 0; v < placed.size(); v++) decimals.observe(rows.cell(placed.get(v), column));
    for (int v = 0; v < placed.size(); v++) {
      int row = placed.get(v);
      draft.weigh(
          v, decimals.weight(rows.cell(row, column), draft.table().get(v), file, lines.get(row)));
    }
    draft.notes.put("weight", names.get(column));
  }

  private int[] groups(int column) throws GraphFileException {
    LabelTable kinds = new LabelTable();
    int[] groups = new int[placed.size()];
    for (int v = 0; v < groups.length; v++) {
      String cell = rows.cell(placed.get(v), column);
      Markers.refuseError(cell, "group", file, lines.get(placed.get(v)));
      groups[v] = kinds.add(cell);
    }
    if (kinds.find("") >= 0) {
      draft.warn(
          "the sites with a blank " + Faults.quote(names.get(column)) + " count as one group");
    }
    draft.notes.put("within", names.get(column));
    return groups;
  }

  private boolean areDegrees(double[] all, double range) {
    boolean fine = false;
    for (int i = 0; i < all.length; i++) {
      if (i % dimensions == 2) continue;
      if (Math.abs(all[i]) > 180 || Math.abs(all[i] - all[i % dimensions]) > range / 20) {
        return false;
      }
      fine |= Math.abs(100 * all[i] - Math.rint(100 * all[i])) > 1e-6;
    }
    return fine && placed.size() > 1;
  }
}
