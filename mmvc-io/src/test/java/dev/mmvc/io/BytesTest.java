package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.io.internal.write.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, compression, limits and failed writes. */
class BytesTest {
  private static final String TABLE = "Source;Target\r\nZürich;Genève\r\n€;Zürich\r\n";
  private static final String EDGES = "Genève-Zürich Zürich-€";

  private static String describe(byte[] bytes) throws IOException {
    return Texts.describe(Texts.read(bytes, GraphFiles.options()));
  }

  private static byte[] compress(String method, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(TABLE.getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEachEncodingThatAMarkOrTheOptionNames(String encoding) throws IOException {
    GraphFiles.Options named = GraphFiles.options().encoding(Charset.forName(encoding));
    assertThat(Texts.describe(Texts.read(TABLE.getBytes(encoding), named))).isEqualTo(EDGES);
    if (encoding.startsWith("UTF")) {
      assertThat(describe(("\ufeff" + TABLE).getBytes(encoding))).isEqualTo(EDGES);
    }
  }

  @Test
  void aStrayByteInUtf8IsAnErrorAndNotAnotherEncoding() {
    byte[] bytes = ("a;b\nx;b\n" + "é;b\n".repeat(3)).getBytes(UTF_8);
    bytes[4] = (byte) 0xe9;
    assertThatThrownBy(() -> describe(bytes))
        .hasMessageContaining("line 2")
        .hasMessageContaining("UTF-8");
  }

  @Test
  void accentsMatchHoweverTheyAreStored(@TempDir Path folder) throws IOException {
    Path weights = Files.writeString(folder.resolve("weights"), "e\u0301,5\nb,2\n");
    assertThat(
            Texts.weights(
                Texts.read("é b\n".getBytes(UTF_8), GraphFiles.options().weights(weights))))
        .isEqualTo("b=2 é=5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void readsCompressedFilesAndNoticesDamage(String method) throws IOException {
    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar)) {
      TarArchiveEntry entry = new TarArchiveEntry("folder/graph.csv");
      entry.setModTime(0);
      entry.setSize(TABLE.getBytes(UTF_8).length);
      out.putArchiveEntry(entry);
      out.write(TABLE.getBytes(UTF_8));
      out.closeArchiveEntry();
    }
    for (byte[] content : List.of(TABLE.getBytes(UTF_8), tar.toByteArray())) {
      byte[] packed = compress(method, content);
      assertThat(describe(packed)).isEqualTo(EDGES);
      for (int length = 10; length < packed.length; length += 3) {
        byte[] cut = Arrays.copyOf(packed, length);
        assertThatThrownBy(() -> describe(cut)).isInstanceOf(GraphFileException.class);
      }
    }
  }

  @Test
  void bzip2IsKnownByItsWholeHeader() throws IOException {
    assertThatThrownBy(() -> describe("BZh91AY&SY[ =c".getBytes(UTF_8)))
        .hasMessageContaining("cannot be unpacked");
    assertThat(describe("BZh1 é\n".getBytes(UTF_8))).isEqualTo("BZh1-é");
  }

  @Test
  void zerosMayPadGzipButNothingElseMay() throws IOException {
    byte[] packed = compress("gz", TABLE.getBytes(UTF_8));
    byte[] padded = Arrays.copyOf(packed, packed.length + 700);
    assertThat(describe(padded)).isEqualTo(EDGES);
    padded[padded.length - 9] = 1;
    assertThatThrownBy(() -> describe(padded)).isInstanceOf(GraphFileException.class);
  }

  @Test
  void aCodePageIsNeverGuessed() {
    byte[] late = ("1;2\n".repeat(50_000) + "2;Plzeň\n").getBytes(Charset.forName("windows-1250"));
    assertThatThrownBy(() -> describe(late))
        .hasMessageContainingAll("line 50001", "Options.encoding(windows-1252)");
  }

  @Test
  void aZipHoldsOneGraph() throws IOException {
    assertThat(describe(zip("readme.html", "graph.csv", "__MACOSX/._graph.csv"))).isEqualTo(EDGES);
    assertThatThrownBy(() -> describe(zip("a.csv", "b.csv")))
        .hasMessageContaining("more than one file");
    assertThatThrownBy(() -> describe(zip("[Content_Types].xml", "xl/workbook.xml")))
        .hasMessageContaining("save the table as CSV");
  }

  @Test
  void absurdInputsArePastALimit() throws IOException {
    byte[] layered = TABLE.getBytes(UTF_8);
    for (int i = 0; i < 5; i++) layered = compress("gz", layered);
    byte[] block = compress("gz", ("c " + "x".repeat(1 << 20) + "\n").getBytes(UTF_8));
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    bomb.write(compress("gz", "p td 1 0\n".getBytes(UTF_8)));
    for (int i = 0; i < 1000; i++) bomb.write(block);
    List<byte[]> inputs = new ArrayList<>(List.of(layered, bomb.toByteArray()));
    for (String text :
        List.of(
            "p td 99999999999 1\n",
            "p td 150000000 1\n1 2\n",
            ":~~A?????\n",
            "graph " + "[ a ".repeat(200),
            "graph " + "{".repeat(200),
            "<graphml>" + "<a>".repeat(200))) {
      inputs.add(text.getBytes(UTF_8));
    }
    for (byte[] input : inputs) {
      assertThatThrownBy(() -> describe(input))
          .isInstanceOfSatisfying(
              GraphFileException.class,
              e -> assertThat(e.isPastLimit()).as(e.getMessage()).isTrue());
    }
    assertThatThrownBy(
            () -> Texts.read("p td 30000 0\n".getBytes(UTF_8), GraphFiles.options().complement()))
        .hasMessageContaining("leave out Options.complement");
  }

  @Test
  void externalEntitiesAreNeverRead(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "<!ENTITY name 'hidden'>");
    String body = "<graphml><graph><node id='&name;'/></graph></graphml>";
    assertThatThrownBy(
            () ->
                Texts.read(
                    "<!DOCTYPE graphml [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]>" + body))
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(
            () -> Texts.read("<!DOCTYPE graphml SYSTEM '" + secret.toUri() + "'>" + body))
        .hasMessageContaining("not well-formed");
  }

  @Test
  void aFailedWriteKeepsTheEarlierFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("best.sol"), "earlier");
    AtomicFile.Content failing =
        out -> {
          out.write("x".repeat(1 << 20));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> new AtomicFile(file).write(failing))
        .hasMessageContaining("best.sol: cannot be written: No space left");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("best.sol");
  }
}
