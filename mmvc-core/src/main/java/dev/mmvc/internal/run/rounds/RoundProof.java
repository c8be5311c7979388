package dev.mmvc.internal.run.rounds;

import dev.mmvc.Graph;
import dev.mmvc.Solution;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.problem.Incumbent;
import dev.mmvc.internal.question.HeaviestMinimalCover;
import dev.mmvc.internal.question.Question;
import dev.mmvc.internal.run.Answer;
import dev.mmvc.internal.run.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The proof of one graph, as the side that hands out the subproblems sees it. Not thread-safe. */
public final class RoundProof {
  private static final int FEWEST_TASKS_A_CORE = 8;
  private static final int MOST_TASKS_A_CORE = 64;

  private final Question question;
  private final Proof proof;
  private byte @Nullable [] fingerprint;

  private RoundProof(Question question, Proof proof) {
    this.question = question;
    this.proof = proof;
  }

  /** Reduces the graph and searches each component here, for about the given time in all. */
  public static RoundProof begin(Graph graph, Effort effort, Duration warmUp) {
    Question question = HeaviestMinimalCover.of((StoredGraph) graph);
    return new RoundProof(question, Proof.begin(question.problem(), effort, warmUp.toNanos()));
  }

  /**
   * Resumes from a checkpoint.
   *
   * @throws StreamCorruptedException if it is damaged
   * @throws IOException if it is of another graph or a later release; the message says which
   */
  public static RoundProof resume(Graph graph, byte[] checkpoint) throws IOException {
    Question question = HeaviestMinimalCover.of((StoredGraph) graph);
    return new RoundProof(question, CheckpointFormat.read(checkpoint, question.problem()));
  }

  public void writeCheckpoint(OutputStream out) throws IOException {
    if (fingerprint == null) fingerprint = CheckpointFormat.fingerprint(question.problem());
    CheckpointFormat.write(proof, fingerprint, out);
  }

  public int rounds() {
    return proof.rounds;
  }

  public int openSubproblems() {
    return proof.open.size();
  }

  /** The components that are still open, by their numbers. */
  public Map<Integer, Component> openComponents() {
    Map<Integer, Component> open = new HashMap<>();
    for (Subproblem part : proof.open) {
      open.computeIfAbsent(part.component(), c -> Component.of(proof.components.get(c).problem()));
    }
    return open;
  }

  /** Hands out the next round. {@link #endRound} must get an attempt for each subproblem. */
  public List<Subproblem> beginRound(int cores) {
    proof.widen(FEWEST_TASKS_A_CORE * cores);
    return proof.take(MOST_TASKS_A_CORE * cores);
  }

  /** The best solutions of the components of these subproblems. */
  public Map<Integer, boolean[]> bestSets(List<Subproblem> round) {
    Map<Integer, boolean[]> sets = new HashMap<>();
    for (Subproblem part : round) {
      boolean[] set = proof.components.get(part.component()).set();
      if (set != null) sets.put(part.component(), set);
    }
    return sets;
  }

  public void endRound(List<Attempt> attempts) {
    proof.absorb(attempts);
  }

  /** The verified answer so far, with the caller's statistics after its own. */
  public Solution solution(Duration elapsed, Map<String, Object> more) {
    Incumbent whole = proof.lift(question.problem());
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("reducedVertices", proof.kernel.problem().size());
    statistics.put("components", proof.components.size());
    statistics.put("rounds", proof.rounds);
    statistics.put("subproblems", proof.attempts);
    statistics.put("openSubproblems", proof.open.size());
    statistics.putAll(more);
    return new Answer(Result.of(question, whole.set(), whole.bound(), elapsed, statistics), null);
  }
}
