package dev.mmvc.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;

/**
 * The session that a selection runs in, what its executors can hold, and the tables that it has
 * stored on their disks.
 */
final class Cluster implements AutoCloseable {
  final SparkSession spark;
  final int slots;

  /** The bytes of heap that one task has. */
  final long memory;

  private final Consumer<String> progress;
  private final List<Runnable> releases = new ArrayList<>();

  Cluster(SparkSession spark, Consumer<String> progress) {
    this.spark = spark;
    this.progress = progress;
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<Long> executor =
        context
            .parallelize(List.of(0), 1)
            .map(
                unused ->
                    List.of(
                        Runtime.getRuntime().maxMemory(),
                        (long) Runtime.getRuntime().availableProcessors()))
            .first();
    int cpus = context.getConf().getInt("spark.task.cpus", 1);
    slots = Math.max(1, context.defaultParallelism() / cpus);
    long cores =
        context.isLocal()
            ? context.defaultParallelism()
            : context
                .getConf()
                .getLong(
                    "spark.executor.cores",
                    Math.min(
                        executor.get(1),
                        Math.max(
                            1,
                            context.defaultParallelism()
                                / Math.max(
                                    1, context.statusTracker().getExecutorInfos().length - 1))));
    memory =
        Long.parseLong(
            spark
                .conf()
                .get(
                    "spark.mmvc.taskMemory",
                    Long.toString(executor.get(0) / Math.max(1, cores / cpus))));
  }

  /** Names the step, in the log and in Spark's own display. */
  void begin(String step) {
    spark.sparkContext().setJobDescription("mmvc: " + step);
    progress.accept(step);
  }

  /** Enough partitions for so many units of work, with about so many in each. */
  int partitions(long units, long each) {
    return (int) Math.min(1 << 20, Math.max(slots, 1 + units / Math.max(1, each)));
  }

  Dataset<Row> store(Dataset<Row> table) {
    releases.add(table::unpersist);
    return table.persist(StorageLevel.DISK_ONLY());
  }

  <T> JavaRDD<T> store(JavaRDD<T> parts) {
    releases.add(parts::unpersist);
    return parts.persist(StorageLevel.DISK_ONLY());
  }

  @Override
  public void close() {
    // Later tables depend on earlier ones, and would be computed again if those went first.
    for (int i = releases.size() - 1; i >= 0; i--) releases.get(i).run();
    spark.sparkContext().setJobDescription(null);
  }
}
