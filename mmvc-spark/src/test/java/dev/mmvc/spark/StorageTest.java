package dev.mmvc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mmvc.Algorithm;
import dev.mmvc.Graph;
import dev.mmvc.GraphFamilies;
import dev.mmvc.internal.graph.families.Families;
import dev.mmvc.internal.run.rounds.Effort;
import dev.mmvc.internal.run.rounds.RoundProof;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jobs assume of Hadoop's file systems, tried on one that is unkind. */
class StorageTest {
  @TempDir Path folder;

  private String flaky(String name) {
    return "flaky://" + folder.resolve(name);
  }

  @Test
  void anAnswerIsSyncedAndReplacedWhereRenamingOntoAFileThrows() throws IOException {
    Path graph = Run.write(folder.resolve("graph"), Families.queen(4), false);
    Path saved = Files.writeString(folder.resolve("answer.json"), "earlier");
    FlakyFileSystem.SYNCS.set(0);
    Run run = Run.of("solve", graph, "-o", flaky("answer.json"));
    Run.assertOptimal(run.json(), graph);
    assertThat(saved).hasContent(run.out());
    assertThat(FlakyFileSystem.SYNCS).hasPositiveValue();
  }

  @Test
  void aPassingReadErrorIsRetriedAndIsNoBadInput() throws IOException {
    Run.write(folder.resolve("graph"), Families.star(4), false);
    FlakyFileSystem.FAILURES.set(1);
    assertThat(Run.of("survey", flaky("graph"), "-o", folder.resolve("out")).json())
        .hasToString("{\"1\":1}");
    assertThat(FlakyFileSystem.FAILURES).hasValue(0);
  }

  @Test
  void aDamagedCheckpointFallsBackToTheOneBefore() throws IOException {
    Path stored = Path.of("src/test/resources/format-1");
    byte[] sound = Files.readAllBytes(stored.resolve("round-000000001.checkpoint"));
    Files.write(folder.resolve("round-000000001.checkpoint"), sound);
    Files.write(folder.resolve("round-000000002.checkpoint"), Arrays.copyOf(sound, 100));
    Run run = Run.of("solve", stored.resolve("graph.dimacs"), "--checkpoint", folder);
    assertThat(run.err()).contains("damaged", "resuming after round 1");
    Run.assertOptimal(run.json(), stored.resolve("graph.dimacs"));
  }

  /** The context's limit is below what one round's sets would take at a byte for each vertex. */
  @Tag("slow")
  @Test
  void aRoundsResultsFitTheDriver() throws IOException {
    Graph graph = GraphFamilies.random(20_000, 80_000, 1);
    Effort effort = new Effort(Algorithm.AUTO, 1, 50_000_000, Long.MAX_VALUE / 1_000_000);
    RoundProof proof = RoundProof.begin(graph, effort, Duration.ZERO);
    Rounds rounds =
        new Rounds(new JavaSparkContext(SparkContext.getOrCreate(Run.local())), proof, effort);
    while (proof.openSubproblems() < 8) rounds.next();
    int before = proof.rounds();
    rounds.next();
    assertThat(proof.rounds()).isEqualTo(before + 1);
  }
}
