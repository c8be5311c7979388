package dev.mmvc.spark;

import dev.mmvc.cli.internal.ReadFlags;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Turns the names that a survey is given into pieces, in input order. */
final class SurveyInput {
  private static final long SMALLEST_PIECE = 1 << 10;
  private static final long LARGEST_PIECE = 32 << 20;

  private SurveyInput() {}

  static List<Piece> pieces(
      JavaSparkContext spark,
      List<String> names,
      ReadFlags flags,
      Broadcast<SerializableConfiguration> hadoop)
      throws IOException {
    List<Piece> files = new ArrayList<>();
    for (String name : names) files.addAll(list(name, spark.hadoopConfiguration()));
    int tasks = 8 * spark.defaultParallelism();
    long bytes =
        Math.max(
            SMALLEST_PIECE,
            Math.min(LARGEST_PIECE, files.stream().mapToLong(Piece::length).sum() / tasks));
    List<Piece> pieces =
        new ArrayList<>(
            spark
                .parallelize(files, Math.min(tasks, files.size()))
                .flatMap(file -> file.cut(bytes, flags, hadoop.value().value()).iterator())
                .collect());
    // A pass that only counts lines costs little beside solving, and lets errors name their line.
    List<Long> lines =
        spark
            .parallelize(pieces, Math.min(tasks, pieces.size()))
            .map(piece -> piece.countLines(hadoop.value().value()))
            .collect();
    for (int i = 1; i < pieces.size(); i++) {
      if (pieces.get(i).start() > 0) {
        pieces.set(i, pieces.get(i).after(pieces.get(i - 1).linesBefore() + lines.get(i - 1)));
      }
    }
    return pieces;
  }

  /** A name is a file, a folder or else a glob. */
  static List<Piece> list(String name, Configuration hadoop) throws IOException {
    Path path = new Path(name);
    FileSystem files = Storage.of(path, hadoop);
    FileStatus[] matches =
        files.exists(path) ? new FileStatus[] {files.getFileStatus(path)} : files.globStatus(path);
    List<Piece> found = new ArrayList<>();
    for (FileStatus match : Objects.requireNonNullElse(matches, new FileStatus[0])) {
      collect(files, match, found);
    }
    if (found.isEmpty()) throw Storage.fault(name, "there is no file here");
    return found;
  }

  private static void collect(FileSystem files, FileStatus status, List<Piece> found)
      throws IOException {
    if (!status.isDirectory()) {
      found.add(Piece.of(status.getPath().toString(), status.getLen()));
      return;
    }
    // Hadoop's tools keep their own files under such names.
    FileStatus[] entries =
        files.listStatus(status.getPath(), path -> !path.getName().matches("(?s)[._].*"));
    Arrays.sort(entries);
    for (FileStatus entry : entries) collect(files, entry, found);
  }
}
