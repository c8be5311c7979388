package dev.mmvc.internal.pick;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.question.Rules;
import dev.mmvc.internal.question.Vocabulary;
import dev.mmvc.internal.util.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each item of a pick may do, and needs. Nobody writes to the sets.
 *
 * @param candidates the items that count towards the number, with those that must stay
 * @param demand empty unless some items are only to be served
 * @param needy the items that should be served
 * @param unknown the names to keep that the graph lacks
 */
public record Roles(
    StoredGraph graph,
    BitSet candidates,
    BitSet staying,
    BitSet excluded,
    BitSet demand,
    BitSet needy,
    List<String> unknown) {
  public static Roles of(
      StoredGraph graph, List<String> keep, List<String> exclude, BitSet demand) {
    Roles roles =
        new Roles(
            graph,
            new BitSet(),
            new BitSet(),
            new BitSet(),
            demand,
            new BitSet(),
            new ArrayList<>());
    for (int v : graph.vertices(exclude)) roles.excluded.set(v);
    // Existing points come from a table of their own, and so are not among the items to serve.
    boolean apart = graph.origin().rule() instanceof Space;
    for (int v = 0; v < graph.vertexCount(); v++) {
      boolean existing = roles.existing().get(v);
      roles.candidates.set(
          v, !graph.isLooped(v) && !demand.get(v) && !roles.excluded.get(v) && !existing);
      roles.needy.set(
          v, demand.isEmpty() ? !graph.isLooped(v) && !(existing && apart) : demand.get(v));
      if (existing && demand.get(v)) {
        throw new Refusal(roles.name(v) + " is both existing and only to be served");
      }
    }
    for (String label : keep) {
      int v = graph.indexOf(label);
      if (v < 0) {
        roles.unknown.add(label);
      } else if (roles.candidates.get(v)) {
        roles.staying.set(v);
      } else {
        throw new Refusal(
            "Pick.keep names " + roles.name(v) + ", which " + roles.whyNoCandidate(v));
      }
    }
    if (roles.staying.isEmpty() && !roles.unknown.isEmpty()) {
      throw new Refusal(
          "the input has none of the items of Pick.keep, such as "
              + Vocabulary.name(roles.unknown.get(0)));
    }
    return roles;
  }

  /** Those of a selection, with or without its demand. */
  public static Roles of(Rules rules, boolean withDemand) {
    BitSet candidates = new BitSet();
    Arrays.stream(rules.candidates()).filter(v -> !rules.existing.get(v)).forEach(candidates::set);
    BitSet staying = (BitSet) rules.staying.clone();
    staying.and(candidates);
    return new Roles(
        rules.graph,
        candidates,
        staying,
        new BitSet(),
        withDemand ? rules.conditions.demand() : new BitSet(),
        rules.needy,
        List.of());
  }

  public BitSet existing() {
    return graph.origin().existing();
  }

  /** The items that are in every set, ascending: those that must stay, and the existing ones. */
  public int[] fixed() {
    return IntStream.concat(staying.stream(), existing().stream()).sorted().toArray();
  }

  /** The items that a search chooses among, ascending. */
  public int[] open() {
    return candidates.stream().filter(v -> !staying.get(v)).toArray();
  }

  /** These kept items with the existing ones, ascending. */
  public int[] withExisting(int[] kept) {
    return IntStream.concat(Arrays.stream(kept), existing().stream()).sorted().toArray();
  }

  public String whyNoCandidate(int v) {
    if (existing().get(v)) return "is there already";
    return graph.isLooped(v)
        ? "has a loop"
        : excluded.get(v) ? "is excluded" : "is only to be served";
  }

  public String name(int item) {
    return Vocabulary.name(graph.label(item));
  }
}
