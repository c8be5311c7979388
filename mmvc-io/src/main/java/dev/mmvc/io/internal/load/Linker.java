package dev.mmvc.io.internal.load;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Metric;
import dev.mmvc.Threshold;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.graph.LinkRule;
import dev.mmvc.internal.graph.Neighbours;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Places;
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
import dev.mmvc.io.internal.items.Sizes;
import dev.mmvc.io.internal.items.UserColumn;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Markers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns items into a graph, by the rule that the options give. */
final class Linker {
  private final Items items;
  private final ReadOptions options;
  private final Set<String> blankGroups = new HashSet<>();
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
    if (options.complement()) {
      if (links == null || options.linking().isOpen()) {
        throw Faults.broken(
            items.name, 0, "Options.complement has no distances to pick or to count by");
      }
      links = linker.complement(links.expanded());
    }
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
            items.demand(),
            items.existing(),
            linker.directions()));
  }

  private Origin.@Nullable Directions directions() throws GraphFileException {
    if (!items.given.directed()) return null;
    if (!items.notes.has("ends")
        && !items.notes.get("layout").matches("(square |sparse |adjacency )?matrix")) {
      throw Faults.broken(
          items.name,
          0,
          "Options.directed is for a table of pairs or edges, or for a square matrix");
    }
    if (rule instanceof PairValues values) return values::from;
    LinkRule.Test arrows = items.arrows();
    return threshold -> arrows;
  }

  /** Null if they are left for later. */
  private @Nullable Neighbours links() throws GraphFileException {
    Features features = items.features();
    if (features != null) return joinVectors(features);
    if (items.places().dimensions() > 0) {
      return joinSites(requireNonNull(options.linking().asRange()));
    }
    if (items.pairs instanceof PairLinks pairs && pairs.isUsed()) {
      Sizes.check(items);
      PairValues values = pairs.finish(items);
      rule = values;
      return Neighbours.of(values.links());
    }
    return Neighbours.of(items.edges());
  }

  private @Nullable Neighbours joinVectors(Features features) throws GraphFileException {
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
    if (links != null && links.count() == 0 && items.size() > 1) {
      items.warn("no two vectors pass the threshold");
    }
    return links;
  }

  private @Nullable Neighbours joinSites(Threshold range) throws GraphFileException {
    Units.settle(items, range.value().doubleValue());
    Places places = items.places();
    Neighbours links = join(new SiteSpace(places, range));
    if (links != null && links.count() == 0 && items.size() > 1) {
      items.warn(
          "no two sites are within the range"
              + (places.geographic() ? ", which is in metres unless it has a unit" : ""));
    }
    return links;
  }

  private @Nullable Neighbours join(Space space) throws GraphFileException {
    rule = space;
    boolean later = options.linking().later();
    Scope scope =
        new Scope(
            groups(),
            items.size() - items.demand().cardinality(),
            Scope.edgeLimit(),
            options.threads(),
            later ? done -> {} : options.onJoin());
    space.joinLater(scope);
    try {
      return later ? null : space.join(scope);
    } catch (TooManyLinksException e) {
      throw Faults.pastLimit(items.name, 0, String.valueOf(e.getMessage()));
    }
  }

  private int @Nullable [] groups() throws GraphFileException {
    if (options.linking().within().isEmpty()) return null;
    List<List<UserColumn>> columns = new ArrayList<>();
    for (String name : options.linking().within()) {
      columns.add(UserColumn.findAll(items.notes.tables(), name, items.name));
    }
    LabelTable kinds = new LabelTable();
    int[] groups = new int[items.size()];
    for (int v = 0; v < groups.length; v++) {
      StringBuilder key = new StringBuilder();
      for (List<UserColumn> copies : columns) key.append(groupOf(v, copies)).append(Keys.BETWEEN);
      groups[v] = kinds.add(key.toString());
    }
    items.notes.put(
        "within",
        columns.stream().map(copies -> copies.get(0).name()).collect(Collectors.joining(", ")));
    return groups;
  }

  /**
   * The candidates, the demand and the existing items may each have the column in a table of their
   * own.
   */
  private String groupOf(int item, List<UserColumn> copies) throws GraphFileException {
    for (UserColumn column : copies) {
      if (column.table().rowOf(item) < 0) continue;
      String cell = column.cell(item);
      Markers.refuseError(cell, "group", column.table().file(), column.line(item));
      if (cell.isEmpty() && blankGroups.add(column.name())) {
        items.warn("the items with a blank " + Faults.quote(column.name()) + " count as one group");
      }
      return cell;
    }
    throw Faults.broken(
        items.name,
        0,
        Faults.quote(items.labels().get(item))
            + " is in no table with the column "
            + Faults.quote(copies.get(0).name()));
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
