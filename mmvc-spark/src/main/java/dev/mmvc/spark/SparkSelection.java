package dev.mmvc.spark;

import dev.mmvc.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * {@code fewest} and {@code most} on a Spark table of vectors, fingerprints, sites or pairs. The
 * answer has been verified on the cluster. It stays on the executors' disks until it is closed.
 *
 * <pre>{@code
 * try (SparkSelection kept = SparkSelection.most(docs, "--metric", "cosine", "--link-at-least", "0.95")) {
 *   kept.plan().write().parquet("hdfs:///plan");
 * }
 * }</pre>
 *
 * <p>The options are the words of the job's command line. Wrong options and bad rows throw {@link
 * IllegalArgumentException}.
 */
public final class SparkSelection implements AutoCloseable {
  private final SelectionRun run;

  private SparkSelection(SelectionRun run) {
    this.run = run;
  }

  /** Keeps the fewest rows that stand for the rest, or with weights the cheapest. */
  public static SparkSelection fewest(Dataset<Row> table, String... options) {
    return new SparkSelection(
        SelectionRun.of(table, "fewest", SelectionFlags.parse(options), step -> {}));
  }

  /** Keeps the most rows with no two linked, or with weights the most valuable. */
  public static SparkSelection most(Dataset<Row> table, String... options) {
    return new SparkSelection(
        SelectionRun.of(table, "most", SelectionFlags.parse(options), step -> {}));
  }

  /**
   * Returns a row for each item: {@code id}, {@code status}, {@code served_by} and {@code
   * pair_value}.
   */
  public Dataset<Row> plan() {
    return run.plan();
  }

  /** Returns whether it is proved that no selection is better. */
  public Status status() {
    return run.status;
  }

  /** Returns the weight of the kept items, which without weights is their number. */
  public BigDecimal weight() {
    return run.weight;
  }

  /**
   * Returns a proved limit on the weight: a lower one for the fewest, an upper one for the most.
   */
  public BigDecimal bound() {
    return run.bound;
  }

  /** Returns what the job writes to {@code summary.json}. */
  public String summary() {
    try {
      return Storage.jsonLine(run.summary);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    run.cluster.close();
  }
}
