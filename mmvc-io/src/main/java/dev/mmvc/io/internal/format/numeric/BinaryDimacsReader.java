package dev.mmvc.io.internal.format.numeric;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads DIMACS binary: the length of a text preamble, the preamble, and the lower triangle of the
 * matrix as bits.
 */
public final class BinaryDimacsReader {
  private static final Pattern START = Pattern.compile("\\s{0,9}(\\d{1,7})\r?\n(?=[cp]\\s)");

  private BinaryDimacsReader() {}

  public static boolean recognises(byte[] head) {
    return START.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  public static void read(Input input, Items items) throws IOException {
    Matcher start = START.matcher(new String(input.peek(32), ISO_8859_1));
    if (!start.lookingAt()) {
      throw Faults.broken(
          input.name(), 1, "expected the length of the preamble, with which binary DIMACS starts");
    }
    InputStream bytes = new BufferedInputStream(input);
    bytes.skipNBytes(start.end());
    // The line feed keeps the preamble's line numbers those of the file.
    String preamble =
        "\n" + new String(bytes.readNBytes(Integer.parseInt(start.group(1))), ISO_8859_1);
    DimacsReader text = new DimacsReader(new Sample(input.name(), preamble, true).lines(), items);
    int size = text.readLines();
    for (int v = 0; v < size; v++) {
      byte[] row = bytes.readNBytes(v / 8 + 1);
      if (row.length <= v / 8) {
        throw Faults.broken(
            input.name(), 0, "the file ends in the row of vertex " + (v + 1) + " of " + size);
      }
      for (int u = 0; u <= v; u++) {
        if ((row[u / 8] & 0x80 >> u % 8) != 0) items.edge(u, v);
      }
    }
    if (bytes.read() >= 0) {
      throw Faults.broken(
          input.name(),
          0,
          "there is more data after the last row; a transfer as text may have damaged the file");
    }
    text.finish(true);
  }
}
