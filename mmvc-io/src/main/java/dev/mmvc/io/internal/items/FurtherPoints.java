package dev.mmvc.io.internal.items;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Puts the points of a further file behind those that have been read. */
public final class FurtherPoints {
  private FurtherPoints() {}

  /**
   * Appends points that weigh nothing, and marks them.
   *
   * @param role "demand" or "existing"; if the files share a name, it goes before each name of this
   *     one
   */
  public static void add(Items items, Items more, String role, BitSet marks)
      throws GraphFileException {
    int first = items.size();
    Features features = items.features();
    if (features != null) {
      appendVectors(features, more);
    } else {
      appendSites(items, more);
    }
    if (!items.notes.get("fingerprints").equals(more.notes.get("fingerprints"))
        && items.notes.has("fingerprints")
        && more.notes.has("fingerprints")) {
      throw otherFingerprints(
          more.name, more.notes.get("fingerprints"), items.notes.get("fingerprints"));
    }
    items.relabel(labels(items, more, role));
    marks.set(first, items.size());
    for (int v = first; v < items.size(); v++) items.weigh(v, BigDecimal.ZERO);
    items.notes.include(more.notes);
    for (Records rows : more.notes.tables()) items.notes.keep(rows.shifted(first));
  }

  /** Appends the vectors of a further input, which are items like the first. */
  public static void addAlike(Items items, Items more) throws GraphFileException {
    int first = items.size();
    appendVectors(requireNonNull(items.features()), more);
    if (!items.notes.get("fingerprints").equals(more.notes.get("fingerprints"))) {
      throw otherFingerprints(
          more.name, more.notes.get("fingerprints"), items.notes.get("fingerprints"));
    }
    boolean named = items.notes.has("label");
    if (named != more.notes.has("label")) {
      throw Faults.broken(
          more.name, 0, "of this file and the first, only one names each of its items");
    }
    LabelTable all = copyOf(items.labels(), first);
    for (int v = 0; v < more.size(); v++) {
      String label = named ? more.labels().get(v) : Integer.toString(first + v);
      if (all.add(label) != first + v) {
        throw Faults.broken(
            more.name, 0, "the name " + Faults.quote(label) + " repeats one of an earlier file");
      }
    }
    items.relabel(all);
    for (Records rows : more.notes.tables()) items.notes.keep(rows.shifted(first));
  }

  private static GraphFileException otherFingerprints(String file, String own, String first) {
    return Faults.broken(
        file,
        0,
        "these fingerprints are of the #type "
            + Faults.quote(own)
            + ", and cannot be compared with "
            + Faults.quote(first));
  }

  private static void appendVectors(Features features, Items more) throws GraphFileException {
    Features further = requireNonNull(more.features());
    if (further.dimensions() != features.dimensions()) {
      throw Faults.broken(
          more.name,
          0,
          "this file has "
              + further.dimensions()
              + " features, and the input has "
              + features.dimensions());
    }
    features.addAll(further);
  }

  /** Sites in two known systems meet on the globe. */
  private static void appendSites(Items items, Items more) throws GraphFileException {
    Places first = items.places();
    Places second = more.places();
    Crs system = items.crs();
    Crs other = more.crs();
    if (system != null && other != null && !system.name().equals(other.name())) {
      if (system.metres() != 1 && !items.given.inMetres() && !items.given.isOpen()) {
        throw Faults.broken(
            more.name, 0, "the two files are in different systems, so give the range a unit");
      }
      first = system.onGlobe(first, items.name);
      second = other.onGlobe(second, more.name);
      system = Crs.DEGREES;
    } else if (first.dimensions() != second.dimensions() || (system == null) != (other == null)) {
      throw Faults.broken(
          more.name,
          0,
          "this file has "
              + describe(more)
              + ", and the input has "
              + describe(items)
              + "; Options.crs names the system of plain x and y");
    }
    items.place(
        new Places(
            ArrayUtils.addAll(first.coordinates(), second.coordinates()),
            first.dimensions(),
            first.geographic()),
        system);
  }

  private static String describe(Items sites) {
    Crs system = sites.crs();
    if (sites.places().geographic()) return "latitudes and longitudes";
    return (sites.places().dimensions() == 3 ? "x, y and z" : "x and y")
        + (system == null ? "" : " in " + system.name());
  }

  private static LabelTable labels(Items items, Items more, String role) throws GraphFileException {
    LabelTable all = copyOf(items.labels(), items.size());
    boolean clash =
        IntStream.range(0, more.size()).anyMatch(v -> all.find(more.labels().get(v)) >= 0);
    if (clash && more.isLabelled()) {
      items.warn(more.name + " and the input share names, so its own start with \"" + role + ":\"");
    }
    for (int v = 0; v < more.size(); v++) {
      String label = (clash ? role + ":" : "") + more.labels().get(v);
      if (all.add(label) != items.size() + v) {
        throw Faults.broken(
            more.name, 0, "a candidate is called " + Faults.quote(label) + " too; rename it");
      }
    }
    return all;
  }

  static LabelTable copyOf(Labels labels, int size) {
    LabelTable copy = new LabelTable();
    for (int v = 0; v < size; v++) copy.add(labels.get(v));
    return copy;
  }
}
