package dev.mmvc.io.internal.write;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.Program;
import dev.mmvc.internal.util.Refusal;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** The textbook model of a program: not both of a conflict, and a server for each needy item. */
public final class ModelWriter {
  /** Some readers take only a few hundred characters on a line, even in a comment. */
  private static final int LABEL_PIECE = 36;

  private final StoredGraph graph;
  private final Program program;
  private final boolean ofCover;
  private final Writer out;
  private final int size;
  private final int decimals;

  private interface Constraint {
    /** The variables count from 1. */
    void write(int... variables) throws IOException;
  }

  private ModelWriter(Program program, boolean ofCover, Writer out) {
    this.program = program;
    this.ofCover = ofCover;
    graph = program.graph();
    this.out = out;
    size = graph.vertexCount();
    decimals =
        IntStream.range(0, size).map(v -> Weights.plain(graph.weight(v)).scale()).max().orElse(0);
  }

  public static ModelWriter ofCover(Program program, Writer out) {
    return new ModelWriter(program, true, out);
  }

  public static ModelWriter ofSelection(Program program, Writer out) {
    return new ModelWriter(program, false, out);
  }

  public void lp() throws IOException {
    legend("\\", "the objective", 0);
    // The format wants a variable and a constraint even where the graph has none.
    out.write(
        (program.maximises() ? "Maximize" : "Minimize")
            + (size == 0 ? "\n weight: 0 none\n" : "\n weight:\n"));
    for (int v = 0; v < size; v++) {
      out.write(" + " + graph.weight(v).toPlainString() + " x" + (v + 1) + "\n");
    }
    out.write(size == 0 ? "Subject To\n none = 0\n" : "Subject To\n");
    constraints(
        variables -> row(variables, " <= " + (variables.length - 1)),
        variables -> row(variables, " >= 1"));
    out.write(size == 0 ? "Binary\n none\n" : "Binary\n");
    for (int v = 1; v <= size; v++) out.write(" x" + v + "\n");
    out.write("End\n");
  }

  private void row(int[] variables, String end) throws IOException {
    for (int i = 0; i < variables.length; i++) {
      out.write((i == 0 ? " x" : i % 12 == 0 ? "\n + x" : " + x") + variables[i]);
    }
    out.write(end + "\n");
  }

  public void wcnf() throws IOException {
    BigInteger hard = whole(graph.totalWeight()).add(BigInteger.ONE);
    if (hard.bitLength() >= Long.SIZE) {
      throw new Refusal(
          "as whole numbers these weights sum to 2^63 or more, which wcnf cannot hold; write"
              + " lp, or round them");
    }
    legend(
        "c",
        program.maximises() ? "(the sum of the soft weights less the cost)" : "the objective",
        decimals);
    int[] costly = IntStream.range(0, size).filter(v -> graph.weight(v).signum() > 0).toArray();
    out.write("p wcnf " + size + " " + (countConstraints() + costly.length) + " " + hard + "\n");
    constraints(terms(hard.toString(), " -", " 0\n"), terms(hard.toString(), " ", " 0\n"));
    for (int v : costly) {
      out.write(whole(graph.weight(v)) + (program.maximises() ? " " : " -") + (v + 1) + " 0\n");
    }
  }

  public void opb() throws IOException {
    // The bits of the largest sum of magnitudes in the objective or a constraint, with its right
    // side.
    BigInteger largest =
        whole(graph.totalWeight())
            .max(BigInteger.valueOf(Math.max(3, graph.adjacency().maxDegree() + 2L)));
    out.write(
        "* #variable= "
            + size
            + " #constraint= "
            + countConstraints()
            + " #equal= 0 intsize= "
            + largest.bitLength()
            + "\n");
    legend("*", program.maximises() ? "minus the objective" : "the objective", decimals);
    if (size == 0) return;
    out.write("min:");
    for (int v = 0; v < size; v++) {
      out.write((program.maximises() ? " -" : " +") + whole(graph.weight(v)) + " x" + (v + 1));
    }
    out.write(" ;\n");
    constraints(
        variables -> {
          for (int variable : variables) out.write("-1 x" + variable + " ");
          out.write(">= " + (1 - variables.length) + " ;\n");
        },
        variables -> {
          for (int variable : variables) out.write("+1 x" + variable + " ");
          out.write(">= 1 ;\n");
        });
  }

  private Constraint terms(String start, String beforeEach, String end) {
    return variables -> {
      out.write(start);
      for (int variable : variables) out.write(beforeEach + variable);
      out.write(end);
    };
  }

  private BigInteger whole(BigDecimal weight) {
    return weight.scaleByPowerOfTen(decimals).toBigIntegerExact();
  }

  private long countConstraints() throws IOException {
    long[] count = {0};
    constraints(variables -> count[0]++, variables -> count[0]++);
    return count[0];
  }

  private void constraints(Constraint notAll, Constraint atLeastOne) throws IOException {
    for (int v = 0; v < size; v++) {
      for (int u : program.conflicts().apply(v)) {
        if (u > v) notAll.write(v + 1, u + 1);
      }
      if (program.barred().get(v)) notAll.write(v + 1);
      if (program.joined().get(v)) atLeastOne.write(v + 1);
      if (program.needy().get(v)) {
        atLeastOne.write(Arrays.stream(program.servers().apply(v)).map(u -> u + 1).toArray());
      }
    }
  }

  private void legend(String comment, String figure, int shift) throws IOException {
    String weighs = figure + (shift == 0 ? "" : " / 10^" + shift);
    if (ofCover) {
      out.write(
          comment
              + " The lightest independent dominating set. A true variable puts its vertex in the"
              + " set.\n");
      out.write(
          comment
              + " The set weighs "
              + weighs
              + ", and the cover "
              + graph.totalWeight().toPlainString()
              + " less that.\n");
    } else {
      out.write(
          comment
              + " A selection. A true variable keeps its item.\n"
              + comment
              + " The kept items weigh "
              + weighs
              + ".\n");
    }
    for (int v = 0; v < size; v++) {
      String label = graph.label(v);
      for (int from = 0; from == 0 || from < label.length(); from += LABEL_PIECE) {
        out.write(comment + " x" + (v + 1) + (from == 0 ? " = \"" : " + \""));
        for (int i = from; i < Math.min(label.length(), from + LABEL_PIECE); i++) {
          char c = label.charAt(i);
          boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
          out.write(plain ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
        }
        out.write("\"\n");
      }
    }
  }
}
