package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Takes the layers of compression and archiving off a stream, telling each by its first bytes. */
public final class Unpacker {
  private static final int XZ_MEMORY_KILOBYTES = 256 << 10;

  private static final String ZSTANDARD = "(\u00b5/\u00fd";

  private Unpacker() {}

  public static Input unpack(InputStream stream, String name, Workbook.Wish sheet)
      throws IOException {
    Input input = new Input(stream, name);
    long[] packedBytes = new long[1];
    for (int layer = 0; ; layer++) {
      String start = new String(input.peek(6), ISO_8859_1);
      boolean packed =
          start.startsWith("\u001f\u008b")
              || start.startsWith("\u00fd7zXZ")
              || start.startsWith(ZSTANDARD)
              || start.startsWith("PK\3\4")
              || start.matches("BZh[1-9]1A|BZh[1-9]\u0017r")
              || isTar(input);
      if (!packed || holdsArrays(input)) {
        return layer == 0 ? input : new Input(Layers.limited(input, packedBytes), input.name());
      }
      if (start.startsWith("PK\3\4") && Workbook.isWorkbook(input)) {
        return Workbook.open(input, sheet);
      }
      if (start.startsWith("PK\3\4") && Kmz.isKmz(input)) return Kmz.open(input);
      if (layer == Limits.ARCHIVE_LAYERS) {
        throw Faults.pastLimit(
            name, 0, "packed more than " + layer + " times over; unpack it first");
      }
      try {
        input =
            Layers.open(
                start,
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

  private static boolean isTar(Input input) throws GraphFileException {
    byte[] head = input.peek(263);
    return head.length == 263
        && head[99] == 0
        && new String(head, 257, 5, ISO_8859_1).equals("ustar");
  }

  /** Apart, so that a plain file loads none of the libraries. */
  private static final class Layers {
    private Layers() {}

    static Input open(String start, InputStream packed, String name) throws IOException {
      InputStream buffered = new BufferedInputStream(packed, 1 << 16);
      if (start.startsWith("\u001f\u008b")) {
        return new Input(new GzipMembers(buffered), name);
      }
      if (start.startsWith("\u00fd7zXZ")) {
        return new Input(new XZInputStream(buffered, XZ_MEMORY_KILOBYTES), name);
      }
      if (start.startsWith(ZSTANDARD)) {
        return new Input(new ZstdCompressorInputStream(buffered), name);
      }
      if (start.startsWith("BZh")) {
        return new Input(new BZip2CompressorInputStream(buffered, true), name);
      }
      return start.startsWith("PK\3\4")
          ? SoleEntry.open(new ZipArchiveInputStream(buffered, "UTF-8", true, true), buffered, name)
          : SoleEntry.open(new TarArchiveInputStream(buffered), buffered, name);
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
