package dev.mmvc.io;

import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.io.internal.write.ModelWriter;
import java.io.IOException;
import java.io.Writer;

/**
 * The formats in which other solvers read the problem. Variable {@code x1}, or {@code 1}, says that
 * the first vertex is in the independent dominating set, whose weight is minimised. Comments give
 * the labels.
 */
public enum ModelFormat {
  /** CPLEX's LP format, for MIP solvers. */
  LP,
  /** Weighted CNF with a {@code p wcnf} line, for MaxSAT solvers. */
  WCNF,
  /** The format of the pseudo-Boolean competitions. */
  OPB;

  /** Writes the model of a graph, in ASCII. The writer stays open. */
  public void write(Graph graph, Writer out) throws IOException {
    write(ModelWriter.ofCover(HeaviestMinimalCover.of((StoredGraph) graph).program(), out));
  }

  /** Writes the model of a selection, without any preference. A true variable keeps its item. */
  public void writeSelection(Selection selection, Writer out) throws IOException {
    write(ModelWriter.ofSelection(((SelectionQuestion) selection).program(), out));
  }

  private void write(ModelWriter writer) throws IOException {
    switch (this) {
      case LP -> writer.lp();
      case WCNF -> writer.wcnf();
      case OPB -> writer.opb();
    }
  }
}
