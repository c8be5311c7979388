package dev.mmvc.cli;

import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.write.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that a run reads or writes, so that no output replaces one of them. */
final class Claims {
  static final Path DASH = Path.of("-");

  private final List<Path> taken = new ArrayList<>();

  Claims(List<Path> inputs) {
    protect(inputs);
  }

  /** Standard input may be a file that the shell has opened. */
  void protect(List<Path> inputs) {
    for (Path input : inputs) taken.add(input.equals(DASH) ? Path.of("/dev/stdin") : input);
  }

  /** Adds an output, and refuses one that cannot be written or that is in use. */
  void claim(@Nullable Path output) throws GraphFileException {
    if (output == null || output.equals(DASH)) return;
    AtomicFile file = new AtomicFile(output);
    if (taken.stream().anyMatch(file::overwrites)
        || (!file.isStream() && file.overwrites(Path.of("/dev/stdout")))) {
      throw new Refusal(
          output
              + " is named for two purposes, and writing it would destroy it; choose another name");
    }
    if (!file.isStream()) taken.add(output);
  }

  static boolean replaces(@Nullable Path output, Path file) throws GraphFileException {
    return output != null && !output.equals(DASH) && new AtomicFile(output).overwrites(file);
  }

  /** Writes the only output of a command. Without a name, that is standard output. */
  static void write(@Nullable Path output, AtomicFile.Content content, Terminal terminal)
      throws IOException {
    if (output == null || output.equals(DASH)) {
      content.writeTo(terminal.out);
    } else {
      new AtomicFile(output).write(content);
    }
  }
}
