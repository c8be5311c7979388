package dev.mmvc.io.internal.format.sites;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Decimals;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Sites while they are read. They go into the draft once all are known. */
public final class SiteList {
  private final String file;
  private final Draft draft;
  private final int dimensions;
  private final boolean geographic;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<@Nullable String> weights = new ArrayList<>();
  private final IntList lines = new IntList();

  public SiteList(String file, Draft draft, int dimensions, boolean geographic) {
    this.file = file;
    this.draft = draft;
    this.dimensions = dimensions;
    this.geographic = geographic;
  }

  /** A site without a label gets its number from 1. */
  public void add(@Nullable String label, @Nullable String weight, double[] place, long line)
      throws GraphFileException {
    String name = label == null ? Integer.toString(lines.size() + 1) : label;
    if (name.isEmpty()) throw Faults.broken(file, line, "this site has no name");
    int site = draft.table().add(name);
    if (site < lines.size()) {
      throw Faults.broken(
          file,
          line,
          "the site " + Faults.quote(name) + " is in line " + lines.get(site) + " already");
    }
    String objection = geographic ? Places.objection(place[0], place[1]) : null;
    for (double value : place) {
      if (!(Math.abs(value) < 1e100)) objection = "a coordinate is too large";
      coordinates.add(value);
    }
    if (objection != null) throw Faults.broken(file, line, objection);
    weights.add(draft.wantsWeights() ? weight : null);
    lines.add((int) line);
  }

  public void join(Decimals decimals) throws GraphFileException {
    if (lines.isEmpty()) throw Faults.broken(file, 0, "the file has no data: it lists no site");
    double range = requireNonNull(draft.options.range());
    double[] all = coordinates.build().toArray();
    if (!geographic && areDegrees(all, range)) {
      throw Faults.broken(
          file,
          0,
          "the range is far beyond the extent of x and y, which look like degrees; if they are,"
              + " name the columns longitude and latitude");
    }
    if (weights.stream().anyMatch(Objects::nonNull)
        || (draft.options.weightAttribute() != null && draft.wantsWeights())) {
      weights.stream().filter(Objects::nonNull).forEach(decimals::observe);
      for (int site = 0; site < lines.size(); site++) {
        String weight = Objects.requireNonNullElse(weights.get(site), "");
        draft.weigh(site, decimals.weight(weight, draft.table().get(site), file, lines.get(site)));
      }
    }
    draft.join(new Places(all, dimensions, geographic), range);
    if (draft.records() == 0 && lines.size() > 1) {
      draft.warn(
          "no two sites are within the range"
              + (geographic ? ", which is in metres unless it has a unit" : ""));
    }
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
    return fine && lines.size() > 1;
  }
}
