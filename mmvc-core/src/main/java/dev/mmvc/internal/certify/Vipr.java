package dev.mmvc.internal.certify;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.util.IntList;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finished proof, and its text in the VIPR 1.1 format. */
public final class Vipr {
  private final Model model;
  private final boolean @Nullable [] set;
  private final Step last;

  Vipr(Model model, boolean @Nullable [] set, Step last) {
    this.model = model;
    this.set = set;
    this.last = last;
  }

  /** The certified limit on the set's weight, or null if there is no set at all. */
  public @Nullable BigDecimal bound() {
    if (last.isAbsurd()) return null;
    return Weights.plain(
        model.grain.multiply(BigDecimal.valueOf(model.maximises ? -last.right : last.right)));
  }

  public void writeTo(OutputStream stream) throws IOException {
    Words out = new Words(stream);
    // The proofs of one model share steps, and so the notes on them.
    synchronized (model) {
      List<Step> given = new ArrayList<>();
      List<Step> derived = new ArrayList<>();
      order(given, derived);
      int rows = 2 * model.size();
      for (Step step : given) step.number = rows++;
      rows += model.size() == 0 ? 1 : model.cliques().size();
      writeModel(given, rows, out);
      writeClaim(out);
      for (Step step : derived) {
        step.number = rows++;
        step.lastUse = -1;
        for (Step premise : step.premises) premise.lastUse = step.number;
      }
      out.text("DER").number(derived.size() + (last.isAbsurd() ? 0L : 1L)).put('\n');
      for (Step step : derived) writeStep(step, out);
      writeConclusion(out);
    }
    out.flush();
  }

  /** Lists each step after its premises, without recursion, as fixings form long chains. */
  private void order(List<Step> given, List<Step> derived) {
    int visit = model.nextVisit();
    for (Step need : model.need) {
      if (need == null) continue;
      need.visit = visit;
      given.add(need);
    }
    Deque<Step> path = new ArrayDeque<>(List.of(last));
    IntList next = new IntList();
    next.add(0);
    while (!path.isEmpty()) {
      Step step = path.getLast();
      int index = next.pop();
      if (index == step.premises.length) {
        (step.reason == Step.Reason.CLIQUE ? given : derived).add(path.removeLast());
        continue;
      }
      next.add(index + 1);
      Step premise = step.premises[index];
      if (premise.visit == visit) continue;
      premise.visit = visit;
      path.addLast(premise);
      next.add(0);
    }
  }

  private void writeModel(List<Step> given, int rows, Words out) throws IOException {
    int size = model.size();
    out.text("% mmvc certificate 1. Variable i, from 0, puts the graph's vertex i in the set.\n");
    out.text("VER 1.1\nVAR").number(size).put('\n');
    for (int v = 0; v < size; v++) out.put('x').digits(v).put('\n');
    out.text("INT").number(size).put('\n');
    for (int v = 0; v < size; v++) out.digits(v).put('\n');
    int[] weighted =
        IntStream.range(0, size).filter(v -> model.graph.weight(v).signum() != 0).toArray();
    out.text(model.maximises ? "OBJ max\n" : "OBJ min\n").digits(weighted.length);
    for (int v : weighted) out.number(v).number(model.graph.weight(v));
    out.text("\nCON").number(rows).number(2L * size).put('\n');
    for (int bound = 0; bound < 2 * size; bound++) {
      out.put('b')
          .digits(bound)
          .text(bound % 2 == 0 ? " G" : " L")
          .number(Math.abs(model.right(bound)))
          .number(1)
          .number(bound / 2)
          .text(" 1\n");
    }
    for (Step step : given) {
      writeRow(step.reason == Step.Reason.NEED ? 'n' : 'k', step, out).put('\n');
    }
    // SCIP's checker fails on a model without rows.
    if (size == 0) out.text("harmless G 0 0\n");
    int number = 2 * size + given.size();
    for (int[] clique : model.cliques()) {
      out.put('k').digits(number++).text(" L 1").number(clique.length);
      for (int v : clique) out.number(v).text(" 1");
      out.put('\n');
    }
  }

  private void writeClaim(Words out) throws IOException {
    BigDecimal bound = bound();
    boolean[] chosen = set;
    if (bound == null) {
      out.text("RTP infeas\nSOL 0\n");
      return;
    }
    out.text("RTP range");
    if (!model.maximises) out.number(bound);
    if (chosen == null) {
      out.text(model.maximises ? " -inf" : " inf");
    } else {
      out.number(model.graph.weights().sum(v -> chosen[v]));
    }
    if (model.maximises) out.number(bound);
    out.text(chosen == null ? "\nSOL 0\n" : "\nSOL 1\nset");
    if (chosen == null) return;
    int[] members = IntStream.range(0, chosen.length).filter(v -> chosen[v]).toArray();
    out.number(members.length);
    for (int v : members) out.number(v).text(" 1");
    out.put('\n');
  }

  private static Words writeRow(char prefix, Step step, Words out) throws IOException {
    long sign = step.isWrittenNegated() ? -1 : 1;
    out.put(prefix)
        .digits(step.number)
        .text(sign > 0 ? " G" : " L")
        .number(sign * step.right)
        .number(step.left.size());
    for (int i = 0; i < step.left.size(); i++) {
      out.number(step.left.vertices[i]).number(sign * step.left.coefficient(i));
    }
    return out;
  }

  private static void writeStep(Step step, Words out) throws IOException {
    writeRow('d', step, out);
    switch (step.reason) {
      case SUM -> writeSum(step, out);
      case CASES -> {
        out.text(" { uns");
        for (Step premise : step.premises) out.number(premise.number);
      }
      default -> out.text(" { asm");
    }
    out.text(" }").number(step.lastUse).put('\n');
  }

  private static void writeSum(Step step, Words out) throws IOException {
    out.text(step.divisor > 1 && step.factors.length > 0 ? " { rnd" : " { lin")
        .number(step.factors.length);
    for (int i = 0; i < step.factors.length; i++) {
      int at = i - step.premises.length;
      boolean negated = at < 0 ? step.premises[i].isWrittenNegated() : step.bounds[at] % 2 == 1;
      long factor = negated ? -step.factors[i] : step.factors[i];
      out.number(at < 0 ? step.premises[i].number : step.bounds[at]);
      out.fraction(factor, step.divisor);
    }
  }

  /** From grains back to the weights as they were given. */
  private void writeConclusion(Words out) throws IOException {
    BigDecimal bound = bound();
    if (bound == null) return;
    IntFunction<BigDecimal> lost =
        v -> model.cost(v).subtract(model.grain.multiply(BigDecimal.valueOf(model.grains[v])));
    UnaryOperator<BigDecimal> signed = factor -> model.maximises ? factor.negate() : factor;
    int[] inexact =
        IntStream.range(0, model.size()).filter(v -> lost.apply(v).signum() != 0).toArray();
    out.text(model.maximises ? "bound L" : "bound G")
        .number(bound)
        .text(" OBJ { lin")
        .number(inexact.length + 1L)
        .number(last.number)
        .number(signed.apply(model.grain));
    for (int v : inexact) out.number(2L * v).number(signed.apply(lost.apply(v)));
    out.text(" } -1\n");
  }
}
