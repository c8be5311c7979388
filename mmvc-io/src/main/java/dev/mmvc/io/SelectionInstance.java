package dev.mmvc.io;

import dev.mmvc.internal.question.Program;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.proof.internal.Instance;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A selection, as the checker of certificates sees it. */
record SelectionInstance(Program program) implements Instance {
  @Override
  public int size() {
    return program.size();
  }

  @Override
  public BigDecimal weight(int vertex) {
    return program.graph().weight(vertex);
  }

  @Override
  public int[] neighbours(int vertex) {
    return program.conflicts().apply(vertex);
  }

  @Override
  public int @Nullable [] servers(int vertex, boolean maximises) {
    return program.needy().get(vertex) ? program.servers().apply(vertex) : null;
  }

  @Override
  public boolean hasLoop(int vertex) {
    return false;
  }

  @Override
  public boolean isFixedInSet(int vertex) {
    return program.joined().get(vertex);
  }

  @Override
  public boolean isFixedOutOfSet(int vertex) {
    return program.barred().get(vertex);
  }

  @Override
  public String name(int vertex) {
    return Faults.shortWord(program.graph().label(vertex));
  }
}
