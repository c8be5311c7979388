package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** Takes the layers of compression and archiving off a stream, telling each by its first bytes. */
public final class Unpacker {
  private static final int XZ_MEMORY_KILOBYTES = 256 << 10;

  /** Commons Compress knows more, whose marks are too short to be told from text. */
  private static final Set<String> COMPRESSIONS =
      Set.of(
          CompressorStreamFactory.GZIP,
          CompressorStreamFactory.XZ,
          CompressorStreamFactory.ZSTANDARD);

  /** The header and the mark of a block or of the end, since a name may also begin with "BZh". */
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\\x17rE8P\\x90)");

  private Unpacker() {}

  public static Input unpack(InputStream stream, String name, Workbook.Wish sheet)
      throws IOException {
    Input input = stream instanceof Input opened ? opened : new Input(stream, name);
    long[] packedBytes = new long[1];
    for (int layer = 0; ; layer++) {
      String packing = packingOf(input);
      if (packing == null || holdsArrays(input)) {
        return layer == 0 ? input : new Input(Layers.limited(input, packedBytes), input.name());
      }
      if (packing.equals(ArchiveStreamFactory.ZIP) && Workbook.isWorkbook(input)) {
        return Workbook.open(input, sheet);
      }
      if (packing.equals(ArchiveStreamFactory.ZIP) && Kmz.isKmz(input)) return Kmz.open(input);
      if (layer == Limits.ARCHIVE_LAYERS) {
        throw Faults.pastLimit(
            name, 0, "packed more than " + layer + " times over; unpack it first");
      }
      try {
        input =
            Layers.open(
                packing,
                layer == 0
                    ? Layers.counted(input, packedBytes)
                    : Layers.limited(input, packedBytes),
                input.name());
      } catch (GraphFileException e) {
        throw e;
      } catch (IOException | IllegalArgumentException e) {
        throw Faults.broken(
            name,
            0,
            "cannot be unpacked: "
                + (e instanceof IOException io ? Faults.reason(io) : e.getMessage()));
      }
    }
  }

  /** Whether it is a zip archive that starts with an array of NumPy. */
  public static boolean holdsArrays(Input input) throws GraphFileException {
    String head = new String(input.peek(512), ISO_8859_1);
    return head.length() > 30
        && head.startsWith("PK\3\4")
        && head.startsWith(".npy", 26 + head.charAt(26) + 256 * head.charAt(27));
  }

  private static @Nullable String packingOf(Input input) throws GraphFileException {
    byte[] head = input.peek(512);
    String text = new String(head, ISO_8859_1);
    if (BZIP2.matcher(text).lookingAt()) return CompressorStreamFactory.BZIP2;
    // The other headers have a byte that no text has. A plain file then loads none of the
    // libraries.
    if (text.chars().noneMatch(c -> c < '\t' || c > '~')) return null;
    if (ZipArchiveInputStream.matches(head, head.length)) return ArchiveStreamFactory.ZIP;
    if (TarArchiveInputStream.matches(head, head.length)) return ArchiveStreamFactory.TAR;
    try {
      String kind = CompressorStreamFactory.detect(new ByteArrayInputStream(head));
      return COMPRESSIONS.contains(kind) ? kind : null;
    } catch (CompressorException notCompressed) {
      return null;
    }
  }

  /** Apart, so that a plain file loads none of the libraries. */
  private static final class Layers {
    private Layers() {}

    static Input open(String packing, InputStream packed, String name) throws IOException {
      InputStream buffered = new BufferedInputStream(packed, 1 << 16);
      return switch (packing) {
        case ArchiveStreamFactory.ZIP ->
            SoleEntry.open(
                new ZipArchiveInputStream(buffered, "UTF-8", true, true), buffered, name);
        case ArchiveStreamFactory.TAR ->
            SoleEntry.open(new TarArchiveInputStream(buffered), buffered, name);
        case CompressorStreamFactory.GZIP -> new Input(new GzipMembers(buffered), name);
        default ->
            new Input(
                new CompressorStreamFactory(true, XZ_MEMORY_KILOBYTES)
                    .createCompressorInputStream(packing, buffered),
                name);
      };
    }

    static InputStream counted(Input input, long[] total) {
      return new BlockStream() {
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
          int count = input.read(target, offset, length);
          total[0] += Math.max(0, count);
          return count;
        }
      };
    }

    static InputStream limited(Input input, long[] packedBytes) {
      return new BlockStream() {
        private long unpacked;

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
          int count = input.read(target, offset, length);
          unpacked += Math.max(0, count);
          if (unpacked
              > Math.max(Limits.FREELY_UNPACKED_BYTES, Limits.EXPANSION * packedBytes[0])) {
            throw Faults.pastLimit(
                input.name(),
                0,
                "unpacks to more than "
                    + Limits.EXPANSION
                    + " times its size; if that is right, unpack it first");
          }
          return count;
        }
      };
    }
  }
}
