package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a text's bytes into UTF-8. Its encoding is never guessed. */
public final class Text {
  /** No text holds this, so the decoder puts it where the bytes are no text. */
  private static final char UNDECODED = '\uffff';

  private Text() {}

  /**
   * A byte-order mark comes first, then an XML declaration, then the given encoding, and then
   * UTF-8.
   */
  public static Input decode(Input source, @Nullable Charset given) throws IOException {
    byte[] head = source.peek(4096);
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(source)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    Charset charset =
        marked.hasBOM()
            ? Charset.forName(marked.getBOMCharsetName())
            : declared(head).orElse(Objects.requireNonNullElse(given, UTF_8));
    if (!marked.hasBOM() && given == null && new String(head, ISO_8859_1).indexOf(0) >= 0) {
      throw Faults.broken(
          source.name(),
          0,
          "this is binary data, in no format that mmvc reads; if it is UTF-16, say so with"
              + " Options.encoding");
    }
    Reader decoded =
        new InputStreamReader(
            new BufferedInputStream(marked, 1 << 16),
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODED)));
    return new Input(
        ReaderInputStream.builder()
            .setReader(refusingDamage(decoded, source.name(), charset))
            .setCharset(UTF_8)
            .setBufferSize(1 << 16)
            .get(),
        source.name());
  }

  private static Optional<Charset> declared(byte[] head) {
    return Pattern.compile("^<\\?xml[^>]*encoding=[\"']((?!(?i:utf))[A-Za-z][\\w.-]*)")
        .matcher(new String(head, ISO_8859_1))
        .results()
        .map(match -> match.group(1))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .findFirst();
  }

  private static Reader refusingDamage(Reader decoded, String file, Charset charset) {
    return new FilterReader(decoded) {
      private long line = 1;

      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        for (int at = offset; at < offset + count; at++) {
          if (target[at] == '\n') line++;
          if (target[at] == UNDECODED) throw damage(file, line, charset);
        }
        return count;
      }
    };
  }

  private static GraphFileException damage(String file, long line, Charset charset) {
    return Faults.broken(
        file,
        line,
        "this is not text in "
            + charset
            + "; save the file as UTF-8, or name its encoding. Excel's plain CSV usually needs"
            + " Options.encoding(windows-1252)");
  }
}
