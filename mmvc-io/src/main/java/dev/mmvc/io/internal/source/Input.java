package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named stream whose start can be looked at before it is read. Its failures name the file. */
public final class Input extends InputStream {
  private final String name;
  private final InputStream source;
  private byte[] head = new byte[0];
  private int position;
  private boolean opened;

  private final List<Input> layers;

  /** Null unless the bytes are those of a file, which can also be read out of order. */
  private @Nullable Path path;

  public Input(InputStream source, String name) {
    this(source, name, List.of());
  }

  Input(InputStream source, String name, List<Input> layers) {
    this.layers = layers;
    this.source = source;
    this.name = name;
  }

  /** A folder stands for the parts of a Parquet table. */
  public static Input openFile(Path file) throws GraphFileException {
    try {
      if (!Files.isDirectory(file)) return of(Files.newInputStream(file), file);
      try (Stream<Path> parts = Files.walk(file, 1)) {
        if (parts.noneMatch(part -> part.toString().endsWith(".parquet"))) {
          throw new IOException("this is a folder, not a file");
        }
      }
      return of(new ByteArrayInputStream(TypedFormat.PARQUET.getBytes(ISO_8859_1)), file);
    } catch (IOException e) {
      throw Faults.broken(file.toString(), 0, Faults.reason(e));
    }
  }

  private static Input of(InputStream stream, Path path) {
    Input input = new Input(stream, path.toString());
    input.path = Files.isRegularFile(path) || Files.isDirectory(path) ? path : null;
    input.opened = true;
    return input;
  }

  public @Nullable Path path() {
    return path;
  }

  public boolean startsWith(String magic) throws GraphFileException {
    return new String(peek(magic.length()), ISO_8859_1).equals(magic);
  }

  public String name() {
    return name;
  }

  /** The further documents of the same archive that this one links to. */
  public List<Input> layers() {
    return layers;
  }

  /** The first bytes, fewer only if there are no more. Nothing may have been read yet. */
  public byte[] peek(int count) throws GraphFileException {
    int known = head.length;
    while (known < count) {
      if (known == head.length) head = Arrays.copyOf(head, Math.min(count, 4 * known + 4096));
      int read = fetch(head, known, head.length - known);
      if (read < 0) break;
      known += read;
    }
    if (known < head.length) head = Arrays.copyOf(head, known);
    return Arrays.copyOf(head, Math.min(count, known));
  }

  @Override
  public int read() throws GraphFileException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws GraphFileException {
    if (position == head.length) return fetch(target, offset, length);
    int count = Math.min(length, head.length - position);
    System.arraycopy(head, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    // A stream of the caller's stays open, whatever a parser does.
    if (opened) source.close();
  }

  private int fetch(byte[] target, int offset, int length) throws GraphFileException {
    try {
      return source.read(target, offset, length);
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException e) {
      throw Faults.broken(name, 0, "cannot be read: " + Faults.reason(e));
    }
  }
}
