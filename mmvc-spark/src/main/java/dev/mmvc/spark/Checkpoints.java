package dev.mmvc.spark;

import dev.mmvc.internal.problem.Problem;
import dev.mmvc.io.internal.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder with the checkpoints of the last two rounds. A file gets its name only when it is whole.
 */
final class Checkpoints {
  private static final Pattern NAME = Pattern.compile("round-\\d{9}\\.checkpoint");

  private final Path folder;
  private final FileSystem files;
  private final Problem problem;
  private final byte[] fingerprint;

  Checkpoints(Path folder, Configuration configuration, Problem problem) throws IOException {
    this.folder = folder;
    this.problem = problem;
    files = Storage.of(folder, configuration);
    fingerprint = CheckpointFormat.fingerprint(problem);
    if (!files.mkdirs(folder)) {
      throw Faults.broken(folder.toString(), 0, "the folder cannot be made");
    }
  }

  @Nullable Proof latest() throws IOException {
    List<Path> saved = saved();
    if (saved.isEmpty()) return null;
    Path last = saved.get(saved.size() - 1);
    try (InputStream in = files.open(last)) {
      return CheckpointFormat.read(in.readAllBytes(), last.toString(), problem);
    }
  }

  void save(Proof proof) throws IOException {
    Storage.replace(
        files,
        new Path(folder, String.format(Locale.ROOT, "round-%09d.checkpoint", proof.rounds)),
        out -> CheckpointFormat.write(proof, fingerprint, out));
    List<Path> saved = saved();
    for (int i = 0; i < saved.size() - 2; i++) files.delete(saved.get(i), false);
  }

  private List<Path> saved() throws IOException {
    return Arrays.stream(files.listStatus(folder, path -> NAME.matcher(path.getName()).matches()))
        .map(FileStatus::getPath)
        .sorted()
        .toList();
  }
}
