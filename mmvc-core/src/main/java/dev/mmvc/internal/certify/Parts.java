package dev.mmvc.internal.certify;

import dev.mmvc.internal.engine.cuts.Cut;
import dev.mmvc.internal.engine.cuts.Multipliers;
import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.Components;
import dev.mmvc.internal.problem.Problem;
import dev.mmvc.internal.util.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits what a {@link Shrinking} has left into components, each with its share of the rows. */
final class Parts {
  private final Shrinking rest;
  private final Piece whole;
  private final Facts facts;
  private final List<int[]> members = new ArrayList<>();

  /** Neither means anything for a vertex that is gone. */
  private final int[] partOf;

  private final int[] position;

  private record Inherited(Cut cut, Step step, float multiplier) {}

  private Parts(Shrinking rest, Facts facts) {
    this.rest = rest;
    this.facts = facts;
    whole = rest.piece;
    partOf = new int[rest.role.length];
    Components components = new Components(whole.problem.graph, this::matters);
    position = components.positions();
    for (int c = 0; c < components.count(); c++) {
      int[] vertices = components.vertices(c);
      if (rest.role[vertices[0]] == 0) continue;
      for (int v : vertices) partOf[v] = members.size();
      members.add(vertices);
    }
  }

  /** The smallest first. The cuts of the point must have been derived. */
  static List<Piece> of(Shrinking rest, Multipliers point, Facts facts) {
    Parts parts = new Parts(rest, facts);
    Map<Integer, List<Inherited>> cuts = new HashMap<>();
    for (int c = 0; c < point.cuts().length; c++) {
      if (point.ofCut()[c] > 0) parts.handDown(point.cuts()[c], point.ofCut()[c], cuts);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int p = 0; p < parts.members.size(); p++) {
      pieces.add(parts.piece(parts.members.get(p), cuts.getOrDefault(p, List.of())));
    }
    pieces.sort(Comparator.comparingInt(piece -> piece.problem.size()));
    return pieces;
  }

  private boolean matters(int v, int u) {
    return rest.role[v] != 0 && rest.role[u] != 0 && (rest.isCandidate(v) || rest.isCandidate(u));
  }

  /** A cut is lost if it spans parts, is settled, or counts on a vertex that was only left out. */
  private void handDown(Cut cut, float multiplier, Map<Integer, List<Inherited>> cuts) {
    int part = -1;
    int rhs = cut.rhs();
    IntList plus = new IntList();
    IntList minus = new IntList();
    for (int i = -cut.minus().length; i < cut.plus().length; i++) {
      int v = i < 0 ? cut.minus()[~i] : cut.plus()[i];
      if (rest.isCandidate(v)) {
        if (part >= 0 && part != partOf[v]) return;
        part = partOf[v];
        (i < 0 ? minus : plus).add(position[v]);
      } else if (rest.chosen.get(v)) {
        rhs += i < 0 ? 1 : -1;
      } else if (i >= 0 && !facts.isBarred(whole.original[v])) {
        return;
      }
    }
    if (part < 0 || rhs <= -minus.size()) return;
    int served = cut.served();
    if (served >= 0) {
      boolean intact =
          rhs == cut.rhs() && !minus.isEmpty() && rest.isNeedy(served) && partOf[served] == part;
      served = intact ? position[served] : Cut.COMBINED;
    }
    cuts.computeIfAbsent(part, key -> new ArrayList<>())
        .add(
            new Inherited(
                new Cut(plus.toArray(), minus.toArray(), rhs, served),
                whole.step(cut, facts),
                multiplier));
  }

  private Piece piece(int[] vertices, List<Inherited> inherited) {
    Problem problem = problem(vertices);
    @Nullable Step[] need = new Step[vertices.length];
    for (int i = 0; i < need.length; i++) {
      if (!problem.isNeedy(i)) continue;
      Step row = whole.need(vertices[i]);
      need[i] =
          isMostlyFixed(row, problem.graph.degree(i))
              ? facts.derive(Terms.uniform(1, whole.originals(rest.dominatorsOf(vertices[i]))), row)
              : row;
    }
    Cut[] cuts = new Cut[inherited.size()];
    float[] multipliers = new float[cuts.length];
    for (int c = 0; c < cuts.length; c++) {
      cuts[c] = inherited.get(c).cut();
      multipliers[c] = inherited.get(c).multiplier();
    }
    Piece piece =
        new Piece(
            problem,
            whole.originals(vertices),
            need,
            whole.planes.within(problem, vertices, cuts, multipliers));
    for (Inherited each : inherited) {
      Cut cut = each.cut();
      piece.inherit(
          cut,
          isMostlyFixed(each.step(), cut.plus().length + cut.minus().length)
              ? facts.derive(piece.terms(cut.plus(), cut.minus()), each.step())
              : each.step());
    }
    return piece;
  }

  /** Such a row is stated afresh, or each of its uses would cite all those fixings. */
  private static boolean isMostlyFixed(Step row, int left) {
    return row.left.size() > 2 * left + 4;
  }

  private Problem problem(int[] vertices) {
    Adjacency graph = whole.problem.graph;
    int[] start = new int[vertices.length + 1];
    IntList target = new IntList();
    long[] weight = new long[vertices.length];
    byte[] role = new byte[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      int v = vertices[i];
      weight[i] = rest.isCandidate(v) ? rest.weight[v] : 0;
      role[i] = rest.role[v];
      for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
        if (matters(v, graph.target[arc])) target.add(position[graph.target[arc]]);
      }
      start[i + 1] = target.size();
    }
    return new Problem(new Adjacency(start, target.toArray()), weight, role);
  }
}
