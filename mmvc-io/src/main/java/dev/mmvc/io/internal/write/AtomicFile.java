package dev.mmvc.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Faults;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;

/**
 * A file that is replaced whole or not at all, so that a failed or killed write destroys nothing.
 */
public final class AtomicFile {
  /** Writes a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes a file's bytes. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path shown;
  private final Path target;

  /** Fails at once if the file could not be written later. */
  public AtomicFile(Path path) throws GraphFileException {
    shown = path;
    try {
      target = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
      if (Files.isDirectory(target)) throw new IOException("it is a folder");
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(path.toString());
      }
      if (!isStream()) Files.delete(Files.createFile(temporary()));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Opens a file to read, with failures worded as those of writing are. */
  public static InputStream open(Path path) throws GraphFileException {
    return Input.openFile(path);
  }

  /** A device or a pipe cannot be replaced, so it should be written only once. */
  public boolean isStream() {
    return Files.exists(target) && !Files.isRegularFile(target);
  }

  public void write(Content content) throws GraphFileException {
    writeBytes(
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
          content.writeTo(out);
          out.flush();
        });
  }

  public void writeBytes(Bytes content) throws GraphFileException {
    try {
      if (isStream()) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
          content.writeTo(out);
        }
      } else {
        replace(content);
      }
    } catch (IOException e) {
      throw failure(shown, e);
    }
  }

  private void replace(Bytes content) throws IOException {
    Path temporary = temporary();
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private Path temporary() {
    return target.resolveSibling(
        ".mmvc-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
  }

  private static GraphFileException failure(Path path, IOException e) {
    return Faults.broken(path.toString(), 0, "cannot be written: " + Faults.reason(e));
  }
}
