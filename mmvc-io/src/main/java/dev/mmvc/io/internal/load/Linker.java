package dev.mmvc.io.internal.load;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.link.PairValues;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.SiteSpace;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.link.TooManyLinksException;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.internal.util.Names;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.UserColumn;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Markers;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns items into a graph, by the rule that the options give. */
final class Linker {
  private final Items items;
  private final ReadOptions options;
  private @Nullable LinkRule rule;

  private Linker(Items items, ReadOptions options) {
    this.items = items;
    this.options = options;
  }

  /** The warnings are those that the items add to. */
  static StoredGraph link(Items items, ReadOptions options, List<String> warnings)
      throws GraphFileException {
    Linker linker = new Linker(items, options);
    Neighbours links = linker.links();
    linker.settleLoops();
    if (options.complement()) links = linker.complement(links.expanded());
    return new StoredGraph(
        links,
        items.labels(),
        items.weights(items.size()),
        items.looped(),
        warnings.stream().distinct().map(options.wording()).toList(),
        new Origin(
            items.places(),
            linker.rule,
            items.notes.tables(),
            items.keys(),
            items.notes.reading(options.wording()),
            items.demand()));
  }

  private Neighbours links() throws GraphFileException {
    Features features = items.features();
    if (features != null) return joinVectors(features);
    if (items.places().dimensions() > 0) {
      return joinSites(requireNonNull(options.linking().asRange()));
    }
    if (items.pairs instanceof PairLinks pairs && pairs.isUsed()) {
      items.checkSize();
      PairValues values = pairs.finish(items);
      rule = values;
      return Neighbours.of(values.links());
    }
    return Neighbours.of(items.edges());
  }

  private Neighbours joinVectors(Features features) throws GraphFileException {
    items.notes.put("metric", Names.of(features.metric));
    items.notes.put("dimensions", features.dimensions());
    long empty =
        features.metric != Metric.TANIMOTO
            ? 0
            : IntStream.range(0, features.size())
                .filter(v -> Bits.count(features.bits(v)) == 0)
                .count();
    if (empty > 0) {
      items.warn(
          Faults.count(empty, "fingerprint has", "fingerprints have")
              + " no bit set, and so a similarity of 0 to all others");
    }
    Neighbours links =
        join(Space.of(features, options.linking().ofVectors(features.metric, items.name)));
    if (links.count() == 0 && items.size() > 1) items.warn("no two vectors pass the threshold");
    return links;
  }

  private Neighbours joinSites(Threshold range) throws GraphFileException {
    Places places = items.places();
    if (!places.geographic() && areDegrees(places, range.value().doubleValue())) {
      throw Faults.broken(
          items.name,
          0,
          "the range is far beyond the extent of x and y, which look like degrees; if they are,"
              + " name the columns longitude and latitude");
    }
    Neighbours links = join(new SiteSpace(places, range));
    if (links.count() == 0 && items.size() > 1) {
      items.warn(
          "no two sites are within the range"
              + (places.geographic() ? ", which is in metres unless it has a unit" : ""));
    }
    return links;
  }

  private Neighbours join(Space space) throws GraphFileException {
    rule = space;
    try {
      return space.join(
          new Scope(
              groups(),
              items.size() - items.demand().cardinality(),
              Scope.edgeLimit(),
              options.threads(),
              options.onJoin()));
    } catch (TooManyLinksException e) {
      throw Faults.pastLimit(items.name, 0, String.valueOf(e.getMessage()));
    }
  }

  private int @Nullable [] groups() throws GraphFileException {
    String within = options.linking().within();
    if (within == null) return null;
    List<Records> tables = items.notes.tables();
    UserColumn own = UserColumn.find(tables, within, items.name);
    UserColumn ofDemand =
        items.demand().isEmpty()
            ? own
            : UserColumn.find(
                tables.subList(tables.size() - 1, tables.size()), own.name(), items.name);
    LabelTable kinds = new LabelTable();
    int[] groups = new int[items.size()];
    for (int v = 0; v < groups.length; v++) {
      UserColumn column = items.demand().get(v) ? ofDemand : own;
      Markers.refuseError(column.cell(v), "group", column.table().file(), column.line(v));
      groups[v] = kinds.add(column.cell(v));
    }
    if (kinds.find("") >= 0) {
      items.warn("the items with a blank " + Faults.quote(own.name()) + " count as one group");
    }
    items.notes.put("within", own.name());
    return groups;
  }

  private static boolean areDegrees(Places places, double range) {
    double[] all = places.coordinates();
    int dimensions = places.dimensions();
    boolean fine = false;
    for (int i = 0; i < all.length; i++) {
      if (i % dimensions == 2) continue;
      if (Math.abs(all[i]) > 180 || Math.abs(all[i] - all[i % dimensions]) > range / 20) {
        return false;
      }
      fine |= Math.abs(100 * all[i] - Math.rint(100 * all[i])) > 1e-6;
    }
    return fine && all.length > dimensions;
  }

  private void settleLoops() {
    if (items.loops() == 0) return;
    if (options.coverLoops()) {
      items.warn(
          Faults.count(
                  items.looped().cardinality(),
                  "vertex has a self-loop, and so is",
                  "vertices have a self-loop, and so are")
              + " forced into the cover");
    } else {
      items.warn(
          Faults.count(items.loops(), "self-loop was", "self-loops were")
              + " dropped; Options.coverLoops forces their vertices into the cover instead");
      items.looped().clear();
    }
  }

  private Neighbours complement(Adjacency graph) throws GraphFileException {
    if (graph.complementEdges() > Limits.COMPLEMENT_EDGES) {
      throw Faults.pastLimit(
          items.name,
          0,
          "the complement would have "
              + graph.complementEdges()
              + " edges, and the limit is "
              + Limits.COMPLEMENT_EDGES
              + "; leave out Options.complement");
    }
    rule = null;
    return Neighbours.of(graph.complement());
  }
}
