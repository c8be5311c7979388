package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text in any usual encoding, as UTF-8. A byte-order mark, the pattern of UTF-16 or an XML
 * declaration settles the encoding. Otherwise ASCII passes untouched, and the first block that has
 * anything else decides between UTF-8 and a code page: the given one, or Windows-1252.
 */
public final class Utf8Stream extends BlockStream {
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)[\"']");

  /** Western text has few accented letters in a row, and no such symbols within words. */
  private static final String NOT_WESTERN =
      "[^\\x00-\\x7f]{4}|\\p{L}[\u00a1-\u00ac\u00af\u00b1-\u00b3\u00b6\u00b9\u00bc-\u00bf]\\p{L}|[\u00a3\u00b3\u00b9]\\p{L}";

  private static final int BLOCK = 1 << 16;

  private final Input source;
  private final Consumer<String> warnings;
  private final ByteBuffer raw = ByteBuffer.allocate(BLOCK).limit(0);
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private @Nullable CharsetDecoder decoder;
  private long line = 1;

  private final @Nullable Charset given;

  private Utf8Stream(Input source, @Nullable Charset given, Consumer<String> warnings) {
    this.given = given;
    this.source = source;
    this.warnings = warnings;
  }

  public static Input of(Input source, @Nullable Charset given, Consumer<String> warnings)
      throws IOException {
    Utf8Stream stream = new Utf8Stream(source, given, warnings);
    String start = new String(source.peek(200), ISO_8859_1);
    Matcher declared = DECLARED.matcher(start);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      stream.use(UTF_8, 3);
    } else if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      stream.use(Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      stream.use(
          start.charAt(0) == 0xff ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
    } else if (zeros(start, 0) > 4 * zeros(start, 1) || zeros(start, 1) > 4 * zeros(start, 0)) {
      if (8 * (zeros(start, 0) + zeros(start, 1)) > start.length()) {
        stream.use(
            zeros(start, 1) > zeros(start, 0)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_16BE,
            0);
      }
    } else if (declared.lookingAt()
        && !declared.group(1).matches("(?i)utf.*|(us-)?ascii")
        && Charset.isSupported(declared.group(1))) {
      stream.use(Charset.forName(declared.group(1)), 0);
    }
    return new Input(stream, source.name());
  }

  private static int zeros(String start, int parity) {
    int count = 0;
    for (int i = parity; i < start.length(); i += 2) count += start.charAt(i) == 0 ? 1 : 0;
    return count;
  }

  private void use(Charset charset, int markLength) throws IOException {
    decoder = charset.newDecoder();
    source.readNBytes(markLength);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (!refill()) return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    boolean ended = !readMore();
    if (!raw.hasRemaining()) return false;
    if (decoder == null && isAscii(raw.array(), raw.limit())) {
      ready = raw.slice();
      raw.position(raw.limit());
    } else {
      // A short read must not decide the encoding on half a character.
      while (decoder == null && !ended && raw.limit() < BLOCK) ended = !readMore();
      ready = ByteBuffer.wrap(decode(ended).getBytes(UTF_8));
    }
    line += countLineFeeds(ready.array(), ready.limit());
    return true;
  }

  private boolean readMore() throws IOException {
    raw.compact();
    int count = source.read(raw.array(), raw.position(), raw.remaining());
    raw.position(raw.position() + Math.max(0, count)).flip();
    return count >= 0;
  }

  private String decode(boolean ended) throws GraphFileException {
    CharBuffer text = CharBuffer.allocate(BLOCK);
    if (decoder == null) {
      boolean valid = !UTF_8.newDecoder().decode(raw.duplicate(), text, ended).isError();
      // Windows-1252 is almost never sound UTF-8 by chance, so a mix means damage and not another
      // encoding.
      String lenient = UTF_8.decode(raw.duplicate()).toString();
      boolean damaged = lenient.chars().map(c -> c == 0xfffd ? -1 : c > 127 ? 2 : 0).sum() > 0;
      Charset page = given != null ? given : Charset.forName("windows-1252");
      if (!valid && !damaged && given == null) warnOfGuess(page.decode(raw.duplicate()));
      decoder = (valid || (damaged && given == null) ? UTF_8 : page).newDecoder();
      text.clear();
    }
    boolean failed = decoder.decode(raw, text, ended).isError();
    String decoded = text.flip().toString();
    if (failed) {
      throw Faults.broken(
          source.name(),
          line + decoded.chars().filter(c -> c == '\n').count(),
          "this is not text in "
              + decoder.charset()
              + "; save the file as UTF-8, or name its code page with Options.encoding");
    }
    return decoded;
  }

  private void warnOfGuess(CharSequence text) {
    Matcher odd = Pattern.compile(NOT_WESTERN).matcher(text);
    warnings.accept(
        source.name()
            + " is not UTF-8, so it was read as Windows-1252"
            + (odd.find()
                ? "; "
                    + Faults.quote(odd.group())
                    + " looks wrong, so name the code page with Options.encoding, such as"
                    + " windows-1250, windows-1251, GBK or Shift_JIS"
                : ""));
  }

  private static boolean isAscii(byte[] bytes, int length) {
    int all = 0;
    for (int i = 0; i < length; i++) all |= bytes[i];
    return all >= 0;
  }

  private static int countLineFeeds(byte[] bytes, int length) {
    int count = 0;
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int at = 0;
    // Eight bytes at a time: a line feed becomes the only byte whose top bit stays clear.
    for (; at + Long.BYTES <= length; at += Long.BYTES) {
      long word = words.getLong(at) ^ 0x0a0a0a0a0a0a0a0aL;
      count += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
    }
    for (; at < length; at++) count += bytes[at] == '\n' ? 1 : 0;
    return count;
  }
}
