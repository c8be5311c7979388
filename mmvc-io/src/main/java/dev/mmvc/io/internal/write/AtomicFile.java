package dev.mmvc.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.text.Faults;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
import java.util.regex.Pattern;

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

  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/.+/fd");
  private static final int MOST_LINKS = 40;

  private final Path shown;
  private final Path target;

  /** Fails at once if the file could not be written later. */
  public AtomicFile(Path path) throws GraphFileException {
    shown = path;
    try {
      target = followLinks(path);
      if (Files.isDirectory(target)) throw new IOException("it is a folder");
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(path.toString());
      }
      if (!isStream()) Files.delete(Files.createFile(temporary()));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Follows links to a file that need not exist yet, but not through an open descriptor. */
  private static Path followLinks(Path path) throws IOException {
    Path current = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = current.getParent();
      if (folder == null) return current;
      current = folder.toRealPath().resolve(current.getFileName());
      if (isDescriptor(current) || !Files.isSymbolicLink(current)) return current;
      current = current.resolveSibling(Files.readSymbolicLink(current));
    }
    throw new IOException("its links go round in a circle");
  }

  private static boolean isDescriptor(Path path) {
    return DESCRIPTORS.matcher(String.valueOf(path.getParent())).matches();
  }

  /** Whether writing this would change or replace the other file, under whatever name. */
  public boolean overwrites(Path other) {
    try {
      return Files.exists(target)
          ? Files.isRegularFile(target) && Files.isSameFile(target, other)
          : target.equals(followLinks(other));
    } catch (IOException otherIsMissing) {
      return false;
    }
  }

  public boolean isStandardOutput() {
    return isDescriptor(target) && target.endsWith("1");
  }

  /** Opens a file to read, with failures worded as those of writing are. */
  public static InputStream open(Path path) throws GraphFileException {
    return Input.openFile(path);
  }

  /** A device or a pipe cannot be replaced, so it should be written only once. */
  public boolean isStream() {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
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
      if (isStandardOutput() || (isDescriptor(target) && target.endsWith("2"))) {
        // Opened again, a redirected stream would have a position of its own.
        content.writeTo(
            new FileOutputStream(isStandardOutput() ? FileDescriptor.out : FileDescriptor.err));
      } else if (isStream()) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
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
