package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code fewest} and {@code most}: a selection among the rows of a table that outgrows one machine.
 */
abstract class SelectJob implements Job {
  static final String PLAN = "plan";

  @Command(
      name = "fewest",
      modelTransformer = SelectionFlags.OnlyThese.class,
      description = "Keep the fewest rows that stand for the rest.")
  static final class Fewest extends SelectJob {}

  @Command(
      name = "most",
      modelTransformer = SelectionFlags.OnlyThese.class,
      description = "Keep the most rows with no two linked.")
  static final class Most extends SelectJob {}

  /** Adds up the time of the tasks. */
  private static final class Clock extends SparkListener {
    final LongAdder milliseconds = new LongAdder();
    final LongAdder cpuNanoseconds = new LongAdder();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      milliseconds.add(end.taskInfo().duration());
      if (end.taskMetrics() != null) {
        cpuNanoseconds.add(
            end.taskMetrics().executorCpuTime() + end.taskMetrics().executorDeserializeCpuTime());
      }
    }
  }

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Parquet, or CSV with a header: files, folders or globs.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "A new folder for summary.json and plan/.")
  String output = "";

  @Mixin SelectionFlags flags = new SelectionFlags();

  @Override
  public int run(JavaSparkContext spark, PrintWriter out, PrintWriter err) throws IOException {
    flags.reading();
    Path folder = new Path(output);
    FileSystem files = Storage.of(folder, spark.hadoopConfiguration());
    if (files.exists(folder)) {
      throw Storage.fault(output, "this exists already; a selection writes to a new folder");
    }
    if (!files.mkdirs(folder)) throw Storage.fault(output, "the folder cannot be made");
    Clock clock = new Clock();
    spark.sc().addSparkListener(clock);
    boolean isWhole = false;
    try {
      SelectionRun run =
          SelectionRun.of(
              read(spark),
              this instanceof Most ? "most" : "fewest",
              flags,
              step -> err.println("mmvc: " + step));
      try (Cluster cluster = run.cluster) {
        run.warnings.forEach(warning -> err.println("mmvc: warning: " + warning));
        cluster.begin("writing");
        Path draft = new Path(folder, "_" + PLAN + ".draft");
        run.plan().write().parquet(draft.toString());
        if (!files.rename(draft, new Path(folder, PLAN))) {
          throw Storage.fault(draft, "cannot be renamed");
        }
      }
      run.statistics.put(
          "taskSeconds", SolutionJson.seconds(Duration.ofMillis(clock.milliseconds.sum())));
      run.statistics.put(
          "taskCpuSeconds", SolutionJson.seconds(Duration.ofNanos(clock.cpuNanoseconds.sum())));
      String json = Storage.jsonLine(run.summary);
      Storage.replace(
          files, new Path(folder, "summary.json"), stream -> stream.write(json.getBytes(UTF_8)));
      isWhole = true;
      out.print(json);
      return 0;
    } finally {
      spark.sc().removeSparkListener(clock);
      if (!isWhole) files.delete(folder, true);
    }
  }

  /** In a session with settings that suit this job, unless the user has given others. */
  private Dataset<Row> read(JavaSparkContext spark) throws IOException {
    SparkSession session =
        SparkSession.builder().sparkContext(spark.sc()).getOrCreate().newSession();
    BiConsumer<String, Object> suggest =
        (name, value) -> session.conf().set(name, spark.getConf().get(name, value.toString()));
    // A row with too few cells is found only if all cells are parsed.
    suggest.accept("spark.sql.csv.parser.columnPruning.enabled", false);
    suggest.accept("spark.sql.inMemoryColumnarStorage.batchSize", 2000);
    // Guessed sizes could bring a large table to the driver.
    suggest.accept("spark.sql.autoBroadcastJoinThreshold", -1);
    Dataset<Row> table = Tables.read(session, inputs);
    suggest.accept(
        "spark.sql.shuffle.partitions",
        Math.max(spark.defaultParallelism(), table.rdd().getNumPartitions()));
    return table;
  }
}
