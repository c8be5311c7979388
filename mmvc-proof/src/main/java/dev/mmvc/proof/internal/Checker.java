package dev.mmvc.proof.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a VIPR 1.1 certificate about a graph, in one pass and in exact arithmetic. If it
 * minimises, it is about independent dominating sets, and if it maximises, about independent sets.
 */
public final class Checker {
  /**
   * What a certificate has shown.
   *
   * @param bound no set is better; null if none is shown
   * @param setWeight of its best set; null if it has none
   */
  public record Verdict(
      boolean maximises,
      boolean infeasible,
      @Nullable BigDecimal bound,
      @Nullable BigDecimal setWeight) {}

  private final Instance graph;
  private final Words words;
  private final Memory memory;
  private Row objective = Row.ABSURD;

  /** The sense of a bound on the objective: 1 to minimise, and -1 to maximise. */
  private int sense;

  private @Nullable BigDecimal best;

  private Checker(Instance graph, InputStream in, long bytes) {
    this.graph = graph;
    words = new Words(in);
    memory = new Memory(words, bytes);
  }

  /** Keeps about so many bytes of rows at most. */
  public static Verdict check(Instance graph, InputStream in, long bytes)
      throws IOException, Rejection {
    return new Checker(graph, in, bytes).run();
  }

  private Verdict run() throws IOException, Rejection {
    readVariables();
    ModelCheck model = readModel();
    words.place = "the claim";
    words.expect("RTP");
    String kind = words.next();
    boolean infeasible = kind.equals("infeas");
    words.require(infeasible || kind.equals("range"), "expected range or infeas");
    Fraction lower = infeasible || words.next().equals("-inf") ? null : words.lastNumber();
    Fraction upper = infeasible || words.next().equals("inf") ? null : words.lastNumber();
    Fraction bound = sense > 0 ? lower : upper;
    Fraction reached = sense > 0 ? upper : lower;
    readSolutions(model);
    Fraction found = best == null ? null : Fraction.of(best);
    words.require(
        reached == null || (found != null && sense * found.compare(reached) <= 0),
        "no solution is as good as is claimed");
    words.require(
        found == null || (!infeasible && (bound == null || sense * found.compare(bound) >= 0)),
        "a solution refutes the claim");
    readSteps();
    if (infeasible || bound != null) {
      words.require(memory.size() > 0, "there is no row");
      Memory.Entry last = memory.last();
      words.require(last.assumptions().isEmpty(), "the last row rests on an assumption");
      words.require(
          last.row().implies(bound == null ? Row.ABSURD : objective.with(sense, bound)),
          "the last row does not prove the claim");
    }
    words.require(words.isAtEnd(), "more follows the last step");
    return new Verdict(
        sense < 0,
        infeasible,
        bound == null ? null : bound.decimal(sense > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING),
        best);
  }

  private void readVariables() throws IOException, Rejection {
    words.require(words.next().equals("VER"), "this is not a VIPR file");
    words.require(words.next().matches("1\\.[01]"), "only versions 1.0 and 1.1 are known");
    words.expect("VAR");
    int count = words.below(Integer.MAX_VALUE);
    words.require(
        count == graph.size(),
        "it has " + count + " variables, and the graph " + graph.size() + " vertices");
    for (int v = 0; v < count; v++) words.next();
    words.expect("INT");
    BitSet whole = new BitSet();
    for (int left = words.below(count + 1); left > 0; left--) whole.set(words.below(count));
    words.require(whole.cardinality() == count, "a variable is not integer");
  }

  private ModelCheck readModel() throws IOException, Rejection {
    words.place = "the objective";
    words.expect("OBJ");
    String direction = words.next();
    words.require(direction.matches("min|max"), "expected min or max");
    sense = direction.equals("min") ? 1 : -1;
    objective = readVector();
    ModelCheck model = new ModelCheck(graph, words, sense < 0);
    model.objective(objective);
    words.expect("CON");
    int count = words.below(Integer.MAX_VALUE);
    words.below(count + 1);
    while (memory.size() < count) {
      Row row = readRow("row ");
      model.row(row);
      memory.add(row, Set.of(), -1);
    }
    words.place = "the model";
    model.complete();
    return model;
  }

  private void readSolutions(ModelCheck model) throws IOException, Rejection {
    words.expect("SOL");
    for (int left = words.below(Integer.MAX_VALUE); left > 0; left--) {
      words.place = "solution " + words.next();
      BigDecimal weight = model.solution(readVector());
      if (best == null || sense * weight.compareTo(best) < 0) best = weight;
    }
    words.place = "the claim";
  }

  private void readSteps() throws IOException, Rejection {
    words.expect("DER");
    Reasons reasons = new Reasons(words, memory, graph.size());
    for (int left = words.below(Integer.MAX_VALUE); left > 0; left--) {
      Row claim = readRow("step ");
      words.expect("{");
      Set<Integer> assumptions =
          switch (words.next()) {
            case "asm" -> Set.of(memory.size());
            case "lin" -> reasons.combination(claim, false);
            case "rnd" -> reasons.combination(claim, true);
            case "uns" -> reasons.cases(claim);
            case "sol" -> cutoff(claim);
            default -> throw words.fault("expected asm, lin, rnd, uns or sol");
          };
      words.expect("}");
      memory.add(
          claim, assumptions, words.next().equals("-1") ? -1 : words.lastBelow(Integer.MAX_VALUE));
    }
  }

  /** {@code sol}: only better solutions matter, as the claim has been held against the best. */
  private Set<Integer> cutoff(Row claim) throws Rejection {
    if (best == null) throw words.fault("there is no solution to cite");
    BigDecimal better = objective.isWhole() ? best.subtract(BigDecimal.valueOf(sense)) : best;
    words.require(
        objective.with(-sense, Fraction.of(better)).implies(claim),
        "it cuts off more than the best solution allows");
    return Set.of();
  }

  private Row readVector() throws IOException, Rejection {
    return Row.read(words, words.below(graph.size() + 1), graph.size(), memory);
  }

  private Row readRow(String kind) throws IOException, Rejection {
    words.place = kind + words.next();
    int relation = List.of("L", "E", "G").indexOf(words.next());
    words.require(relation >= 0, "expected L, E or G");
    Fraction right = words.number();
    Row left =
        words.next().equals("OBJ")
            ? objective
            : Row.read(words, words.lastBelow(graph.size() + 1), graph.size(), memory);
    return left.with(relation - 1, right);
  }
}
