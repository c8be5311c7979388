package dev.mmvc.io.internal.items;

import static java.util.Objects.requireNonNull;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts a second file's points behind the candidates'. */
final class Demand {
  private static final String PREFIX = "demand:";

  private Demand() {}

  static Places joined(Items candidates, Items demand) throws GraphFileException {
    Places first = candidates.places();
    Places second = demand.places();
    if (first.dimensions() != second.dimensions() || first.geographic() != second.geographic()) {
      throw Faults.broken(
          demand.name,
          0,
          "the demand has " + describe(second) + ", and the candidates have " + describe(first));
    }
    double[] all =
        DoubleStream.concat(Arrays.stream(first.coordinates()), Arrays.stream(second.coordinates()))
            .toArray();
    return new Places(all, first.dimensions(), first.geographic());
  }

  static void append(Features candidates, Items demand) throws GraphFileException {
    Features more = requireNonNull(demand.features());
    if (more.dimensions() != candidates.dimensions()) {
      throw Faults.broken(
          demand.name,
          0,
          "the demand has "
              + more.dimensions()
              + " features, and the candidates have "
              + candidates.dimensions());
    }
    candidates.addAll(more);
  }

  private static String describe(Places places) {
    if (places.geographic()) return "latitudes and longitudes";
    return places.dimensions() == 0
        ? "no coordinates"
        : places.dimensions() == 2 ? "x and y" : "x, y and z";
  }

  /** If the two files share a name, each name of the demand gets a prefix. */
  static LabelTable labels(Items candidates, Items demand) throws GraphFileException {
    LabelTable all = copyOf(candidates.labels(), candidates.size());
    boolean clash =
        IntStream.range(0, demand.size()).anyMatch(v -> all.find(demand.labels().get(v)) >= 0);
    if (clash && demand.isLabelled()) {
      candidates.warn(
          "the demand and the candidates share names, so those of the demand start with \""
              + PREFIX
              + "\"");
    }
    for (int v = 0; v < demand.size(); v++) {
      String label = (clash ? PREFIX : "") + demand.labels().get(v);
      if (all.add(label) != candidates.size() + v) {
        throw Faults.broken(
            demand.name, 0, "a candidate is called " + Faults.quote(label) + " too; rename it");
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
