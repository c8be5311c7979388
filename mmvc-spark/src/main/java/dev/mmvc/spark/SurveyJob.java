package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.cli.internal.ReadFlags;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.internal.batch.Histogram;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code survey}: many graphs, each solved by one task. */
@Command(
    name = "survey",
    description = "Solve many graphs, and print the histogram of their sets' sizes.")
final class SurveyJob implements Job {
  /** Beyond this, a task takes several pieces. */
  private static final int MOST_TASKS = 100_000;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "graph6 or sparse6 files, other graph files, folders or globs.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "A new folder for results/, errors/ and histogram.json.")
  String output = "";

  @Option(names = "--histogram", description = "Write no line for each graph.")
  boolean histogramOnly;

  @Option(
      names = "--filter",
      paramLabel = "SIZE",
      description = "Write a line only where the set has this size.")
  @Nullable Integer filter;

  @Option(names = "--time-limit", paramLabel = "T", description = "For each graph. Default: 60s.")
  Duration timeLimit = Duration.ofMinutes(1);

  @Option(names = "--seed", paramLabel = "S", description = "For the random choices. Default: 1.")
  long seed = 1;

  @Mixin ReadFlags flags = new ReadFlags();

  @Override
  public int run(JavaSparkContext spark, PrintWriter out, PrintWriter err) throws IOException {
    SurveyOptions options =
        new SurveyOptions(flags, timeLimit, seed, filter != null || !histogramOnly, filter);
    // Wrong options are found here, and not by every task.
    flags.toOptions();
    if (flags.vertices != null) throw new Refusal("a survey takes no --vertices");
    if (flags.weights != null) {
      throw new Refusal("a survey takes no --weights; put the weights in the graphs' files");
    }
    Path folder = new Path(output);
    FileSystem files = Storage.of(folder, spark.hadoopConfiguration());
    if (files.exists(folder)) {
      throw Storage.fault(output, "this exists already; a survey writes to a new folder");
    }
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    List<Piece> pieces = SurveyInput.pieces(spark, inputs, flags, hadoop);
    spark
        .parallelize(pieces, Math.min(MOST_TASKS, pieces.size()))
        .mapPartitionsToPair(some -> rows(some, options, hadoop))
        .saveAsHadoopFile(output, String.class, String.class, FolderByKey.class);

    Histogram sizes = new Histogram();
    long errors =
        addCounts(
            files,
            new Path(folder, PieceRows.COUNTS),
            new CompressionCodecFactory(spark.hadoopConfiguration()),
            sizes);
    String json = Storage.jsonLine(sizes.toMap());
    Storage.replace(
        files, new Path(folder, "histogram.json"), stream -> stream.write(json.getBytes(UTF_8)));
    files.delete(new Path(folder, PieceRows.COUNTS), true);
    out.print(json);
    if (errors == 0) return 0;
    err.println(
        "mmvc: "
            + errors
            + (errors == 1 ? " input was" : " inputs were")
            + " bad; see "
            + new Path(folder, PieceRows.ERRORS));
    return Main.WRONG_INPUT;
  }

  private static PieceRows rows(
      Iterator<Piece> pieces, SurveyOptions options, Broadcast<SerializableConfiguration> hadoop) {
    PieceRows rows = new PieceRows(pieces, options, hadoop.value().value(), TaskContext.get());
    TaskCompletionListener closer =
        task -> {
          try {
            rows.close();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    TaskContext.get().addTaskCompletionListener(closer);
    return rows;
  }

  /** Returns the number of errors. A cluster may compress all that its tasks write. */
  private static long addCounts(
      FileSystem files, Path folder, CompressionCodecFactory codecs, Histogram sizes)
      throws IOException {
    long errors = 0;
    for (FileStatus part : files.listStatus(folder, path -> path.getName().startsWith("part-"))) {
      CompressionCodec codec = codecs.getCodec(part.getPath());
      try (InputStream raw = files.open(part.getPath());
          InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
        for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
          String key = line.substring(0, line.indexOf(' '));
          long count = Long.parseLong(line.substring(key.length()).strip());
          if (key.equals(PieceRows.ERRORS)) {
            errors += count;
          } else {
            sizes.add(key.equals("unproved") ? -1 : Integer.parseInt(key), count);
          }
        }
      }
    }
    return errors;
  }
}
