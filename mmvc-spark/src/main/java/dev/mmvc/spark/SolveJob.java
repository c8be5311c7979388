package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.Algorithm;
import dev.mmvc.Graph;
import dev.mmvc.Solution;
import dev.mmvc.cli.internal.ReadFlags;
import dev.mmvc.internal.run.rounds.Effort;
import dev.mmvc.internal.run.rounds.RoundProof;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code solve}: one hard graph, in rounds. */
@Command(name = "solve", description = "Prove one hard graph, and print the JSON of mmvc solve.")
final class SolveJob implements Job {
  @Parameters(paramLabel = "GRAPH", description = "A graph file on any Hadoop file system.")
  String file = "";

  @Option(
      names = "--checkpoint",
      paramLabel = "FOLDER",
      description = "Save each round here, and resume from the last.")
  @Nullable String checkpoint;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also write the JSON here, after each round.")
  @Nullable String output;

  @Option(names = "--time-limit", paramLabel = "T", description = "For this run. Default: none.")
  Duration timeLimit = Duration.ofNanos(Long.MAX_VALUE);

  @Option(
      names = "--warm-up",
      paramLabel = "T",
      description = "The driver's search for a good incumbent. Default: 10s.")
  Duration warmUp = Duration.ofSeconds(10);

  @Option(
      names = "--slice",
      paramLabel = "T",
      description = "A subproblem's time before it is split. Default: 30s.")
  Duration slice = Duration.ofSeconds(30);

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "For the subproblems: auto (default), branch-and-cut, branch, tree-dp or fpt-exact.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(names = "--seed", paramLabel = "S", description = "For the random choices. Default: 1.")
  long seed = 1;

  @Mixin ReadFlags flags = new ReadFlags();

  private final List<Map<String, Object>> rounds = new ArrayList<>();
  private long start;

  @Override
  public int run(JavaSparkContext spark, PrintWriter out, PrintWriter err) throws IOException {
    if (!List.of(
            Algorithm.AUTO,
            Algorithm.BRANCH_AND_CUT,
            Algorithm.BRANCH,
            Algorithm.TREE_DP,
            Algorithm.FPT_EXACT)
        .contains(algorithm)) {
      throw new Refusal(
          "--algorithm must be auto, branch-and-cut, branch, tree-dp or fpt-exact here");
    }
    start = System.nanoTime();
    Effort effort =
        new Effort(
            algorithm, seed, slice.toNanos(), System.currentTimeMillis() + timeLimit.toMillis());
    Configuration hadoop = spark.hadoopConfiguration();
    if (output != null) {
      Storage.checkWritable(Storage.of(new Path(output), hadoop), new Path(output));
    }
    Graph graph;
    try (InputStream in = Storage.open(new Path(file), hadoop)) {
      graph = flags.toOptions().read(in, file);
    }
    for (String warning : graph.warnings()) err.println("mmvc: warning: " + warning);
    Checkpoints checkpoints =
        checkpoint == null ? null : new Checkpoints(new Path(checkpoint), hadoop);
    RoundProof proof =
        checkpoints == null
            ? null
            : checkpoints.latest(graph, warning -> err.println("mmvc: warning: " + warning));
    if (proof == null) {
      proof = RoundProof.begin(graph, effort, warmUp);
      if (checkpoints != null) checkpoints.save(proof);
    } else {
      err.println("mmvc: resuming after round " + proof.rounds());
    }
    String json = report(proof, hadoop, err);
    Rounds runner = new Rounds(spark, proof, effort);
    while (proof.openSubproblems() > 0 && !effort.isOverdue()) {
      rounds.add(runner.next());
      if (checkpoints != null) checkpoints.save(proof);
      json = report(proof, hadoop, err);
    }
    out.print(json);
    return 0;
  }

  /** Verifies the answer so far, logs it and saves it. */
  private String report(RoundProof proof, Configuration hadoop, PrintWriter err)
      throws IOException {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    Solution answer = proof.solution(elapsed, Map.of("roundsOfThisRun", rounds));
    err.println(
        "mmvc: round "
            + proof.rounds()
            + ": cover "
            + answer.coverWeight().toPlainString()
            + ", bound "
            + answer.coverBound().toPlainString()
            + ", "
            + proof.openSubproblems()
            + (proof.openSubproblems() == 1 ? " open subproblem" : " open subproblems"));
    String json =
        Storage.jsonLine(
            SolutionJson.of(
                answer, SolutionJson.name(algorithm), elapsed, answer.graph().warnings()));
    if (output != null) {
      Storage.replace(
          Storage.of(new Path(output), hadoop),
          new Path(output),
          stream -> stream.write(json.getBytes(UTF_8)));
    }
    return json;
  }
}
